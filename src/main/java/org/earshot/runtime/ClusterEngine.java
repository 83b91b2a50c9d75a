package org.earshot.runtime;

import akka.actor.Address;
import akka.remote.RemoteTransportException;
import com.typesafe.config.Config;
import org.earshot.store.ResultStore;
import org.earshot.work.Workspace;

/** Starts an engine that also takes workers from other processes. */
public final class ClusterEngine {
    private ClusterEngine() {}

    /** As {@link Engine#start}; with no threads of its own it only coordinates. */
    public static Engine start(
            Config settings, ClusterAddress station, int threads, Workspace workspace, ResultStore results) {
        try {
            ActorEngine engine = new ActorEngine(
                    Settings.forActors(station.forServer(settings), threads), threads, workspace, results);
            engine.tell(new RunsSupervisor.Coordinate(workspace));
            return engine;
        } catch (RemoteTransportException e) {
            throw station.cannotListen();
        }
    }

    /** What workers give as {@code --join}. */
    public static String address(Engine engine) {
        Address address = engine.system().address();
        return address.getHost().orElseThrow() + ":" + address.getPort().orElseThrow();
    }
}
