package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import akka.actor.typed.receptionist.ServiceKey;
import akka.cluster.ClusterEvent;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.work.Records;
import org.earshot.work.Workspace;

/**
 * Founds the cluster, and gives each node that says {@link Wire.Hello} an envoy for as long as the node is a member in
 * good standing.
 */
final class Coordinator extends AbstractBehavior<Object> {
    static final ServiceKey<Wire.Hello> KEY = ServiceKey.create(Wire.Hello.class, "coordinator");

    private record Gone(ActorRef<Wire> agent) {}

    private static final List<MemberStatus> LEAVING =
            List.of(MemberStatus.leaving(), MemberStatus.exiting(), MemberStatus.down(), MemberStatus.removed());

    private final ActorRef<WorkQueue.Join> queue;
    private final Workspace workspace;
    private final ActorRefResolver paths;
    private final Map<ActorRef<Wire>, ActorRef<Object>> envoys = new HashMap<>();

    static Behavior<Object> create(ActorRef<WorkQueue.Join> queue, Workspace workspace) {
        // A greeting that makes no sense must not cost the server its workers.
        return Behaviors.supervise(Behaviors.<Object>setup(context -> new Coordinator(context, queue, workspace)))
                .onFailure(SupervisorStrategy.resume());
    }

    private Coordinator(ActorContext<Object> context, ActorRef<WorkQueue.Join> queue, Workspace workspace) {
        super(context);
        this.queue = queue;
        this.workspace = workspace;
        this.paths = ActorRefResolver.get(context.getSystem());
        Cluster cluster = Cluster.get(context.getSystem());
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
        cluster.subscriptions().tell(Subscribe.create(context.getSelf().narrow(), ClusterEvent.MemberEvent.class));
        context.getSystem()
                .receptionist()
                .tell(Receptionist.register(KEY, context.getSelf().narrow()));
    }

    @Override
    public Receive<Object> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Hello.class, this::greet)
                .onMessage(ClusterEvent.MemberEvent.class, this::memberChanged)
                .onMessage(Gone.class, gone -> part(gone.agent))
                .build();
    }

    private Behavior<Object> greet(Wire.Hello hello) {
        ActorRef<Wire> agent = paths.resolveActorRef(hello.agent());
        if (!hello.release().equals(Wire.release())) {
            agent.tell(new Wire.Refused("the server runs Earshot " + Wire.release() + " and this worker runs "
                    + hello.release() + "; give both the same version"));
            return this;
        }
        ActorRef<Object> envoy = envoys.computeIfAbsent(agent, unknown -> {
            NodeCapacity.Profile profile = Records.decode(hello.profile(), NodeCapacity.Profile.class);
            ActorRef<Object> spawned =
                    getContext().spawnAnonymous(RemoteNodeProxy.create(profile, agent, queue, workspace));
            getContext().watchWith(agent, new Gone(agent));
            return spawned;
        });
        agent.tell(new Wire.Welcome(paths.toSerializationFormat(envoy)));
        return this;
    }

    /** The tasks go back as soon as a node starts to leave; its removal has to wait for all the others to agree. */
    private Behavior<Object> memberChanged(ClusterEvent.MemberEvent event) {
        if (LEAVING.contains(event.member().status())) {
            List.copyOf(envoys.keySet()).stream()
                    .filter(agent ->
                            agent.path().address().equals(event.member().address()))
                    .forEach(this::part);
        }
        return this;
    }

    private Behavior<Object> part(ActorRef<Wire> agent) {
        ActorRef<Object> envoy = envoys.remove(agent);
        if (envoy != null) {
            getContext().unwatch(agent);
            getContext().stop(envoy);
        }
        return this;
    }
}
