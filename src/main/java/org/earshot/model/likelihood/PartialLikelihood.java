package org.earshot.model.likelihood;

/**
 * What a range of samples says about one target's responses. For each trial, the weighted sum of the motor kernel over
 * a block's samples is {@code exp(logScales[trial]) · sums[trial][block]}.
 *
 * @param weights the total weight of each block's samples
 */
public record PartialLikelihood(double[] logScales, double[][] sums, double[] weights) {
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

    private static double[] combine(double timesA, double[] a, double timesB, double[] b) {
        double[] sum = new double[a.length];
        for (int block = 0; block < sum.length; block++) {
            sum[block] = timesA * a[block] + timesB * b[block];
        }
        return sum;
    }
}
