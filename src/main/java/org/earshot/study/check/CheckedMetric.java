package org.earshot.study.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.hipparchus.stat.regression.SimpleRegression;

/** What a check compares between a listener and their model. Stored results go by this order, so add at the end. */
public enum CheckedMetric {
    LATERAL_ERROR,
    POLAR_ERROR,
    QUADRANT_ERROR,
    LATERAL_BIAS,
    POLAR_BIAS,
    /** The lateral error over the targets in the median plane. */
    MEDIAN_PLANE_LATERAL_ERROR,
    FRONT_BACK,
    /** The least-squares slope of the response's lateral angle on the target's. */
    LATERAL_GAIN,
    /** The same for the elevation. */
    ELEVATION_GAIN,
    /** The percentage of the responses that lie on this plane. */
    ON_FRONTAL_PLANE,
    ON_MEDIAN_PLANE,
    ON_HORIZONTAL_PLANE;

    /** How many degrees from the median plane a target counts as in it. */
    private static final double IN_PLANE = 5;

    /** How many degrees from a plane a response counts as on it. */
    private static final double ON_PLANE = 1.5;

    /** Targets that span fewer degrees than this give no slope. */
    private static final double LEAST_SPAN = 10;

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** All of them, by ordinal; NaN for one that these targets do not allow. */
    static double[] of(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        Metrics metrics = Metrics.of(trials, cutoffs);
        return Arrays.stream(values())
                .mapToDouble(metric -> switch (metric) {
                    case LATERAL_ERROR, POLAR_ERROR, QUADRANT_ERROR, LATERAL_BIAS, POLAR_BIAS, FRONT_BACK ->
                        metrics.get(Metric.valueOf(metric.name()));
                    case MEDIAN_PLANE_LATERAL_ERROR -> medianPlaneError(trials, cutoffs);
                    case LATERAL_GAIN -> slope(trials, Direction::lateral);
                    case ELEVATION_GAIN -> slope(trials, Direction::elevation);
                    case ON_FRONTAL_PLANE -> onPlane(trials, Direction::x);
                    case ON_MEDIAN_PLANE -> onPlane(trials, Direction::y);
                    case ON_HORIZONTAL_PLANE -> onPlane(trials, Direction::z);
                })
                .toArray();
    }

    private static double medianPlaneError(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        double most = offPlane(IN_PLANE);
        List<TargetAndResponse> inPlane = trials.stream()
                .filter(trial -> Math.abs(trial.target().y()) <= most)
                .toList();
        return Metrics.of(inPlane, cutoffs).get(Metric.LATERAL_ERROR);
    }

    private static double slope(List<TargetAndResponse> trials, ToDoubleFunction<Direction> angle) {
        SimpleRegression line = new SimpleRegression();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (TargetAndResponse trial : trials) {
            double target = angle.applyAsDouble(trial.target());
            line.addData(target, angle.applyAsDouble(trial.response()));
            least = Math.min(least, target);
            most = Math.max(most, target);
        }
        return most - least + Direction.SLACK < LEAST_SPAN ? Double.NaN : line.getSlope();
    }

    private static double onPlane(List<TargetAndResponse> trials, ToDoubleFunction<Direction> normal) {
        double most = offPlane(ON_PLANE);
        long on = trials.stream()
                .filter(trial -> Math.abs(normal.applyAsDouble(trial.response())) <= most)
                .count();
        return 100.0 * on / trials.size();
    }

    /** The component along a plane's normal of a direction that is this far from the plane. */
    private static double offPlane(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees + Direction.SLACK));
    }
}
