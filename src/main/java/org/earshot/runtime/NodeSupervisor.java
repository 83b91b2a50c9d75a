package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.earshot.runtime.Worker.Assignment;
import org.earshot.work.Records;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The top of a remote node's tree. It finds the coordinator through the receptionist, takes {@link Wire} messages from
 * its envoy, and keeps this node's workers supplied.
 */
final class NodeSupervisor extends AbstractBehavior<Object> {
    private record Opened(long ticket, String taskClass, byte @Nullable [] task) {}

    private record Tick() {}

    private record EnvoyGone() {}

    private static final Duration BETWEEN_GREETINGS = Duration.ofSeconds(1);

    private final ActorSystem<?> system;
    private final ActorRefResolver paths;
    private final ClusterSession shift;
    private final Wire.Hello hello;
    private final Deque<ActorRef<Assignment>> idle;
    private final Map<Long, ActorRef<Assignment>> busy = new HashMap<>();
    private final Deque<Assignment> reserve = new ArrayDeque<>();
    private final Set<Long> held = new HashSet<>();

    private Set<ActorRef<Wire.Hello>> coordinators = Set.of();
    private @Nullable ActorRef<Wire> envoy;

    static Behavior<Object> create(
            ClusterSession shift, String release, NodeCapacity.Profile profile, Workspace workspace) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), BETWEEN_GREETINGS);
            return new NodeSupervisor(context, shift, release, profile, workspace);
        }));
    }

    private NodeSupervisor(
            ActorContext<Object> context,
            ClusterSession shift,
            String release,
            NodeCapacity.Profile profile,
            Workspace workspace) {
        super(context);
        this.system = context.getSystem();
        this.paths = ActorRefResolver.get(system);
        this.shift = shift;
        this.hello = new Wire.Hello(release, paths.toSerializationFormat(context.getSelf()), Records.encode(profile));
        this.idle = new ArrayDeque<>(Worker.spawn(context, profile.threads(), workspace));
        system.receptionist()
                .tell(Receptionist.subscribe(Coordinator.KEY, context.getSelf().narrow()));
    }

    @Override
    public Receive<Object> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Assign.class, this::accept)
                .onMessage(Opened.class, this::opened)
                .onMessage(WorkQueue.Finished.class, this::finished)
                .onMessage(Wire.Remind.class, this::reminded)
                .onMessage(Receptionist.Listing.class, this::found)
                .onMessage(Tick.class, tick -> greet())
                .onMessage(Wire.Welcome.class, this::welcomed)
                .onMessage(Wire.Refused.class, this::end)
                .onMessage(Wire.Dismissed.class, this::end)
                .onMessage(EnvoyGone.class, gone -> end(null))
                .build();
    }

    private Behavior<Object> found(Receptionist.Listing listing) {
        coordinators = listing.getAllServiceInstances(Coordinator.KEY);
        return greet();
    }

    private Behavior<Object> greet() {
        if (envoy == null) {
            coordinators.forEach(coordinator -> coordinator.tell(hello));
        }
        return this;
    }

    private Behavior<Object> welcomed(Wire.Welcome welcome) {
        if (envoy == null) {
            ActorRef<Wire> given = paths.resolveActorRef(welcome.envoy());
            envoy = given;
            getContext().watchWith(given, new EnvoyGone());
            shift.begin(system, given);
        }
        return this;
    }

    private Behavior<Object> end(@Nullable Wire lastWord) {
        shift.end(lastWord);
        return this;
    }

    private Behavior<Object> accept(Wire.Assign assign) {
        if (held.add(assign.ticket())) {
            getContext()
                    .pipeToSelf(
                            assign.task().open(system),
                            (bytes, lost) -> new Opened(assign.ticket(), assign.taskClass(), bytes));
        }
        return this;
    }

    private Behavior<Object> opened(Opened opened) {
        if (opened.task == null) {
            held.remove(opened.ticket);
        } else {
            EncodedTask task = new EncodedTask(opened.taskClass, opened.task);
            reserve.add(
                    new Assignment(opened.ticket, task, getContext().getSelf().narrow()));
        }
        return supply();
    }

    private Behavior<Object> finished(WorkQueue.Finished finished) {
        held.remove(finished.ticket());
        ActorRef<Assignment> worker = busy.remove(finished.ticket());
        if (worker != null) {
            idle.add(worker);
        }
        supply();
        if (finished.answer() instanceof Answer.Success success) {
            SplitBytes result = SplitBytes.of((byte[]) success.result(), system);
            say(new Wire.Done(finished.ticket(), finished.nanos(), result, null));
        } else if (finished.answer() instanceof Answer.Failed failed) {
            say(new Wire.Done(finished.ticket(), finished.nanos(), null, failed.failure()));
        }
        return this;
    }

    private Behavior<Object> reminded(Wire.Remind remind) {
        if (!held.contains(remind.ticket())) {
            say(new Wire.Missing(remind.ticket()));
        }
        return this;
    }

    private Behavior<Object> supply() {
        while (!idle.isEmpty() && !reserve.isEmpty() && !shift.isOver()) {
            Assignment next = reserve.remove();
            ActorRef<Assignment> worker = idle.remove();
            busy.put(next.ticket(), worker);
            worker.tell(next);
        }
        return this;
    }

    /** A task that failed because this node is leaving is not at fault, so after the end nothing is said. */
    private void say(Wire message) {
        if (envoy != null && !shift.isOver()) {
            envoy.tell(message);
        }
    }
}
