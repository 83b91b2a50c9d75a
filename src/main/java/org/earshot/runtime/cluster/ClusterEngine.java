package org.earshot.runtime.cluster;

import akka.actor.Address;
import akka.remote.RemoteTransportException;
import com.typesafe.config.Config;
import org.earshot.runtime.Engine;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.store.ResultStore;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** Starts an engine that also takes workers from other processes. */
public final class ClusterEngine {
    private ClusterEngine() {}

    /** As {@link ActorEngine#start}; with no threads of its own it only coordinates. */
    public static Engine start(
            Config settings, ClusterAddress own, int threads, Workspace workspace, ResultStore results) {
        try {
            ActorEngine engine = ActorEngine.start(own.forServer(settings), threads, workspace, results);
            engine.takeWorkers(
                    Coordinator.NAME,
                    queue -> Coordinator.create(queue, workspace),
                    joinCommand(engine.system().address(), own.keys()));
            return engine;
        } catch (RemoteTransportException e) {
            throw own.cannotListen();
        }
    }

    private static String joinCommand(Address server, @Nullable ClusterKeys keys) {
        String command = "earshot worker --join "
                + word(server.getHost().orElseThrow() + ":" + server.getPort().orElseThrow());
        return keys == null ? command : command + " --keys " + word(keys.file().toString());
    }

    /** As a shell takes it. */
    private static String word(String text) {
        return text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
