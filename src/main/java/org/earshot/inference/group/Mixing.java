package org.earshot.inference.group;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Whether chains can be trusted, after Vehtari et al. (2021): the rank-normalised split R-hat, and the effective sample
 * sizes of the bulk and of the 5% tails.
 */
public record Mixing(double rHat, double essBulk, double essTail) {
    public static final double MOST_R_HAT = 1.01;
    public static final double LEAST_ESS = 400;

    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** @param chains of one length, at least 4 */
    public static Mixing of(double[][] chains) {
        double[][] halves = split(chains);
        double[][] bulk = normalScores(halves);
        double median = quantile(halves, 0.5);
        double low = quantile(chains, 0.05);
        double high = quantile(chains, 0.95);
        return new Mixing(
                Math.max(rHat(bulk), rHat(normalScores(map(halves, x -> Math.abs(x - median))))),
                ess(bulk),
                Math.min(ess(map(halves, x -> x <= low ? 1 : 0)), ess(map(halves, x -> x <= high ? 1 : 0))));
    }

    /** False for a chain that never moves, whose figures are NaN. */
    public boolean good() {
        return rHat <= MOST_R_HAT && ess() >= LEAST_ESS;
    }

    /** The lesser of the two. */
    public double ess() {
        return Math.min(essBulk, essTail);
    }

    /** Over all chains together. */
    static double quantile(double[][] chains, double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(pooled(chains), 100 * share);
    }

    static double[] pooled(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] split(double[][] chains) {
        int length = chains[0].length;
        double[][] halves = new double[2 * chains.length][];
        for (int i = 0; i < chains.length; i++) {
            halves[2 * i] = Arrays.copyOf(chains[i], length / 2);
            halves[2 * i + 1] = Arrays.copyOfRange(chains[i], length - length / 2, length);
        }
        return halves;
    }

    private static double[][] normalScores(double[][] chains) {
        double[] ranks = new NaturalRanking().rank(pooled(chains));
        int length = chains[0].length;
        double[][] scores = new double[chains.length][length];
        for (int i = 0; i < ranks.length; i++) {
            scores[i / length][i % length] =
                    NORMAL.inverseCumulativeProbability((ranks[i] - 0.375) / (ranks.length + 0.25));
        }
        return scores;
    }

    private static double rHat(double[][] chains) {
        return Math.sqrt(totalVariance(chains) / withinVariance(chains));
    }

    /** Sums autocorrelations in pairs while those are positive, and lets no pair exceed the one before (Geyer, 1992). */
    private static double ess(double[][] chains) {
        int length = chains[0].length;
        double within = withinVariance(chains);
        double total = totalVariance(chains);
        double[] means = Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray();
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        double even = 1;
        for (int lag = 0; ; lag += 2) {
            even = lag == 0 ? even : 1 - (within - autocovariance(chains, means, lag)) / total;
            double odd = 1 - (within - autocovariance(chains, means, lag + 1)) / total;
            if (!(even + odd > 0) || lag + 1 >= length - 3) {
                break;
            }
            ceiling = Math.min(ceiling, even + odd);
            sum += ceiling;
        }
        double draws = (double) chains.length * length;
        double time = total > 0 ? -1 + 2 * sum + Math.max(even, 0) : Double.NaN;
        return draws / Math.max(time, 1 / StrictMath.log10(draws));
    }

    private static double autocovariance(double[][] chains, double[] means, int lag) {
        double sum = 0;
        for (int c = 0; c < chains.length; c++) {
            for (int i = lag; i < chains[c].length; i++) {
                sum += (chains[c][i] - means[c]) * (chains[c][i - lag] - means[c]);
            }
        }
        return sum / chains.length / chains[0].length;
    }

    private static double withinVariance(double[][] chains) {
        return StatUtils.mean(
                Arrays.stream(chains).mapToDouble(StatUtils::variance).toArray());
    }

    private static double totalVariance(double[][] chains) {
        double between = StatUtils.variance(
                Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
        return withinVariance(chains) * (chains[0].length - 1) / chains[0].length + between;
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator change) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(change).toArray())
                .toArray(double[][]::new);
    }
}
