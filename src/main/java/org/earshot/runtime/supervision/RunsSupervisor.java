package org.earshot.runtime.supervision;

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
import java.util.function.Function;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.store.ResultStore;
import org.earshot.work.Workspace;

/** The top of the tree: the work queue, this process's own node, and a supervisor for each run. */
final class RunsSupervisor extends AbstractBehavior<RunsSupervisor.Message> {
    sealed interface Message {}

    record Start(RunSupervisor.Setup setup) implements Message {}

    record ToRun(long run, RunSupervisor.Message message) implements Message {}

    record ToQueue(WorkQueue.Message message) implements Message {}

    record Attach(String name, Function<ActorRef<WorkQueue.Message>, Behavior<?>> actor) implements Message {}

    private record Stopped(long run, Consumer<Answer> end) implements Message {}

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

        this.results = new Results(store, storeThread);
        this.queue = context.spawn(WorkQueue.create(limits), "queue");
        // The end of the queue or the node is not handled, and so ends everything, rather than leave runs waiting for
        // ever.
        context.watch(queue);
        if (threads > 0) {
            context.watch(context.spawn(LocalNode.create(limits, threads, workspace, queue), "node"));
        }
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Start.class, this::start)
                .onMessage(ToRun.class, this::toRun)
                .onMessage(ToQueue.class, this::toQueue)
                .onMessage(Attach.class, this::attach)
                .onMessage(Stopped.class, this::stopped)
                .build();
    }

    private Behavior<Message> start(Start start) {
        long run = start.setup.run();
        ActorRef<RunSupervisor.Message> supervisor =
                getContext().spawn(RunSupervisor.create(start.setup, results, queue), "run-" + run);
        getContext().watchWith(supervisor, new Stopped(run, start.setup.end()));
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

    private Behavior<Message> attach(Attach attach) {
        getContext().spawn(attach.actor.apply(queue), attach.name);
        return this;
    }

    /** A run that ended in order has its answer already, and ignores this one. */
    private Behavior<Message> stopped(Stopped stopped) {
        runs.remove(stopped.run);
        queue.tell(new WorkQueue.Close(stopped.run));
        stopped.end.accept(Answer.crash("internal error, please report it: the run's supervisor died"));
        return this;
    }
}
