package org.earshot.runtime.cluster;

import akka.Done;
import akka.actor.Address;
import akka.actor.CoordinatedShutdown;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Cluster;
import akka.remote.RemoteTransportException;
import com.typesafe.config.Config;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.earshot.problem.InputException;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeScheduler;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.runtime.supervision.ActorSystems;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DiskCache;
import org.earshot.store.FetchedFiles;
import org.earshot.work.Workspace;

/**
 * A process that computes for a server. An actor system that has been downed can never rejoin, so each session has a new
 * one; the caches last through them all.
 */
public final class WorkerNode {
    /** @param port where this node listens; 0 for any free one */
    public record Setup(Config settings, ServerSearch server, int port, int threads, DiskCache cache) {}

    private static final Duration BETWEEN_SEARCHES = Duration.ofSeconds(1);
    private static final Duration TIME_TO_JOIN = Duration.ofSeconds(30);
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(10);

    private final Setup setup;
    private final String release;
    private final Consumer<String> news;
    private final CompletableFuture<Boolean> leaving = new CompletableFuture<>();
    private final CompletableFuture<Boolean> left = new CompletableFuture<>();
    private volatile ClusterSession session = new ClusterSession(hash -> {});
    private String lastNews = "";

    /** @param news told in a sentence whenever the node starts to wait, joins or leaves */
    public WorkerNode(Setup setup, Consumer<String> news) {
        this(setup, Wire.release(), news);
    }

    WorkerNode(Setup setup, String release, Consumer<String> news) {
        this.setup = setup;
        this.release = release;
        this.news = news;
    }

    /**
     * Works until it is drained or asked to {@link #leave}.
     *
     * @throws InputException if the server will never take it
     */
    public void run() {
        long fileSpace = setup.settings.getBytes("earshot.cluster.file-space");
        try (FetchedFiles files = new FetchedFiles(fileSpace, (hash, to) -> session.download(hash, to))) {
            CachingWorkspace workspace = new CachingWorkspace(files::path, setup.cache);
            Consumer<String> forget = hash -> {
                files.forget(hash);
                workspace.forget(hash);
            };
            while (!leaving.isDone()) {
                setup.server.attempt().ifPresentOrElse(route -> work(route, workspace, forget), this::idle);
            }
        } catch (IOException e) {
            throw new InputException("cannot make a temporary folder: " + e.getMessage());
        } finally {
            left.complete(true);
        }
    }

    /** Hands its work back, and returns once the node has left. */
    public void leave() {
        leaving.complete(true);
        session.end(new ClusterSession.Parted());
        await(left, TIME_TO_LEAVE.multipliedBy(2));
    }

    private void idle() {
        tell("Waiting for the server at " + setup.server + ".");
        await(leaving, BETWEEN_SEARCHES);
    }

    private void work(ServerSearch.Route route, Workspace workspace, Consumer<String> forget) {
        ClusterSession current = new ClusterSession(forget);
        session = current;
        if (leaving.isDone()) {
            return;
        }
        ActorSystem<?> system = startActors(route, current, workspace);
        CoordinatedShutdown.get(system).addTask(CoordinatedShutdown.PhaseBeforeServiceUnbind(), "end-session", () -> {
            current.end(new ClusterSession.Parted());
            return CompletableFuture.completedFuture(Done.done());
        });
        boolean joined = current.awaitBeginning(TIME_TO_JOIN);
        if (joined) {
            tell("Joined " + setup.server + " as " + idOf(system) + ", with " + setup.threads
                    + (setup.threads == 1 ? " thread." : " threads."));
        } else {
            current.end(new ClusterSession.Parted());
        }
        ClusterSession.Ending ending = current.awaitEnd();
        stopActors(system, leaving.isDone() || !(ending instanceof ClusterSession.Parted));
        conclude(joined, ending);
    }

    private void conclude(boolean joined, ClusterSession.Ending ending) {
        if (ending instanceof ClusterSession.TurnedAway refused) {
            throw new InputException(refused.reason());
        }
        if (ending instanceof ClusterSession.Dismissed) {
            leaving.complete(true);
            tell("Drained by the server; leaving.");
        } else if (leaving.isDone()) {
            tell("Left the cluster.");
        } else if (joined) {
            tell("Lost the server; joining again.");
        } else {
            tell("Still trying: " + setup.server + " answers, but has not taken this worker on. Check that it is the"
                    + " address that the server printed, that both or neither have --keys, and that no firewall keeps"
                    + " the server from connecting back.");
        }
    }

    private ActorSystem<?> startActors(ServerSearch.Route route, ClusterSession current, Workspace workspace) {
        ClusterAddress own = new ClusterAddress(route.own(), setup.port, setup.server.keys());
        Address server = ClusterAddress.ofServer(route.server());
        WorkLimits limits = WorkLimits.of(setup.settings);
        String host = hostName(route.own());
        Behavior<NodeSupervisor.Message> supervisor = Behaviors.setup(context -> NodeSupervisor.create(
                current,
                server,
                release,
                NodeProfile.ofThisProcess(idOf(context.getSystem()), host, setup.threads),
                reports -> NodeScheduler.create(limits, setup.threads, workspace, reports)
                        .narrow()));
        try {
            return ActorSystems.start(supervisor, own.forWorker(setup.settings, server), setup.threads);
        } catch (RemoteTransportException e) {
            throw own.cannotListen();
        }
    }

    /** Leaving in order needs the server's consent, so a node that has lost it just stops. */
    private static void stopActors(ActorSystem<?> system, boolean inOrder) {
        CoordinatedShutdown.Reason reason =
                inOrder ? CoordinatedShutdown.jvmExitReason() : CoordinatedShutdown.clusterDowningReason();
        if (!inOrder) {
            Cluster.get(system).down(system.address());
        }
        await(CoordinatedShutdown.get(system).runAll(reason).toCompletableFuture(), TIME_TO_LEAVE);
    }

    private void tell(String sentence) {
        if (!sentence.equals(lastNews)) {
            lastNews = sentence;
            news.accept(sentence);
        }
    }

    private static String idOf(ActorSystem<?> system) {
        return (system.address().getHost().orElseThrow() + "-"
                        + system.address().getPort().orElseThrow())
                .replaceAll("[^\\w.-]", "_");
    }

    private static String hostName(InetAddress own) {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return own.getHostAddress();
        }
    }

    private static void await(CompletableFuture<?> event, Duration atMost) {
        event.handle((result, failure) -> true)
                .completeOnTimeout(false, atMost.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
