package org.earshot.statistics;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** An observed value beside the mean and the central 95% of its simulated replicas. Missing replicas are left out. */
public record ReplicaRange(double observed, double predicted, double lower, double upper) {
    /** A share such as 1 of 7 may be summed in another order in a replica. */
    private static final double ROUNDING = 1e-9;

    public static ReplicaRange of(double observed, double[] replicas) {
        double[] present = Arrays.stream(replicas).filter(v -> !Double.isNaN(v)).toArray();
        // This definition of a percentile covers a further draw 95% of the time, however few the replicas.
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_6);
        return new ReplicaRange(
                observed,
                Mean.of(present).value(),
                percentile.evaluate(present, 2.5),
                percentile.evaluate(present, 97.5));
    }

    public boolean isOutside() {
        return observed < lower - ROUNDING || observed > upper + ROUNDING;
    }
}
