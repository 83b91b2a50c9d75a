package org.earshot.cli.subcommands;

import com.typesafe.config.Config;
import java.util.List;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.runtime.Settings;
import org.earshot.runtime.cluster.ServerSearch;
import org.earshot.runtime.cluster.WorkerNode;
import org.earshot.sampling.Kernels;

/** {@code earshot worker}: lends this machine's cores to a server. */
final class WorkerSubcommand implements Subcommand {
    private static final Option<String> JOIN = Option.text(
                    "join", "The server, as 'earshot serve --cluster' prints it.")
            .with(Option.Trait.REQUIRED);

    private static final Option<Integer> PORT = Option.whole(
                    "port",
                    0,
                    ClusterOptions.HIGHEST_PORT,
                    "The port on which the cluster reaches this worker; 0 picks a free one.")
            .byDefault("0");

    @Override
    public String name() {
        return "worker";
    }

    @Override
    public String summary() {
        return "Compute for a server, until stopped or drained.";
    }

    @Override
    public String example() {
        return "earshot worker --join lab-server:7441 --keys cluster.p12";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                JOIN, ClusterOptions.KEYS, PORT, CommonOptions.THREADS, CommonOptions.KERNEL, CommonOptions.NO_CACHE);
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        Config settings = Settings.load();
        Kernels.select(arguments.get(CommonOptions.KERNEL));
        WorkerNode node = new WorkerNode(
                new WorkerNode.Setup(
                        settings,
                        ServerSearch.of(arguments.get(JOIN), ClusterOptions.keys(arguments)),
                        arguments.get(PORT),
                        CommonOptions.threads(arguments),
                        CommonOptions.cache(arguments, settings)),
                invocation.terminal()::note);
        Runtime.getRuntime().addShutdownHook(new Thread(node::leave));
        node.run();
        return DONE;
    }
}
