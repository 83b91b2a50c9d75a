package org.earshot.model.metrics;

import static org.earshot.sphere.Direction.SLACK;

import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;

/** The angles of a set of trials, worked out once, so that a bootstrap can weigh them again and again. */
final class TrialErrors {
    private final Cutoffs cutoffs;
    private final double[] responseSide;
    private final double[] lateralError;
    private final double[] polarError;
    private final double[] angularError;
    private final Metric[] confusion;
    private final PolarGain gain;

    TrialErrors(List<TargetAndResponse> trials, Cutoffs cutoffs) {
        int size = trials.size();
        this.cutoffs = cutoffs;
        responseSide = new double[size];
        lateralError = new double[size];
        polarError = new double[size];
        angularError = new double[size];
        confusion = new Metric[size];
        double[] targetPolar = new double[size];
        double[] responsePolar = new double[size];
        boolean[] central = new boolean[size];
        Direction target = Direction.FRONT;
        double lateral = target.lateral();
        double polar = target.polar();
        int i = 0;
        for (TargetAndResponse trial : trials) {
            // Simulations repeat each target many times in a row.
            if (!trial.target().equals(target)) {
                target = trial.target();
                lateral = target.lateral();
                polar = target.polar();
            }
            double responseLateral = trial.response().lateral();
            targetPolar[i] = polar;
            responsePolar[i] = trial.response().polar();
            central[i] = Math.abs(lateral) <= cutoffs.central() + SLACK;
            responseSide[i] = Math.abs(responseLateral);
            lateralError[i] = responseLateral - lateral;
            polarError[i] = wrap(responsePolar[i] - polar);
            angularError[i] = target.angleTo(trial.response());
            confusion[i] = classify(trial, angularError[i], lateralError[i]);
            i++;
        }
        gain = new PolarGain(targetPolar, responsePolar, central, cutoffs.gain());
    }

    /** Into [−180°, 180°), where rounding does not choose between the ends. */
    static double wrap(double degrees) {
        return degrees - 360 * Math.floor((degrees + 180 + SLACK) / 360);
    }

    private Metric classify(TargetAndResponse trial, double angle, double sideways) {
        double radius = cutoffs.confusion() + SLACK;
        if (angle <= radius) {
            return Metric.PRECISION;
        }
        Direction target = trial.target();
        if (new Direction(-target.x(), target.y(), target.z()).angleTo(trial.response()) <= radius) {
            return Metric.FRONT_BACK;
        }
        return Math.abs(sideways) <= radius ? Metric.IN_CONE : Metric.OFF_CONE;
    }

    /** With each trial counted as often as its weight says. */
    Metrics metrics(int[] weights) {
        Means means = new Means();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                add(i, weights[i], means);
            }
        }
        double[] values = new double[Metric.values().length];
        for (Metric metric : Metric.values()) {
            values[metric.ordinal()] = switch (metric) {
                case LATERAL_ERROR, POLAR_ERROR -> Math.sqrt(means.of(metric));
                case LATERAL_SD -> lateralSd(weights, means.of(metric));
                case LATERAL_BIAS, POLAR_BIAS, ANGULAR_ERROR, QUADRANT_ERROR -> means.of(metric);
                case POLAR_GAIN -> gain.of(weights);
                case PRECISION, FRONT_BACK, IN_CONE, OFF_CONE ->
                    100 * means.count(metric) / means.count(Metric.ANGULAR_ERROR);
            };
        }
        return new Metrics(values);
    }

    private void add(int i, int weight, Means means) {
        means.add(Metric.LATERAL_BIAS, lateralError[i], weight);
        means.add(Metric.ANGULAR_ERROR, angularError[i], weight);
        means.add(confusion[i], 1, weight);
        if (responseSide[i] <= cutoffs.lateral() + SLACK) {
            means.add(Metric.LATERAL_ERROR, lateralError[i] * lateralError[i], weight);
        }
        if (responseSide[i] <= cutoffs.lateralSd() + SLACK) {
            means.add(Metric.LATERAL_SD, lateralError[i], weight);
        }
        if (responseSide[i] <= cutoffs.central() + SLACK) {
            boolean wrongQuadrant = Math.abs(polarError[i]) >= cutoffs.quadrant() - SLACK;
            means.add(Metric.POLAR_BIAS, polarError[i], weight);
            means.add(Metric.QUADRANT_ERROR, wrongQuadrant ? 100 : 0, weight);
            if (!wrongQuadrant) {
                means.add(Metric.POLAR_ERROR, polarError[i] * polarError[i], weight);
            }
        }
    }

    private double lateralSd(int[] weights, double mean) {
        double squares = 0;
        double count = 0;
        for (int i = 0; i < weights.length; i++) {
            if (responseSide[i] <= cutoffs.lateralSd() + SLACK) {
                squares += weights[i] * (lateralError[i] - mean) * (lateralError[i] - mean);
                count += weights[i];
            }
        }
        return Math.sqrt(squares / count);
    }

    /** A running weighted mean for each metric; 0/0 makes an empty one NaN. */
    private static final class Means {
        private final double[] sums = new double[Metric.values().length];
        private final double[] counts = new double[sums.length];

        void add(Metric metric, double value, int weight) {
            sums[metric.ordinal()] += weight * value;
            counts[metric.ordinal()] += weight;
        }

        double count(Metric metric) {
            return counts[metric.ordinal()];
        }

        double of(Metric metric) {
            return sums[metric.ordinal()] / count(metric);
        }
    }
}
