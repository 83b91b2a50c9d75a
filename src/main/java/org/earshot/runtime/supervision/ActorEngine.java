package org.earshot.runtime.supervision;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AskPattern;
import com.typesafe.config.Config;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Load;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.store.ResultStore;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** Owns the actor system, and turns calls into messages to its guardian. */
public final class ActorEngine implements Engine {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ActorSystem<RunsSupervisor.Message> system;
    private final Executor blocking;
    private final AtomicLong nextRun = new AtomicLong();

    private volatile @Nullable String joinCommand;

    private ActorEngine(ActorSystem<RunsSupervisor.Message> system) {
        this.system = system;
        this.blocking = system.dispatchers().lookup(DispatcherSelector.fromConfig(BLOCKING));
    }

    /**
     * Starts the actors in this process.
     *
     * @param settings from {@link org.earshot.runtime.Settings#load}
     * @param threads how many workers compute; with none, runs wait
     */
    public static ActorEngine start(Config settings, int threads, Workspace workspace, ResultStore results) {
        return new ActorEngine(ActorSystems.start(
                RunsSupervisor.create(WorkLimits.of(settings), threads, workspace, results), settings, threads));
    }

    /** Starts an actor under the guardian that joins other nodes to the work queue. */
    public void takeWorkers(String name, Function<ActorRef<WorkQueue.Message>, Behavior<?>> actor, String command) {
        joinCommand = command;
        system.tell(new RunsSupervisor.Attach(name, actor));
    }

    @Override
    public Optional<String> joinCommand() {
        return Optional.ofNullable(joinCommand);
    }

    @Override
    public <T> Run<T> start(Plan<T> plan, Controls controls, Consumer<RunEvent> listener) {
        return begin(plan, controls, new EventStream(listener, blocking));
    }

    @Override
    public <T> Run<T> start(Plan<T> plan, Controls controls) {
        return begin(plan, controls, event -> {});
    }

    private <T> Run<T> begin(Plan<T> plan, Controls controls, Consumer<RunEvent> events) {
        long run = nextRun.getAndIncrement();
        RunHandle<T> handle = new RunHandle<>(run, system, events, blocking);
        system.tell(new RunsSupervisor.Start(new RunSupervisor.Setup(run, plan, controls, events, handle::end)));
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
