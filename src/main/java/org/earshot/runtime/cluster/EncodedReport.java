package org.earshot.runtime.cluster;

import java.util.List;
import org.earshot.runtime.node.NodeReport;
import org.earshot.work.Failure;
import org.earshot.work.PackedPoints;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** A {@link NodeReport} in a form that {@link Records} can encode. */
record EncodedReport(NodeReport.Status status, List<Update> updates, List<Loan> loans) {
    /**
     * Work that has ended has a result or a failure.
     *
     * @param progress without its points
     * @param pointsKept how many of the points that the server has come before the new ones
     */
    record Update(
            long ticket,
            boolean begun,
            long nanos,
            long samples,
            @Nullable PlanProgress progress,
            int pointsKept,
            PackedPoints newPoints,
            byte @Nullable [] result,
            boolean repeatable,
            @Nullable Failure failure) {}

    record Loan(long id, long ticket, EncodedTask task) {}
}
