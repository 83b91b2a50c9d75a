package org.earshot.runtime.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.internal.receptionist.DefaultServiceKey;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import akka.actor.typed.receptionist.ServiceKey;
import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.work.Records;
import org.earshot.work.Workspace;

/**
 * Founds the cluster, and gives each worker that says {@link Wire.Hello} a proxy for as long as it is a member in good
 * standing.
 */
final class Coordinator extends AbstractBehavior<Coordinator.Message> {
    sealed interface Message permits Wire.Hello, MemberChanged, Gone {}

    private record MemberChanged(Member member) implements Message {}

    private record Gone(ActorRef<NodeSupervisor.Message> node) implements Message {}

    /** Workers find it by this name, under the guardian. */
    static final String NAME = "coordinator";

    /**
     * Workers of 0.1.0 look here instead, and should be told why they are turned away. A key holds its message's class name,
     * and Akka has no public way to give the one that they know.
     */
    private static final ServiceKey<Wire.Hello> KEY = new DefaultServiceKey<>(NAME, "org.earshot.runtime.Wire$Hello");

    private static final List<MemberStatus> LEAVING =
            List.of(MemberStatus.leaving(), MemberStatus.exiting(), MemberStatus.down(), MemberStatus.removed());

    private final ActorRef<WorkQueue.Message> queue;
    private final Workspace workspace;
    private final ActorRefResolver paths;
    private final Map<ActorRef<NodeSupervisor.Message>, ActorRef<RemoteNodeProxy.Message>> proxies = new HashMap<>();

    static Behavior<Message> create(ActorRef<WorkQueue.Message> queue, Workspace workspace) {
        // A greeting that makes no sense must not cost the server its workers.
        return Behaviors.supervise(Behaviors.<Message>setup(context -> new Coordinator(context, queue, workspace)))
                .onFailure(SupervisorStrategy.resume());
    }

    private Coordinator(ActorContext<Message> context, ActorRef<WorkQueue.Message> queue, Workspace workspace) {
        super(context);
        this.queue = queue;
        this.workspace = workspace;
        this.paths = ActorRefResolver.get(context.getSystem());
        Cluster cluster = Cluster.get(context.getSystem());
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(
                                ClusterEvent.MemberEvent.class, event -> new MemberChanged(event.member())),
                        ClusterEvent.MemberEvent.class));
        context.getSystem()
                .receptionist()
                .tell(Receptionist.register(KEY, context.getSelf().narrow()));
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Hello.class, this::greet)
                .onMessage(MemberChanged.class, changed -> memberChanged(changed.member))
                .onMessage(Gone.class, gone -> part(gone.node))
                .build();
    }

    private Behavior<Message> greet(Wire.Hello hello) {
        ActorRef<NodeSupervisor.Message> node = paths.resolveActorRef(hello.node());
        if (!hello.release().equals(Wire.release())) {
            node.tell(new Wire.Refused("the server runs Earshot " + Wire.release() + " and this worker runs "
                    + hello.release() + "; give both the same version"));
            return this;
        }
        ActorRef<RemoteNodeProxy.Message> proxy = proxies.computeIfAbsent(node, unknown -> {
            NodeProfile profile = Records.decode(hello.profile(), NodeProfile.class);
            getContext().watchWith(node, new Gone(node));
            return getContext().spawnAnonymous(RemoteNodeProxy.create(profile, node, queue, workspace));
        });
        node.tell(new Wire.Welcome(paths.toSerializationFormat(proxy)));
        return this;
    }

    /** The work goes back as soon as a node starts to leave; its removal has to wait for all the others to agree. */
    private Behavior<Message> memberChanged(Member member) {
        if (LEAVING.contains(member.status())) {
            List.copyOf(proxies.keySet()).stream()
                    .filter(node -> node.path().address().equals(member.address()))
                    .forEach(this::part);
        }
        return this;
    }

    private Behavior<Message> part(ActorRef<NodeSupervisor.Message> node) {
        ActorRef<RemoteNodeProxy.Message> proxy = proxies.remove(node);
        if (proxy != null) {
            getContext().unwatch(node);
            getContext().stop(proxy);
        }
        return this;
    }
}
