package org.earshot.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * Tests of repeated measures by rank, with the conventions of SciPy 1.17. Hipparchus has no Friedman test, and its
 * signed-rank test does not allow for ties in its variance.
 */
public final class RankTests {
    /** With fewer differences, even all of one sign do not reach p < 0.05. */
    private static final int FEWEST_DIFFERENCES = 6;

    /** With fewer, χ² is no guide to Friedman's statistic. */
    private static final int FEWEST_BLOCKS = 5;

    private static final int MOST_EXACT = 50;
    private static final int MOST_EXACT_WITH_TIES = 13;

    private RankTests() {}

    /**
     * Wilcoxon's signed-rank test that differences centre on 0. Zeros and missing values are dropped. The statistic is
     * the smaller rank sum; p is exact for small samples, and otherwise normal without a continuity correction.
     */
    public static Significance wilcoxon(double[] differences) {
        double[] present =
                Arrays.stream(differences).filter(d -> !Double.isNaN(d)).toArray();
        double[] signed = Arrays.stream(present).filter(d -> d != 0).toArray();
        int count = signed.length;
        if (count == 0 && present.length >= FEWEST_DIFFERENCES) {
            return Significance.undefined(count, "no Wilcoxon test: every difference is 0");
        }
        if (count < FEWEST_DIFFERENCES) {
            return Significance.tooFew("Wilcoxon's test", count, FEWEST_DIFFERENCES, Double.NaN);
        }
        double[] ranks = Ranks.of(Arrays.stream(signed).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double positive = IntStream.range(0, count)
                .filter(i -> signed[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double smaller = Math.min(positive, total - positive);
        boolean tied = Arrays.stream(ranks).distinct().count() < present.length;
        if (present.length <= (tied ? MOST_EXACT_WITH_TIES : MOST_EXACT)) {
            return Significance.of(count, smaller, 2 * exactTail(ranks, smaller));
        }
        double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4;
        return Significance.of(count, smaller, Erf.erfc((total / 2 - smaller) / Math.sqrt(2 * variance)));
    }

    /**
     * Friedman's test that conditions rank alike, as χ² with one degree of freedom fewer than conditions, corrected for
     * ties.
     *
     * @param listeners each one's value under every condition; those with a missing value are left out
     */
    public static Significance friedman(List<double[]> listeners) {
        List<double[]> ranked = listeners.stream()
                .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
                .map(Ranks::of)
                .toList();
        if (ranked.size() < FEWEST_BLOCKS) {
            return Significance.tooFew("Friedman's test", ranked.size(), FEWEST_BLOCKS, Double.NaN);
        }
        int conditions = ranked.get(0).length;
        double[] sums = new double[conditions];
        double squares = 0;
        for (double[] ranks : ranked) {
            for (int i = 0; i < conditions; i++) {
                double centred = ranks[i] - (conditions + 1) / 2.0;
                sums[i] += centred;
                squares += centred * centred;
            }
        }
        if (squares == 0) {
            return Significance.undefined(ranked.size(), "no Friedman test: the variants tie for every listener");
        }
        double statistic =
                (conditions - 1) * Arrays.stream(sums).map(sum -> sum * sum).sum() / squares;
        return Significance.of(
                ranked.size(), statistic, Gamma.regularizedGammaQ((conditions - 1) / 2.0, statistic / 2));
    }

    /** The share of all choices of signs whose rank sum is at most this. Doubled ranks are whole numbers. */
    private static double exactTail(double[] ranks, double sum) {
        double[] shares = new double[(int) (2 * sum) + 1];
        shares[0] = 1;
        for (double rank : ranks) {
            int step = (int) (2 * rank);
            for (int i = shares.length - 1; i >= 0; i--) {
                shares[i] = (shares[i] + (i >= step ? shares[i - step] : 0)) / 2;
            }
        }
        return Arrays.stream(shares).sum();
    }
}
