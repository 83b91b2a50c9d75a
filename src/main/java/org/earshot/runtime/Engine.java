package org.earshot.runtime;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.eventstream.EventStream;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.earshot.work.Plan;

/** The actors that carry out plans. Safe for many threads; only {@link #close} blocks. */
public interface Engine extends AutoCloseable {
    /** The dispatcher for code that waits for disks, sockets or listeners. */
    String BLOCKING = "akka.actor.default-blocking-io-dispatcher";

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

    /** Gives a node no more work; a remote one leaves when it has finished. The answer is whether there is such a node. */
    CompletionStage<Boolean> drain(String node);

    /** What to type on another machine to add it, if this engine takes workers. */
    Optional<String> joinCommand();

    /** Has the workers that are connected erase their copies of this file, and all that they made from it. */
    default void forget(String hash) {
        system().eventStream().tell(new EventStream.Publish<>(new ErasedFile(hash)));
    }

    /** For HTTP and other actors to share. */
    ActorSystem<?> system();

    /** Stops everything. Unfinished runs get neither a result nor a last event, so that a restart can resume them. */
    @Override
    void close();
}
