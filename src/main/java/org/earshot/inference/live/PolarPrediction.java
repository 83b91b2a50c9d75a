package org.earshot.inference.live;

import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * How one target's responses spread over polar angle, at each point of the lattice and at a few motor noises. Lateral
 * angle is left out: the binaural cues settle it, so it says next to nothing of spectral noise and prior width.
 *
 * @param shares by motor noise, then at point × {@link #BINS} + bin, in units of 1/{@link #WHOLE}
 * @param entropies of those shares, by motor noise and point, in nats
 */
record PolarPrediction(short[][] shares, float[][] entropies) {
    static final int BINS = 32;
    static final int WHOLE = Short.MAX_VALUE;

    /** In degrees. */
    static final List<Double> MOTOR_NOISES = List.of(5.0, 10.0, 18.0);

    /** A point with less of the posterior than this changes no choice. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The mutual information of a response and the point, in nats: H(response) − E[H(response | point)]. */
    double information(Belief belief) {
        int level = nearestMotorNoise(belief.sigmaMotor());
        double[] weights = belief.pointWeights();
        double[] expected = new double[BINS];
        double total = 0;
        double entropy = 0;
        for (int point = 0; point < weights.length; point++) {
            if (weights[point] > NEGLIGIBLE) {
                add(shares[level], point * BINS, weights[point], expected);
                entropy += weights[point] * entropies[level][point];
                total += weights[point];
            }
        }
        return entropy(expected) - entropy / total;
    }

    /** Of positive amounts, which need not sum to 1. */
    static double entropy(double[] amounts) {
        double total = 0;
        double sum = 0;
        for (double amount : amounts) {
            total += amount;
            sum += amount * FastMath.log(amount);
        }
        return FastMath.log(total) - sum / total;
    }

    private static void add(short[] shares, int from, double weight, double[] sums) {
        for (int bin = 0; bin < BINS; bin++) {
            sums[bin] += weight * shares[from + bin];
        }
    }

    private static int nearestMotorNoise(double sigma) {
        int level = 0;
        while (level + 1 < MOTOR_NOISES.size()
                && sigma * sigma > MOTOR_NOISES.get(level) * MOTOR_NOISES.get(level + 1)) {
            level++;
        }
        return level;
    }
}
