package org.earshot.model.metrics;

import java.util.Arrays;
import java.util.List;
import org.earshot.sphere.TargetAndResponse;

/**
 * Every {@link Metric} of a set of trials. An error is the response minus the target. A metric without trials in its
 * subset is NaN.
 *
 * @param values by the metric's ordinal; nobody writes to them
 */
public record Metrics(double[] values) {
    public static Metrics of(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        int[] once = new int[trials.size()];
        Arrays.fill(once, 1);
        return new TrialErrors(trials, cutoffs).metrics(once);
    }

    public double get(Metric metric) {
        return values[metric.ordinal()];
    }
}
