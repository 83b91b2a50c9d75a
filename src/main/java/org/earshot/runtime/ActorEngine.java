package org.earshot.runtime;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AskPattern;
import com.typesafe.config.Config;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.earshot.store.ResultStore;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Owns the actor system, and turns calls into messages to its guardian. */
final class ActorEngine implements Engine {
    static final String SYSTEM_NAME = "earshot";

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ActorSystem<RunsSupervisor.Message> system;
    private final Executor blocking;
    private final AtomicLong nextRun = new AtomicLong();

    ActorEngine(Config config, int threads, Workspace workspace, ResultStore results) {
        this.system = ActorSystem.create(
                RunsSupervisor.create(WorkLimits.of(config), threads, workspace, results),
                SYSTEM_NAME,
                BootstrapSetup.create(config));
        this.blocking = system.dispatchers().lookup(DispatcherSelector.fromConfig(BLOCKING));
    }

    @Override
    public <T> Run<T> start(Plan<T> plan, Controls controls, Consumer<RunEvent> listener) {
        return begin(plan, controls, EventStream.to(listener, blocking, system));
    }

    @Override
    public <T> Run<T> start(Plan<T> plan, Controls controls) {
        return begin(plan, controls, event -> {});
    }

    private <T> Run<T> begin(Plan<T> plan, Controls controls, Consumer<RunEvent> events) {
        long run = nextRun.getAndIncrement();
        RunHandle<T> handle = new RunHandle<>(run, system, events, blocking);
        system.tell(new RunsSupervisor.Start(new RunSupervisor.Brief(run, plan, controls, events, handle::end)));
        return handle;
    }

    @Override
    public CompletionStage<Load> load() {
        return askQueue(WorkQueue.Describe::new);
    }

    @Override
    public CompletionStage<Boolean> drain(String node) {
        return askQueue(replyTo -> new WorkQueue.Drain(node, replyTo));
    }

    private <R> CompletionStage<R> askQueue(Function<ActorRef<R>, WorkQueue.Message> question) {
        return AskPattern.<RunsSupervisor.Message, R>ask(
                system, replyTo -> new RunsSupervisor.ToQueue(question.apply(replyTo)), PATIENCE, system.scheduler());
    }

    void tell(RunsSupervisor.Message message) {
        system.tell(message);
    }

    @Override
    public ActorSystem<?> system() {
        return system;
    }

    @Override
    public void close() {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
    }
}
