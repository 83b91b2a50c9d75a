package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.earshot.store.ResultStore;
import org.earshot.work.Workspace;

/** The top of the tree: the work queue, this process's workers, and a supervisor for each run. */
final class RunsSupervisor extends AbstractBehavior<RunsSupervisor.Message> {
    sealed interface Message {}

    record Start(RunSupervisor.Brief brief) implements Message {}

    record ToRun(long run, RunSupervisor.Message message) implements Message {}

    record ToQueue(WorkQueue.Message message) implements Message {}

    /** Takes workers from other nodes too, and serves them the workspace's files. */
    record Coordinate(Workspace workspace) implements Message {}

    private record Stopped(long run, Consumer<Answer> end) implements Message {}

    private final WorkLimits limits;
    private final Results results;
    private final ActorRef<WorkQueue.Message> queue;
    private final Map<Long, ActorRef<RunSupervisor.Message>> runs = new HashMap<>();

    static Behavior<Message> create(WorkLimits limits, int threads, Workspace workspace, ResultStore store) {
        return Behaviors.setup(context -> new RunsSupervisor(context, limits, threads, workspace, store));
    }

    private RunsSupervisor(
            ActorContext<Message> context, WorkLimits limits, int threads, Workspace workspace, ResultStore store) {
        super(context);
        Executor storeThread =
                context.getSystem().dispatchers().lookup(DispatcherSelector.fromConfig(Results.DISPATCHER));
        this.limits = limits;
        this.results = new Results(store, storeThread);
        this.queue = context.spawn(WorkQueue.create(limits), "queue");
        // Its end is not handled, and so ends everything, rather than leave runs waiting for ever.
        context.watch(queue);
        if (threads > 0) {
            queue.tell(new WorkQueue.Join(
                    NodeCapacity.Profile.ofThisProcess(Load.LOCAL, "localhost", threads),
                    Worker.spawn(context, threads, workspace)));
        }
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Start.class, this::start)
                .onMessage(ToRun.class, this::toRun)
                .onMessage(ToQueue.class, this::toQueue)
                .onMessage(Coordinate.class, this::coordinate)
                .onMessage(Stopped.class, this::stopped)
                .build();
    }

    private Behavior<Message> start(Start start) {
        long run = start.brief.run();
        ActorRef<RunSupervisor.Message> supervisor =
                getContext().spawn(RunSupervisor.create(start.brief, limits, results, queue), "run-" + run);
        getContext().watchWith(supervisor, new Stopped(run, start.brief.end()));
        runs.put(run, supervisor);
        return this;
    }

    private Behavior<Message> toRun(ToRun envelope) {
        ActorRef<RunSupervisor.Message> supervisor = runs.get(envelope.run);
        if (supervisor != null) {
            supervisor.tell(envelope.message);
        }
        return this;
    }

    private Behavior<Message> toQueue(ToQueue envelope) {
        queue.tell(envelope.message);
        return this;
    }

    private Behavior<Message> coordinate(Coordinate coordinate) {
        getContext().spawn(Coordinator.create(queue.narrow(), coordinate.workspace), "coordinator");
        return this;
    }

    /** A run that ended in order has its answer already, and ignores this one. */
    private Behavior<Message> stopped(Stopped stopped) {
        runs.remove(stopped.run);
        stopped.end.accept(Answer.crash("internal error, please report it: the run's supervisor died"));
        return this;
    }
}
