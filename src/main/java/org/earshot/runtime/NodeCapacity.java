package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.earshot.runtime.Worker.Assignment;
import org.earshot.sampling.Kernels;

/** The workers of one node, as the work queue sees them. */
final class NodeCapacity {
    /** What a node says about itself. */
    record Profile(String id, String host, int cores, int threads, String kernel) {
        static Profile ofThisProcess(String id, String host, int threads) {
            int cores = Runtime.getRuntime().availableProcessors();
            return new Profile(id, host, cores, threads, Kernels.current().name());
        }
    }

    /** Rates forget the past with this time constant. */
    private static final double MEMORY_SECONDS = 3;

    /** A remote node holds about this much work in reserve, so that it does not wait for the network between tasks. */
    private static final double RESERVE_NANOS = 60e6;

    private static final double SMOOTHING = 0.1;

    /** A node that crashes this many tasks in a row has a fault of its own, such as a full disk, and rests a while. */
    private static final int TELLING_CRASHES = 3;

    private static final long REST_NANOS = 30_000_000_000L;

    final Profile profile;
    /** Tells a remote node to leave; it may be called more than once. */
    final Runnable dismiss;
    /** An entry for each task that the node can take now. */
    final Deque<ActorRef<Assignment>> idle;

    int running;
    boolean draining;

    private final int slots;
    private double typicalNanos = RESERVE_NANOS;
    private int crashesInARow;
    private long crashedAt;
    private long tasksDone;
    private long samplesDone;
    private double recentTasks;
    private double recentSamples;
    private double recentBusySeconds;
    private double recentSeconds;
    private long agedAt = System.nanoTime();

    NodeCapacity(Profile profile, List<ActorRef<Assignment>> slots, Runnable dismiss) {
        this.profile = profile;
        this.dismiss = dismiss;
        this.slots = slots.size();
        this.idle = new ArrayDeque<>(slots);
    }

    boolean canTake() {
        return !draining && !idle.isEmpty() && occupancy() < 1 + Math.ceil(RESERVE_NANOS / (typicalNanos + 1));
    }

    /** A task for each thread, and one more for each if it keeps a reserve. */
    int appetite() {
        return Math.min(slots, 2 * profile.threads);
    }

    /** Above 1 when tasks wait on the node for its threads. */
    double occupancy() {
        return (double) running / profile.threads;
    }

    boolean seemsFaulty() {
        return crashesInARow >= TELLING_CRASHES && System.nanoTime() - crashedAt < REST_NANOS;
    }

    void countCrash() {
        crashesInARow++;
        crashedAt = System.nanoTime();
    }

    void count(long samples, long nanos) {
        crashesInARow = 0;
        age();
        typicalNanos += SMOOTHING * (nanos - typicalNanos);
        tasksDone++;
        samplesDone += samples;
        recentTasks++;
        recentSamples += samples;
        recentBusySeconds += nanos / 1e9;
    }

    Load.Node describe() {
        age();
        double seconds = Math.max(recentSeconds, 1e-3);
        return new Load.Node(
                profile.id,
                profile.host,
                profile.cores,
                profile.threads,
                profile.kernel,
                draining,
                running,
                tasksDone,
                samplesDone,
                recentTasks / seconds,
                recentSamples / seconds,
                Math.min(1, recentBusySeconds / seconds / profile.threads));
    }

    private void age() {
        long now = System.nanoTime();
        double kept = Math.exp((agedAt - now) / 1e9 / MEMORY_SECONDS);
        agedAt = now;
        recentTasks *= kept;
        recentSamples *= kept;
        recentBusySeconds *= kept;
        recentSeconds = recentSeconds * kept + MEMORY_SECONDS * (1 - kept);
    }
}
