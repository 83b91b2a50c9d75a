package org.earshot.runtime;

import akka.actor.typed.ActorSystem;
import com.typesafe.config.Config;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.earshot.store.ResultStore;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** The actors that carry out plans. Safe for many threads; only {@link #close} blocks. */
public interface Engine extends AutoCloseable {
    /** The dispatcher for code that waits for disks, sockets or listeners. */
    String BLOCKING = "akka.actor.default-blocking-io-dispatcher";

    /**
     * Starts the actors in this process.
     *
     * @param settings from {@link Settings#load}
     * @param threads how many workers compute; with none, runs wait
     */
    static Engine start(Config settings, int threads, Workspace workspace, ResultStore results) {
        return new ActorEngine(Settings.forActors(settings, threads), threads, workspace, results);
    }

    /**
     * Starts a run.
     *
     * @param listener called with one event at a time on a thread of its own. It may block: the run goes on, and
     *     meanwhile newer progress replaces older.
     */
    <T> Run<T> start(Plan<T> plan, Controls controls, Consumer<RunEvent> listener);

    /** Starts a run that nobody watches. */
    <T> Run<T> start(Plan<T> plan, Controls controls);

    CompletionStage<Load> load();

    /** Gives a node no more tasks; a remote one then leaves. The answer is whether there is such a node. */
    CompletionStage<Boolean> drain(String node);

    /** For HTTP and other actors to share. */
    ActorSystem<?> system();

    /** Stops everything. Unfinished runs get neither a result nor a last event, so that a restart can resume them. */
    @Override
    void close();
}
