package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.earshot.runtime.Worker.Assignment;
import org.earshot.work.Failure;
import org.earshot.work.Records;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Stands on the server for one remote node, so that the work queue meets it as it meets local workers. It takes {@link
 * Assignment}s from the queue and {@link Wire} messages from the node's agent. When it stops, the queue gives its tasks
 * to others.
 */
final class RemoteNodeProxy extends AbstractBehavior<Object> {
    private record Opened(long ticket, long nanos, byte @Nullable [] result) {}

    private record Tick() {}

    private static final Duration BETWEEN_REMINDERS = Duration.ofSeconds(1);
    /** The most tasks that a node holds for each of its threads, when tasks are very short. */
    private static final int MOST_TASKS_PER_THREAD = 12;

    private final ActorSystem<?> system;
    private final ActorRef<Wire> agent;
    private final Workspace workspace;
    private final Map<Long, Assignment> open = new HashMap<>();
    /** Tickets whose results are on their way in chunks. */
    private final Set<Long> arriving = new HashSet<>();

    private Set<Long> openAtLastTick = Set.of();

    static Behavior<Object> create(
            NodeCapacity.Profile profile, ActorRef<Wire> agent, ActorRef<WorkQueue.Join> queue, Workspace workspace) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), BETWEEN_REMINDERS);
            ActorRef<Assignment> slot = context.getSelf().narrow();
            queue.tell(new WorkQueue.Join(
                    profile,
                    Collections.nCopies(MOST_TASKS_PER_THREAD * profile.threads(), slot),
                    () -> agent.tell(new Wire.Dismissed())));
            return new RemoteNodeProxy(context, agent, workspace);
        }));
    }

    private RemoteNodeProxy(ActorContext<Object> context, ActorRef<Wire> agent, Workspace workspace) {
        super(context);
        this.system = context.getSystem();
        this.agent = agent;
        this.workspace = workspace;
    }

    @Override
    public Receive<Object> createReceive() {
        return newReceiveBuilder()
                .onMessage(Assignment.class, this::send)
                .onMessage(Wire.Done.class, this::done)
                .onMessage(Opened.class, this::opened)
                .onMessage(Wire.Missing.class, missing -> sendAgain(missing.ticket()))
                .onMessage(Wire.FetchFile.class, this::serve)
                .onMessage(Tick.class, tick -> remind())
                .build();
    }

    private Behavior<Object> send(Assignment assignment) {
        open.put(assignment.ticket(), assignment);
        try {
            SplitBytes task = SplitBytes.of(Records.encode(assignment.task()), system);
            agent.tell(new Wire.Assign(
                    assignment.ticket(), assignment.task().getClass().getName(), task));
        } catch (UncheckedIOException e) {
            finish(assignment.ticket(), new Answer.Failed(Failure.of(e)), 0);
        }
        return this;
    }

    private Behavior<Object> sendAgain(long ticket) {
        Assignment assignment = open.get(ticket);
        return assignment == null || arriving.contains(ticket) ? this : send(assignment);
    }

    private Behavior<Object> done(Wire.Done done) {
        if (done.failure() != null) {
            finish(done.ticket(), new Answer.Failed(done.failure()), done.nanos());
        } else if (done.result() != null && open.containsKey(done.ticket()) && arriving.add(done.ticket())) {
            getContext()
                    .pipeToSelf(
                            done.result().open(system),
                            (bytes, lost) -> new Opened(done.ticket(), done.nanos(), bytes));
        }
        return this;
    }

    private Behavior<Object> opened(Opened opened) {
        arriving.remove(opened.ticket);
        Assignment assignment = open.get(opened.ticket);
        if (assignment == null || opened.result == null) {
            return sendAgain(opened.ticket);
        }
        try {
            finish(
                    opened.ticket,
                    Answer.of(Records.decode(opened.result, assignment.task().resultType())),
                    opened.nanos);
        } catch (UncheckedIOException e) {
            finish(opened.ticket, new Answer.Failed(Failure.of(e)), opened.nanos);
        }
        return this;
    }

    private void finish(long ticket, Answer answer, long nanos) {
        Assignment assignment = open.remove(ticket);
        if (assignment != null) {
            assignment.replyTo().tell(new WorkQueue.Finished(ticket, answer, nanos));
        }
    }

    /** A broken connection loses messages without the node being lost. */
    private Behavior<Object> remind() {
        openAtLastTick.stream().filter(open::containsKey).forEach(ticket -> agent.tell(new Wire.Remind(ticket)));
        openAtLastTick = Set.copyOf(open.keySet());
        return this;
    }

    private Behavior<Object> serve(Wire.FetchFile fetch) {
        ActorRef<Wire.FileContent> asker = ActorRefResolver.get(system).resolveActorRef(fetch.replyTo());
        if (fetch.hash().matches("[0-9a-f]{64}")) {
            system.dispatchers()
                    .lookup(DispatcherSelector.fromConfig(Engine.BLOCKING))
                    .execute(() ->
                            asker.tell(new Wire.FileContent(SplitBytes.of(workspace.file(fetch.hash()), system))));
        }
        return this;
    }
}
