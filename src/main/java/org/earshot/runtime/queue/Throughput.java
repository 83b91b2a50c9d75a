package org.earshot.runtime.queue;

import org.earshot.runtime.Load;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;

/** A node's rates over the last few seconds. */
final class Throughput {
    /** Rates forget the past with this time constant. */
    private static final double MEMORY_SECONDS = 3;

    private double tasks;
    private double samples;
    private double busySeconds;
    private double seconds;
    private long agedAt = System.nanoTime();

    void count(NodeReport.Status before, NodeReport.Status now) {
        age();
        tasks += (double) (now.tasksDone() - before.tasksDone());
        samples += (double) (now.samplesDone() - before.samplesDone());
        busySeconds += (now.busyNanos() - before.busyNanos()) / 1e9;
    }

    Load.Node describe(NodeProfile node, NodeReport.Status status, boolean draining, int fits) {
        age();
        double span = Math.max(seconds, 1e-3);
        return new Load.Node(
                node.id(),
                node.host(),
                node.cores(),
                node.threads(),
                node.kernel(),
                draining,
                fits,
                status.running(),
                status.tasksDone(),
                status.samplesDone(),
                tasks / span,
                samples / span,
                Math.min(1, busySeconds / span / node.threads()));
    }

    private void age() {
        long now = System.nanoTime();
        double kept = Math.exp((agedAt - now) / 1e9 / MEMORY_SECONDS);
        agedAt = now;
        tasks *= kept;
        samples *= kept;
        busySeconds *= kept;
        seconds = seconds * kept + MEMORY_SECONDS * (1 - kept);
    }
}
