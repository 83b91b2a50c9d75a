package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.earshot.runtime.PendingTask.Origin;
import org.earshot.runtime.Worker.Assignment;
import org.earshot.work.Task;

/** Takes tasks from the fitters of all runs, and hands them to workers as these ask. */
final class WorkQueue extends AbstractBehavior<WorkQueue.Message> {
    sealed interface Message {}

    /** Makes room for a run, for as long as its supervisor lives. */
    record Open(long run, Controls controls, ActorRef<RunSupervisor.Workers> supervisor) implements Message {}

    record Steer(long run, Controls controls, int waitingFitters) implements Message {}

    /** The task is dropped if its fitter stops. */
    record Submit(Origin origin, long id, Task<?> task) implements Message {}

    /**
     * @param slots an entry for each task that the node can hold at once
     * @param dismiss called once the node has been drained
     */
    record Join(NodeCapacity.Profile profile, List<ActorRef<Assignment>> slots, Runnable dismiss) implements Message {
        Join(NodeCapacity.Profile profile, List<ActorRef<Assignment>> slots) {
            this(profile, slots, () -> {});
        }
    }

    record Finished(long ticket, Answer answer, long nanos) implements Message {}

    record Drain(String node, ActorRef<Boolean> replyTo) implements Message {}

    record Describe(ActorRef<Load> replyTo) implements Message {}

    private record RunEnded(long run) implements Message {}

    private record FitterEnded(Origin origin) implements Message {}

    private record WorkerLost(NodeCapacity crew, ActorRef<Assignment> slot) implements Message {}

    private record Tick() implements Message {}

    private static final Duration TICK = Duration.ofMillis(100);

    private final Backlog backlog = new Backlog();
    private final Dispatch dispatch;
    private final Map<Long, ActorRef<RunSupervisor.Workers>> supervisors = new HashMap<>();

    static Behavior<Message> create(WorkLimits limits) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.setup(context -> new WorkQueue(context, limits));
        });
    }

    private WorkQueue(ActorContext<Message> context, WorkLimits limits) {
        super(context);
        this.dispatch = new Dispatch(limits, backlog, context.getSelf().narrow());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Submit.class, message -> after(message, this::submit))
                .onMessage(Finished.class, message -> after(message, dispatch::finish))
                .onMessage(Open.class, message -> after(message, this::open))
                .onMessage(Steer.class, message -> after(message, this::steer))
                .onMessage(Join.class, message -> after(message, this::join))
                .onMessage(Drain.class, message -> after(message, this::drain))
                .onMessage(Describe.class, message -> after(message, this::describe))
                .onMessage(RunEnded.class, message -> after(message, this::close))
                .onMessage(FitterEnded.class, message -> after(message, this::withdraw))
                .onMessage(WorkerLost.class, message -> after(message, this::lose))
                .onMessage(Tick.class, message -> after(message, this::tick))
                .build();
    }

    /** Any message may have freed a worker or a task. */
    private <M> Behavior<Message> after(M message, Consumer<M> handler) {
        handler.accept(message);
        dispatch.assign();
        return this;
    }

    private void open(Open open) {
        backlog.open(open.run, open.controls);
        supervisors.put(open.run, open.supervisor);
        getContext().watchWith(open.supervisor, new RunEnded(open.run));
        open.supervisor.tell(new RunSupervisor.Workers(dispatch.workers()));
    }

    private void close(RunEnded ended) {
        backlog.close(ended.run);
        supervisors.remove(ended.run);
    }

    private void steer(Steer steer) {
        RunQueue share = backlog.share(steer.run);
        if (share != null) {
            share.controls = steer.controls;
            share.waitingFitters = steer.waitingFitters;
        }
    }

    private void submit(Submit submit) {
        RunQueue share = backlog.share(submit.origin.run());
        if (share == null) {
            return;
        }
        if (!share.knows(submit.origin)) {
            getContext().watchWith(submit.origin.fitter(), new FitterEnded(submit.origin));
        }
        share.add(new PendingTask(submit.origin, submit.id, submit.task));
    }

    private void withdraw(FitterEnded ended) {
        RunQueue share = backlog.share(ended.origin.run());
        if (share != null) {
            share.withdraw(ended.origin);
        }
    }

    private void join(Join join) {
        NodeCapacity crew = new NodeCapacity(join.profile, join.slots, join.dismiss);
        dispatch.join(crew);
        join.slots.stream().distinct().forEach(slot -> getContext().watchWith(slot, new WorkerLost(crew, slot)));
        announceWorkers();
    }

    private void lose(WorkerLost lost) {
        dispatch.lose(lost.crew, lost.slot);
        announceWorkers();
    }

    private void drain(Drain drain) {
        NodeCapacity crew = dispatch.crew(drain.node);
        if (crew != null) {
            crew.draining = true;
            backlog.shares().forEach(share -> share.forget(drain.node));
            announceWorkers();
        }
        drain.replyTo.tell(crew != null);
    }

    private void describe(Describe describe) {
        int ready = backlog.shares().stream().mapToInt(RunQueue::ready).sum();
        int waitingFitters = backlog.shares().stream()
                .filter(share -> !share.controls.paused())
                .mapToInt(share -> share.waitingFitters)
                .sum();
        describe.replyTo.tell(new Load(dispatch.describe(), ready, waitingFitters));
    }

    private void tick(Tick unused) {
        dispatch.timeOut();
        dispatch.assign();
        dispatch.raceStragglers();
        dispatch.dismissDrained();
    }

    private void announceWorkers() {
        RunSupervisor.Workers workers = new RunSupervisor.Workers(dispatch.workers());
        supervisors.values().forEach(supervisor -> supervisor.tell(workers));
    }
}
