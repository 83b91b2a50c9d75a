package org.earshot.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.hipparchus.util.FastMath;

/**
 * What an HRTF is judged by: one of the metrics, or the polar bias without quadrant errors.
 *
 * @param ideal its value for a listener who never errs
 */
public record Measure(int index, String column, String unit, double ideal) {
    public static final Measure LOCAL_POLAR_BIAS = new Measure(Metric.values().length, "local_polar_bias", "°", 0);

    public static final List<Measure> METRICS =
            Arrays.stream(Metric.values()).map(Measure::of).toList();

    public static final List<Measure> ALL =
            Stream.concat(METRICS.stream(), Stream.of(LOCAL_POLAR_BIAS)).toList();

    private static final double LOCAL_DEGREES = 45;

    public static Measure of(Metric metric) {
        double ideal = metric == Metric.PRECISION ? 100 : metric == Metric.POLAR_GAIN ? 1 : 0;
        return new Measure(metric.ordinal(), metric.column(), metric.unit(), ideal);
    }

    /** How far a value is from the ideal, so that lower is always better. */
    public double cost(double value) {
        return Math.abs(value - ideal);
    }

    /** Every measure of these trials, by index. */
    static double[] values(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        double[] values = Arrays.copyOf(Metrics.of(trials, cutoffs).values(), ALL.size());
        values[LOCAL_POLAR_BIAS.index] = localPolarBias(trials);
        return values;
    }

    /**
     * The Auditory Modeling Toolbox's accPnoquerr: the circular mean of the polar errors of responses less than 45°
     * from the median plane, without those whose error, times the squared cosine of the lateral angle, is over 45°.
     */
    static double localPolarBias(List<TargetAndResponse> trials) {
        double leastWeight = FastMath.pow(FastMath.cos(Math.toRadians(LOCAL_DEGREES - Direction.SLACK)), 2);
        double sines = 0;
        double cosines = 0;
        int counted = 0;
        for (TargetAndResponse trial : trials) {
            Direction target = trial.target();
            Direction response = trial.response();
            double weight = 1 - response.y() * response.y();
            if (weight <= leastWeight) {
                continue;
            }
            double error = FastMath.atan2(
                    response.z() * target.x() - response.x() * target.z(),
                    response.x() * target.x() + response.z() * target.z());
            if (Math.toDegrees(Math.abs(error)) * weight <= LOCAL_DEGREES + Direction.SLACK) {
                sines += FastMath.sin(error);
                cosines += FastMath.cos(error);
                counted++;
            }
        }
        return counted == 0 ? Double.NaN : Math.toDegrees(FastMath.atan2(sines, cosines));
    }
}
