package org.earshot.runtime.node;

/** Counts what a node has computed, and works out how much it can take. */
final class NodeMeter {
    /** A node holds about this much in single tasks in reserve, so that it does not wait for the network between them. */
    private static final double RESERVE_NANOS = 60e6;

    private static final int MOST_TASKS_PER_THREAD = 12;
    private static final double SMOOTHING = 0.1;

    private final int threads;
    private final int fitCredit;
    private double typicalSingleNanos = RESERVE_NANOS;
    private int peakDemand;
    private long tasksDone;
    private long samplesDone;
    private long busyNanos;

    NodeMeter(int threads, int fitCredit) {
        this.threads = threads;
        this.fitCredit = fitCredit;
    }

    void count(PendingTask task, long nanos) {
        tasksDone++;
        samplesDone += task.task.samplesDrawn();
        busyNanos += nanos;
        if (!task.assignment.work.isFit()) {
            typicalSingleNanos += SMOOTHING * (nanos - typicalSingleNanos);
        }
    }

    /** @param tasks of the node's own work, running or ready */
    void noteDemand(int tasks) {
        peakDemand = Math.max(peakDemand, tasks);
    }

    NodeReport.Status takeStatus(int running, int ready, boolean wantsHelp) {
        int tasksEach = (int) Math.min(MOST_TASKS_PER_THREAD, 1 + Math.ceil(RESERVE_NANOS / (typicalSingleNanos + 1)));
        int spare = Math.max(0, threads - peakDemand);
        peakDemand = 0;
        return new NodeReport.Status(
                fitCredit, tasksEach * threads, running, ready, spare, wantsHelp, tasksDone, samplesDone, busyNanos);
    }
}
