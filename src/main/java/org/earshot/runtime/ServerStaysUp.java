package org.earshot.runtime;

import akka.actor.ActorSystem;
import akka.actor.Props;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Cluster;
import akka.cluster.DowningProvider;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import java.time.Duration;
import scala.Option;
import scala.concurrent.duration.FiniteDuration;

/**
 * Decides who is out of the cluster. The server downs each worker that its own failure detector has given up on, and a
 * worker that has lost the server downs itself. Akka's resolvers keep the larger side of a partition, or down all when
 * the network is unsteady, and either can stop the one node that holds the runs.
 *
 * <p>Akka compares this class's full name when a node joins. Under another, a worker of 0.1.0 could not even be told to upgrade.
 */
public final class ServerStaysUp extends DowningProvider {
    public static final String SERVER_ROLE = "server";

    private record Tick() {}

    private static final Duration TICK = Duration.ofSeconds(1);

    private final ActorSystem system;

    /** Akka makes it by reflection. */
    public ServerStaysUp(ActorSystem system) {
        this.system = system;
    }

    @Override
    public FiniteDuration downRemovalMargin() {
        return scala.concurrent.duration.Duration.Zero();
    }

    @Override
    public Option<Props> downingActorProps() {
        return Option.apply(Adapter.props(this::judge));
    }

    private Behavior<Tick> judge() {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.receiveMessage(tick -> {
                Cluster cluster = Cluster.get(system);
                cluster.state().getMembers().forEach(member -> judge(member, cluster));
                return Behaviors.same();
            });
        });
    }

    /** What other nodes report is not trusted: the fault may be theirs. */
    private static void judge(Member member, Cluster cluster) {
        if (member.status().equals(MemberStatus.down())
                || cluster.failureDetector().isAvailable(member.address())) {
            return;
        }
        if (cluster.getSelfRoles().contains(SERVER_ROLE)) {
            cluster.down(member.address());
        } else if (member.hasRole(SERVER_ROLE)) {
            cluster.down(cluster.selfAddress());
        }
    }
}
