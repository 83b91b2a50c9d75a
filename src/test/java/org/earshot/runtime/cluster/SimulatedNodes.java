package org.earshot.runtime.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.earshot.runtime.Settings;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.NodeScheduler;
import org.earshot.runtime.node.Work;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.runtime.supervision.ActorSystems;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Workers whose fits only wait, and then give a real fit's recorded progress and result. Their schedulers, encoding and
 * links are the real ones, but all are in one actor system, so the server sees one cluster member and one connection.
 */
public final class SimulatedNodes implements AutoCloseable {
    /** Each is shorter than the time between a node's reports, so that each report has news of every fit under way. */
    private static final int STEPS = 3;

    /** @param result encoded */
    public record Recording(List<PlanProgress> reports, byte[] result) {}

    private final Recording recording;
    private final long stepNanos;
    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong firstBegan = new AtomicLong();
    private final AtomicLong lastEnded = new AtomicLong();
    private final ActorSystem<?> system;

    public SimulatedNodes(
            int serverPort, ClusterKeys keys, int nodes, int threadsEach, Recording recording, Duration fitTime) {
        this.recording = recording;
        this.stepNanos = fitTime.toNanos() / STEPS;
        InetAddress loopback = InetAddress.getLoopbackAddress();
        Address server = ClusterAddress.ofServer(new InetSocketAddress(loopback, serverPort));
        Config settings = new ClusterAddress(loopback, 0, keys).forWorker(Settings.load(), server);
        WorkLimits limits = WorkLimits.of(settings);
        Behavior<Void> guardian = Behaviors.setup(context -> {
            for (int i = 0; i < nodes; i++) {
                NodeProfile profile = new NodeProfile("simulated-" + i, "nowhere", threadsEach, threadsEach, "none");
                context.spawn(
                        NodeSupervisor.create(
                                new ClusterSession(hash -> {}),
                                server,
                                Wire.release(),
                                profile,
                                reports -> scheduler(limits, threadsEach, reports)),
                        profile.id());
            }
            return Behaviors.empty();
        });
        this.system = ActorSystems.start(guardian, settings, nodes * threadsEach);
    }

    /** The time that fits were meant to wait since the last call, and the time from the first's start to the last's end. */
    public record Usage(double busySeconds, double spanSeconds) {}

    public Usage takeUsage() {
        return new Usage(steps.getAndSet(0) * stepNanos / 1e9, (lastEnded.get() - firstBegan.getAndSet(0)) / 1e9);
    }

    private Behavior<Instructions> scheduler(WorkLimits limits, int threads, ActorRef<NodeReport> reports) {
        return Behaviors.transformMessages(
                Instructions.class,
                NodeScheduler.create(limits, threads, new TestWorkspace(), reports),
                builder -> builder.matchAny(this::pretend));
    }

    private Instructions pretend(Instructions real) {
        List<Instructions.Start> starts = real.starts().stream()
                .map(start -> new Instructions.Start(
                        start.ticket(), start.run(), start.terms(), new Work.WholeFit(new Waiting())))
                .toList();
        return new Instructions(starts, real.adjusts(), real.stops(), real.returns(), 0, real.dismissed());
    }

    private final class Waiting implements Algorithm<byte[]> {
        @Override
        public Plan<byte[]> plan() {
            return from(0);
        }

        private Plan<byte[]> from(int step) {
            List<PlanProgress> reports = recording.reports;
            return Plan.report(reports.get(step * (reports.size() - 1) / STEPS))
                    .then(unused -> step == STEPS
                            ? Plan.done(recording.result)
                            : Plan.run(new Wait()).then(waited -> from(step + 1)));
        }

        @Override
        public Class<byte[]> resultType() {
            return byte[].class;
        }

        @Override
        public String participant() {
            return "";
        }

        @Override
        public String variant() {
            return "";
        }
    }

    private final class Wait implements Task<Boolean> {
        @Override
        public Boolean run(Workspace workspace) {
            long now = System.nanoTime();
            long end = now + stepNanos;
            firstBegan.compareAndSet(0, now);
            for (; now - end < 0; now = System.nanoTime()) {
                LockSupport.parkNanos(end - now);
            }
            steps.incrementAndGet();
            lastEnded.set(now);
            return true;
        }

        @Override
        public Class<Boolean> resultType() {
            return Boolean.class;
        }

        @Override
        public long samplesDrawn() {
            return 1_000_000;
        }
    }

    @Override
    public void close() {
        system.terminate();
    }
}
