package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.earshot.model.estimates.Tally;
import org.earshot.model.pointing.PointingFromGrid;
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
    static PartialLikelihood of(Tally tally, Directions responses, PointingFromGrid pointing, boolean blocked) {
        double[] weights = tally.weights();
        // To within a factor of 2, which is all that choosing a scale needs.
        double[] logWeights = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            logWeights[i] = Math.getExponent(weights[i]) * 0.693;
        }
        double[] logScales = new double[responses.size()];
        double[][] sums = new double[responses.size()][];
        double[] kernel = new double[weights.length];
        for (int trial = 0; trial < sums.length; trial++) {
            logScales[trial] =
                    scaledKernel(pointing.logKernel(responses.get(trial)), tally.cells(), logWeights, blocked, kernel);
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

    /**
     * Sets the kernel of each cell over a scale near the largest weighted term, so that no response underflows, and
     * returns the scale's log. A block that is left out may hold that term, so blocks need the small ones too.
     */
    private static double scaledKernel(
            IntToDoubleFunction logKernel, int[] cells, double[] logWeights, boolean blocked, double[] kernel) {
        double scale = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            kernel[i] = logKernel.applyAsDouble(cells[i]);
            if (kernel[i] + logWeights[i] > scale) {
                scale = kernel[i] + logWeights[i];
            }
        }
        double floor = blocked ? Double.NEGATIVE_INFINITY : scale - NEGLIGIBLE;
        for (int i = 0; i < cells.length; i++) {
            kernel[i] = kernel[i] + logWeights[i] > floor ? StrictMath.exp(kernel[i] - scale) : 0;
        }
        return scale;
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
