package org.earshot.server.http;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.DispatcherSelector;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import scala.concurrent.ExecutionContextExecutor;

/** The server's own threads for work that blocks, apart from those that compute and those that move bytes. */
public final class Threads {
    private final ActorSystem<?> system;
    private final ExecutionContextExecutor quick;
    private final Executor slow;
    private final Semaphore slowPlaces;

    public Threads(ActorSystem<?> system, int slowRequests) {
        this.system = system;
        this.quick = system.dispatchers().lookup(DispatcherSelector.fromConfig("earshot.quick-dispatcher"));
        this.slow = system.dispatchers().lookup(DispatcherSelector.fromConfig("earshot.slow-dispatcher"));
        this.slowPlaces = new Semaphore(slowRequests);
    }

    public ActorSystem<?> system() {
        return system;
    }

    /** For a few reads or writes of the database. */
    public Executor quick() {
        return quick;
    }

    /** For slow work that is already accepted, and so cannot be refused. */
    public Executor slow() {
        return slow;
    }

    /** Runs slow work for a client, or refuses at once if too much is waiting. */
    public <T> CompletionStage<T> slowly(Supplier<T> work) {
        if (!slowPlaces.tryAcquire()) {
            throw Refusal.pastLimit(429, "the server is busy reading files, so try again shortly", "max-slow-requests");
        }
        return CompletableFuture.supplyAsync(work, slow).whenComplete((result, failure) -> slowPlaces.release());
    }

    /** Returns once the runtime's one thread for finished fits has done all that it was given before. */
    public void awaitResultStore() {
        CompletableFuture.runAsync(
                        () -> {},
                        system.dispatchers().lookup(DispatcherSelector.fromConfig("earshot.store-dispatcher")))
                .join();
    }

    public void after(Duration delay, Runnable quickWork) {
        system.scheduler().scheduleOnce(delay, quickWork, quick);
    }
}
