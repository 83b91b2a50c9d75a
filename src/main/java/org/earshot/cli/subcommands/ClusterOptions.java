package org.earshot.cli.subcommands;

import com.typesafe.config.Config;
import java.util.List;
import org.earshot.cli.terminal.Invocation;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.runtime.Engine;
import org.earshot.runtime.cluster.ClusterAddress;
import org.earshot.runtime.cluster.ClusterEngine;
import org.earshot.runtime.cluster.ClusterKeys;
import org.earshot.runtime.cluster.ServerSearch;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.store.FileProblems;
import org.earshot.store.ResultStore;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The options with which a server takes workers from other processes. */
final class ClusterOptions {
    static final int HIGHEST_PORT = 65_535;

    static final Option<String> KEYS =
            Option.text("keys", "The file that 'earshot keys' made. A cluster beyond this machine needs it.");

    private static final Option<Boolean> CLUSTER =
            Option.toggle("cluster", "Also take workers that join with 'earshot worker'.");

    private static final Option<String> HOST = Option.text(
                    "cluster_host", "This machine's name or address, as workers reach it; 0.0.0.0 finds it.")
            .byDefault("127.0.0.1");

    private static final Option<Integer> PORT = Option.whole(
                    "cluster_port", 0, HIGHEST_PORT, "The port that workers join; 0 picks a free one.")
            .byDefault(String.valueOf(ServerSearch.DEFAULT_PORT));

    static final List<Option<?>> ALL = List.of(CLUSTER, HOST, PORT, KEYS);

    private ClusterOptions() {}

    /** Starts an engine for a cluster if one was asked for, and otherwise for this process alone. */
    static Engine startEngine(
            Invocation invocation, Config settings, int threads, Workspace workspace, ResultStore results) {
        Arguments arguments = invocation.arguments();
        if (!arguments.get(CLUSTER)) {
            ALL.stream().filter(arguments::has).findFirst().ifPresent(option -> {
                throw option.refuse("needs --cluster");
            });
            if (threads == 0) {
                invocation.terminal().warn("with --threads 0 and no --cluster, runs wait and nothing computes");
            }
            return ActorEngine.start(settings, threads, workspace, results);
        }
        ClusterAddress own = ClusterAddress.of(arguments.get(HOST), arguments.get(PORT), keys(arguments));
        Engine engine = ClusterEngine.start(settings, own, threads, workspace, results);
        engine.joinCommand().ifPresent(command -> invocation.terminal().note("Workers join with: " + command));
        return engine;
    }

    static @Nullable ClusterKeys keys(Arguments arguments) {
        return arguments
                .find(KEYS)
                .map(FileProblems::path)
                .map(ClusterKeys::read)
                .orElse(null);
    }
}
