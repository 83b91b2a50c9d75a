package org.earshot.runtime.queue;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Load;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.earshot.runtime.node.WorkLimits;

/**
 * Takes the fits and tasks of all runs, and places them on nodes as these give credit. What it has to say to a node or a
 * supervisor gathers until the messages that wait for it are dealt with, so a busy queue sends fewer and larger ones.
 */
public final class WorkQueue extends AbstractBehavior<WorkQueue.Message> {
    public sealed interface Message {}

    /** Makes room for a run, until it is closed. */
    public record Open(long run, Controls controls, ActorRef<WorkEvents> supervisor) implements Message {}

    /** Stops all its work. */
    public record Close(long run) implements Message {}

    public record Steer(long run, Controls controls) implements Message {}

    /** @param work by an id that is unique in the run, in the order in which it is wanted */
    public record Submit(long run, Map<Long, Work> work) implements Message {}

    /** While it is on, no more of the run's fits are placed: the store has fallen behind their results. */
    public record Throttle(long run, boolean on) implements Message {}

    /** Stops these fits. */
    public record Withdraw(long run, List<Long> ids) implements Message {}

    /** The node gets work from its first report on, and is lost when its actor stops. */
    public record Join(NodeProfile profile, ActorRef<Instructions> node) implements Message {}

    public record Reported(ActorRef<Instructions> node, NodeReport report) implements Message {}

    public record Drain(String node, ActorRef<Boolean> replyTo) implements Message {}

    public record Describe(ActorRef<Load> replyTo) implements Message {}

    private record Lost(ActorRef<Instructions> node) implements Message {}

    private record Flush() implements Message {}

    private record Tick() implements Message {}

    private static final Duration TICK = Duration.ofMillis(450);

    /**
     * Each node shares its own threads fairly, but a run with few fits is on few nodes. It counts as behind once another
     * has had this much more of every thread, for its weight.
     */
    private static final double BEHIND_NANOS = 1e9;

    private final CueLocations cues = new CueLocations();
    private final Map<Long, RunQueue> runs = new LinkedHashMap<>();
    private final Map<ActorRef<Instructions>, NodeCapacity> nodes = new HashMap<>();
    private final Dispatch dispatch;
    private final IdleNodes idleNodes;
    private boolean flushDue;

