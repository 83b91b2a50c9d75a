package org.earshot.runtime.node;

import java.util.List;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.jspecify.annotations.Nullable;

/** What has happened on a node since its last report. */
public record NodeReport(Status status, List<Update> updates, List<Loan> loans) {
    /**
     * @param fitCredit how many fits it wants to hold at once, paused ones aside
     * @param taskCredit the same for single tasks
     * @param running tasks that its threads are computing
     * @param ready tasks that wait for a thread
     * @param spareThreads those that its own work has not needed since the last report
     * @param wantsHelp whether it has a fit that is large enough to spread
     * @param tasksDone since it joined, like the samples and the time
     */
    public record Status(
            int fitCredit,
            int taskCredit,
            int running,
            int ready,
            int spareThreads,
            boolean wantsHelp,
            long tasksDone,
            long samplesDone,
            long busyNanos) {
        public static final Status UNKNOWN = new Status(0, 0, 0, 0, 0, false, 0, 0, 0);
    }

    /**
     * News of one piece of work.
     *
     * @param begun whether a thread has taken it up
     * @param nanos the threads' time since the last update
     * @param samples drawn in all
     * @param progress the latest, if it is new
     * @param answer once it has ended
     */
    public record Update(
            long ticket,
            boolean begun,
            long nanos,
            long samples,
            @Nullable PlanProgress progress,
            @Nullable Answer answer) {}

    /** A task of the fit with this ticket, for an idle node to compute. */
    public record Loan(long id, long ticket, Task<?> task) {}
}
