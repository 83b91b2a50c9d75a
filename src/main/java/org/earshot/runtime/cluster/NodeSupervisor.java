package org.earshot.runtime.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.ClusterEvent;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Subscribe;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.earshot.runtime.Engine;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.work.Records;
import org.jspecify.annotations.Nullable;

/** The top of a worker's tree. It greets the server, and then joins the worker's scheduler to its proxy there. */
final class NodeSupervisor extends AbstractBehavior<NodeSupervisor.Message> {
    sealed interface Message permits Wire.Frame, Wire.Welcome, Wire.Refused, Reported, MembersChanged, Gone, Tick {}

    private record Reported(NodeReport report) implements Message {}

    private record MembersChanged() implements Message {}

    /** The proxy or the scheduler has stopped. */
    private record Gone() implements Message {}

    private record Tick() implements Message {}

    /** Makes what runs the node's work, given where its reports go. */
    interface Schedulers extends Function<ActorRef<NodeReport>, Behavior<Instructions>> {}

    private record Joined(Link link, ActorRef<Instructions> scheduler) {}

    private static final List<MemberStatus> ADMITTED = List.of(MemberStatus.up(), MemberStatus.weaklyUp());

    private final ClusterSession session;
    private final Schedulers schedulers;
    private final ActorRefResolver paths;
    private final Cluster cluster;
    private final ActorRef<Wire.Hello> coordinator;
    private final Wire.Hello hello;
    private final WorkerCodec codec = new WorkerCodec();
    private @Nullable Joined joined;

    static Behavior<Message> create(
            ClusterSession session, Address server, String release, NodeProfile profile, Schedulers schedulers) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Link.TICK);
            return Behaviors.setup(
                    context -> new NodeSupervisor(context, session, server, release, profile, schedulers));
        });
    }

    private NodeSupervisor(
            ActorContext<Message> context,
            ClusterSession session,
            Address server,
            String release,
            NodeProfile profile,
            Schedulers schedulers) {
        super(context);
        this.session = session;
        this.schedulers = schedulers;
        this.paths = ActorRefResolver.get(context.getSystem());
        this.cluster = Cluster.get(context.getSystem());
        this.coordinator = paths.resolveActorRef(server + "/user/" + Coordinator.NAME);
        this.hello = new Wire.Hello(release, paths.toSerializationFormat(context.getSelf()), Records.encode(profile));
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.MemberEvent.class, event -> new MembersChanged()),
                        ClusterEvent.MemberEvent.class));
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Reported.class, reported -> ifJoined(now -> now.link.send(codec.encode(reported.report))))
                .onMessage(
                        Wire.Frame.class,
                        frame -> ifJoined(now -> now.link
                                .receive(frame)
                                .map(message -> Records.decode(message, EncodedInstructions.class))
                                .ifPresent(instructions -> obey(instructions, now))))
                .onMessage(Tick.class, tick -> joined == null ? greet() : ifJoined(now -> now.link.tick()))
                .onMessage(MembersChanged.class, changed -> greet())
                .onMessage(Wire.Welcome.class, this::welcomed)
                .onMessage(Wire.Refused.class, refused -> end(new ClusterSession.TurnedAway(refused.reason())))
                .onMessage(Gone.class, gone -> end(new ClusterSession.Parted()))
                .build();
    }

    /** A task that failed because this node is leaving is not at fault, so after the end nothing is said or begun. */
    private Behavior<Message> ifJoined(Consumer<Joined> step) {
        Joined now = joined;
        if (now != null && session.isOver()) {
            getContext().stop(now.scheduler);
        } else if (now != null) {
            step.accept(now);
        }
        return this;
    }

    private Behavior<Message> greet() {
        if (joined == null && ADMITTED.contains(cluster.selfMember().status())) {
            coordinator.tell(hello);
        }
        return this;
    }

    private Behavior<Message> welcomed(Wire.Welcome welcome) {
        if (joined == null) {
            ActorRef<RemoteNodeProxy.Message> proxy = paths.resolveActorRef(welcome.proxy());
            ActorRef<Instructions> scheduler = getContext()
                    .spawn(schedulers.apply(getContext().messageAdapter(NodeReport.class, Reported::new)), "scheduler");
            getContext().watchWith(proxy, new Gone());
            getContext().watchWith(scheduler, new Gone());
            joined = new Joined(new Link(proxy::tell), scheduler);
            session.begin(getContext().getSystem(), proxy);
        }
        return this;
    }

    private void obey(EncodedInstructions encoded, Joined now) {
        String erased = encoded.erased();
        if (erased != null) {
            getContext()
                    .getSystem()
                    .dispatchers()
                    .lookup(DispatcherSelector.fromConfig(Engine.BLOCKING))
                    .execute(() -> session.forget(erased));
            return;
        }
        Instructions instructions = codec.decode(encoded);
        now.scheduler.tell(instructions);
        if (instructions.dismissed()) {
            session.end(new ClusterSession.Dismissed());
        }
    }

    private Behavior<Message> end(ClusterSession.Ending how) {
        session.end(how);
        return this;
    }
}