    public static Behavior<Message> create(WorkLimits limits) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.setup(context -> new WorkQueue(context, limits));
        });
    }

    private WorkQueue(ActorContext<Message> context, WorkLimits limits) {
        super(context);
        this.dispatch = new Dispatch(limits, cues);
        this.idleNodes = new IdleNodes(dispatch);
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Reported.class, message -> after(() -> hear(message)))
                .onMessage(Flush.class, message -> flush())
                .onMessage(Tick.class, message -> tick())
                .onMessage(Submit.class, message -> inRun(message.run, run -> message.work.forEach(run::submit)))
                .onMessage(Withdraw.class, message -> inRun(message.run, run -> withdraw(run, message.ids)))
                .onMessage(Steer.class, message -> inRun(message.run, run -> steer(run, message.controls)))
                .onMessage(Throttle.class, message -> inRun(message.run, run -> run.throttled = message.on))
                .onMessage(Close.class, message -> inRun(message.run, this::close))
                .onMessage(Open.class, message -> after(() -> open(message)))
                .onMessage(Join.class, message -> after(() -> join(message)))
                .onMessage(Lost.class, message -> after(() -> lose(message.node)))
                .onMessage(Drain.class, message -> after(() -> drain(message)))
                .onMessage(Describe.class, this::describe)
                .build();
    }

    private Behavior<Message> inRun(long run, Consumer<RunQueue> step) {
        return after(() -> Optional.ofNullable(runs.get(run)).ifPresent(step));
    }

    private Behavior<Message> after(Runnable step) {
        step.run();
        if (!flushDue) {
            flushDue = true;
            getContext().getSelf().tell(new Flush());
        }
        return this;
    }

    private Behavior<Message> flush() {
        flushDue = false;
        dispatch.assign(runs.values());
        dispatch.nodes().forEach(NodeCapacity::flush);
        runs.values().forEach(RunQueue::flush);
        return this;
    }

    private Behavior<Message> tick() {
        if (runs.isEmpty()) {
            return this;
        }
        compareRuns();
        dispatch.nodes().stream().filter(node -> node.draining).forEach(this::takeBackIdleWork);
        dispatch.assign(runs.values());
        idleNodes.findWork();
        return flush();
    }

    private void open(Open open) {
        RunQueue run = new RunQueue(open.run, open.controls, open.supervisor, cues);
        run.served = mostServed();
        run.tell(new WorkEvents.ThreadCount(threads()));
        runs.put(open.run, run);
    }

    private void close(RunQueue run) {
        runs.remove(run.id);
        run.open.values().forEach(dispatch::stopAll);
    }

    private void steer(RunQueue run, Controls controls) {
        run.steer(controls);
        dispatch.adjust(run);
    }

    private void withdraw(RunQueue run, List<Long> ids) {
        for (long id : ids) {
            PendingWork fit = run.open.get(id);
            if (fit != null) {
                dispatch.stopAll(fit);
                run.withdraw(fit);
            }
        }
    }

    private void join(Join join) {
        NodeCapacity node = new NodeCapacity(join.profile, join.node);
        nodes.put(join.node, node);
        dispatch.join(node);
        getContext().watchWith(join.node, new Lost(join.node));
        announceThreads();
    }

    private void hear(Reported reported) {
        NodeCapacity node = nodes.get(reported.node);
        if (node != null) {
            node.hear(reported.report.status());
            reported.report.updates().forEach(update -> dispatch.hear(node, update));
            idleNodes.lend(node, reported.report.loans());
        }
    }

    private void lose(ActorRef<Instructions> actor) {
        Optional.ofNullable(nodes.remove(actor)).ifPresent(dispatch::lose);
        announceThreads();
    }

    private void drain(Drain drain) {
        Optional<NodeCapacity> found = dispatch.find(drain.node);
        found.ifPresent(node -> node.draining = true);
        announceThreads();
        drain.replyTo.tell(found.isPresent());
    }

    /** A node that is being drained finishes what it is computing, but does not wait for a paused fit. */
    private void takeBackIdleWork(NodeCapacity node) {
        node.placements().stream()
                .filter(placement -> !placement.begun || placement.terms.paused())
                .forEach(dispatch::takeBack);
    }

    private void compareRuns() {
        double slack = BEHIND_NANOS * threads();
        double lead = mostServed();
        for (RunQueue run : runs.values()) {
            // A run that had nothing to do for long must not make up for all of it.
            run.served = Math.max(run.served, lead - 2 * slack);
            boolean behind = run.served < lead - slack;
            if (behind != run.behind) {
                run.behind = behind;
                dispatch.adjust(run);
            }
        }
    }

    private double mostServed() {
        return runs.values().stream()
                .filter(run -> run.isActive() && !run.isLive())
                .mapToDouble(run -> run.served)
                .max()
                .orElse(0);
    }

    private Behavior<Message> describe(Describe describe) {
        int fits = runs.values().stream().mapToInt(run -> run.waiting(true)).sum();
        int tasks = runs.values().stream().mapToInt(run -> run.waiting(false)).sum()
                + dispatch.nodes().stream()
                        .mapToInt(node -> node.status.ready())
                        .sum();
        describe.replyTo.tell(
                new Load(dispatch.nodes().stream().map(NodeCapacity::describe).toList(), tasks, fits));
        return this;
    }

    private int threads() {
        return dispatch.nodes().stream()
                .filter(node -> !node.draining)
                .mapToInt(node -> node.profile.threads())
                .sum();
    }

    private void announceThreads() {
        WorkEvents.ThreadCount count = new WorkEvents.ThreadCount(threads());
        runs.values().forEach(run -> run.tell(count));
    }
}
