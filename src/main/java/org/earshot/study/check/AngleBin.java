package org.earshot.study.check;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;

/** One metric over the targets near one angle: lateral for the lateral error, polar for the other two. */
public record AngleBin(Metric metric, int centre) {
    private static final int WIDTH = 30;

    public static final List<AngleBin> ALL = all();

    /** The metric in each of {@link #ALL}; NaN where a bin has no trials that count. */
    public static double[] profile(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        double[] laterals =
                trials.stream().mapToDouble(t -> t.target().lateral()).toArray();
        double[] polars = trials.stream().mapToDouble(t -> t.target().polar()).toArray();
        return ALL.stream()
                .mapToDouble(bin -> {
                    List<TargetAndResponse> inside = new ArrayList<>();
                    for (int i = 0; i < laterals.length; i++) {
                        if (bin.holds(laterals[i], polars[i], cutoffs)) {
                            inside.add(trials.get(i));
                        }
                    }
                    return inside.isEmpty()
                            ? Double.NaN
                            : Metrics.of(inside, cutoffs).get(bin.metric);
                })
                .toArray();
    }

    public boolean isLateral() {
        return metric == Metric.LATERAL_ERROR;
    }

    /** Polar angles mean little far from the median plane, so those bins take central targets only. */
    private boolean holds(double lateral, double polar, Cutoffs cutoffs) {
        if (isLateral()) {
            return Math.copySign(rounded(Math.abs(lateral)), lateral) == centre;
        }
        double fromAbove = polar - 90;
        return Math.abs(lateral) <= cutoffs.central() + Direction.SLACK
                && 90 + Math.copySign(rounded(Math.abs(fromAbove)), fromAbove) == centre;
    }

    /** Halves go towards 0, so that left and right, and front and back, are binned alike. */
    private static double rounded(double angle) {
        return WIDTH * Math.rint((angle - Direction.SLACK) / WIDTH);
    }

    private static List<AngleBin> all() {
        List<AngleBin> bins = new ArrayList<>();
        for (int centre = -60; centre <= 60; centre += WIDTH) {
            bins.add(new AngleBin(Metric.LATERAL_ERROR, centre));
        }
        for (Metric metric : List.of(Metric.POLAR_ERROR, Metric.QUADRANT_ERROR)) {
            for (int centre = -90; centre <= 270; centre += WIDTH) {
                bins.add(new AngleBin(metric, centre));
            }
        }
        return List.copyOf(bins);
    }
}
