package org.earshot.study.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;

/**
 * How the simulated responses to the targets near one angle are spread over that angle. Counts can be added up over tasks,
 * which percentiles cannot.
 *
 * @param targetSum the sum of the target's angle over those responses
 * @param counts for each degree from −90°
 */
public record ResponseCounts(ResponseAngle angle, double targetSum, int[] counts) {
    /** Targets are pooled in steps of this many degrees. */
    private static final int STEP = 5;

    private static final int LOWEST = -90;
    private static final int DEGREES = 360;

    /** The median and the central 90% of the responses to targets around one angle. */
    public record Band(ResponseAngle angle, double target, double median, double lower, double upper) {}

    /** The same targets always give the same list: by angle, and then from the lowest target up. */
    static List<ResponseCounts> of(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        List<ResponseCounts> all = new ArrayList<>();
        for (ResponseAngle angle : ResponseAngle.values()) {
            Map<Long, int[]> counts = new TreeMap<>();
            Map<Long, Double> sums = new TreeMap<>();
            for (TargetAndResponse trial : trials) {
                if (angle.covers(trial.target(), cutoffs)) {
                    double target = angle.of(trial.target());
                    long step = Math.round((target + Direction.SLACK) / STEP);
                    int degree = Math.min(DEGREES - 1, (int) (angle.of(trial.response()) - LOWEST));
                    counts.computeIfAbsent(step, key -> new int[DEGREES])[degree]++;
                    sums.merge(step, target, Double::sum);
                }
            }
            sums.forEach((step, sum) -> all.add(new ResponseCounts(angle, sum, counts.getOrDefault(step, new int[0]))));
        }
        return all;
    }

    ResponseCounts plus(ResponseCounts other) {
        int[] both = new int[DEGREES];
        Arrays.setAll(both, degree -> counts[degree] + other.counts[degree]);
        return new ResponseCounts(angle, targetSum + other.targetSum, both);
    }

    Band band() {
        double total = Arrays.stream(counts).asLongStream().sum();
        return new Band(angle, targetSum / total, above(0.5 * total), above(0.05 * total), above(0.95 * total));
    }

    /** The angle that has this many responses below it. */
    private double above(double responses) {
        double left = responses;
        int degree = 0;
        while (left > counts[degree]) {
            left -= counts[degree++];
        }
        return LOWEST + degree + left / counts[degree];
    }
}
