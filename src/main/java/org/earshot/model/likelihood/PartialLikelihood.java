package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.earshot.model.estimates.Tally;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.StrictExp;
import org.earshot.sphere.Directions;

/**
 * What a range of samples says about one target's responses. For each trial, the weighted sum of the pointing kernel over
 * a block's samples is {@code exp(logScales[trial]) · sums[trial][block]}.
 *
 * @param weights the total weight of each block's samples
 */
public record PartialLikelihood(double[] logScales, double[][] sums, double[] weights) {
    /** A term this many nats below the largest cannot show in a sum. */
    private static final double NEGLIGIBLE = 24;

    /** @param blocked whether to keep the sums of the jackknife's blocks apart, which takes longer */
    static PartialLikelihood of(
            Tally tally, Directions responses, PointingFromGrid pointing, boolean blocked, StrictExp exp) {
        double[] weights = tally.weights();
        // To within a factor of 2, which is all that choosing a scale needs.
        double[] logWeights = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            logWeights[i] = Math.getExponent(weights[i]) * 0.693;
        }
        double[] logScales = new double[responses.size()];
        double[][] sums = new double[responses.size()][];
        double[] kernel = new double[weights.length];
        double[] exponents = new double[weights.length];
        for (int trial = 0; trial < sums.length; trial++) {
            double scale = setExponents(pointing.logKernel(responses.get(trial)), tally.cells(), logWeights, exponents);
            subtract(exponents, scale, kernel);
            exp.apply(kernel, kernel.length);
            // A block that is left out may hold the largest term, so blocks need the small ones too.
            dropFaint(kernel, exponents, logWeights, blocked ? Double.NEGATIVE_INFINITY : scale - NEGLIGIBLE);
            logScales[trial] = scale;
            sums[trial] = blocked ? tally.sumByBlock(kernel) : new double[] {dot(weights, kernel)};
        }
        Arrays.fill(kernel, 1);
        return new PartialLikelihood(
                logScales, sums, blocked ? tally.sumByBlock(kernel) : new double[] {tally.total()});
    }

    /** This range together with the next. */
    public PartialLikelihood plus(PartialLikelihood next) {
        double[] scales = new double[logScales.length];
        double[][] totals = new double[sums.length][];
        for (int trial = 0; trial < sums.length; trial++) {
            scales[trial] = Math.max(logScales[trial], next.logScales[trial]);
            totals[trial] = combine(
                    StrictMath.exp(logScales[trial] - scales[trial]),
                    sums[trial],
                    StrictMath.exp(next.logScales[trial] - scales[trial]),
                    next.sums[trial]);
        }
        return new PartialLikelihood(scales, totals, combine(1, weights, 1, next.weights));
    }

    /** Answers the log of about the largest weighted term. Over that scale, no response underflows. */
    private static double setExponents(
            IntToDoubleFunction logKernel, int[] cells, double[] logWeights, double[] exponents) {
        double scale = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            exponents[i] = logKernel.applyAsDouble(cells[i]);
            if (exponents[i] + logWeights[i] > scale) {
                scale = exponents[i] + logWeights[i];
            }
        }
        return scale;
    }

    private static void subtract(double[] values, double amount, double[] out) {
        for (int i = 0; i < values.length; i++) {
            out[i] = values[i] - amount;
        }
    }

    /** By a mask of the difference's sign, since a branch here would often be guessed wrongly. */
    private static void dropFaint(double[] kernel, double[] exponents, double[] logWeights, double floor) {
        double finite = Math.max(floor, -Double.MAX_VALUE);
        for (int i = 0; i < kernel.length; i++) {
            long kept = Double.doubleToRawLongBits(finite - (exponents[i] + logWeights[i])) >> 63;
            kernel[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(kernel[i]) & kept);
        }
    }

    private static double dot(double[] weights, double[] kernel) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * kernel[i];
        }
        return sum;
    }

    private static double[] combine(double timesA, double[] a, double timesB, double[] b) {
        double[] sum = new double[a.length];
        for (int block = 0; block < sum.length; block++) {
            sum[block] = timesA * a[block] + timesB * b[block];
        }
        return sum;
    }
}
