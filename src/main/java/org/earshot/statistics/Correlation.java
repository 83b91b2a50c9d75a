package org.earshot.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.util.CombinatoricsUtils;

/** Correlations, tested by Student's t with n − 2 degrees of freedom. Pairs with a missing value are left out. */
public final class Correlation {
    private static final int FEWEST_FOR_R = 3;

    /** Fewer ranks than this cannot reach p < 0.05 in any order, whatever the t approximation says. */
    private static final int FEWEST_FOR_RANKS = 5;

    private Correlation() {}

    public static Significance pearson(double[] x, double[] y) {
        return test("Pearson's test", where(x, y), where(y, x), FEWEST_FOR_R, 0);
    }

    public static Significance spearman(double[] x, double[] y) {
        double[] ranks = Ranks.of(where(x, y));
        // Two of the n! orders agree perfectly by chance, although the t approximation gives them p = 0.
        double leastP = 2 / CombinatoricsUtils.factorialDouble(ranks.length);
        return test("Spearman's test", ranks, Ranks.of(where(y, x)), FEWEST_FOR_RANKS, leastP);
    }

    private static Significance test(String name, double[] x, double[] y, int needed, double leastP) {
        int count = x.length;
        if (count < FEWEST_FOR_R) {
            return Significance.tooFew(name, count, needed, Double.NaN);
        }
        if (constant(x) || constant(y)) {
            return Significance.undefined(count, "no correlation: one side does not vary");
        }
        double r = Math.max(-1, Math.min(1, new PearsonsCorrelation().correlation(x, y)));
        if (count < needed) {
            return Significance.tooFew(name, count, needed, r);
        }
        return Significance.of(count, r, Math.max(leastP, Beta.regularizedBeta(1 - r * r, (count - 2) / 2.0, 0.5)));
    }

    private static boolean constant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    private static double[] where(double[] values, double[] partners) {
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i] + partners[i]))
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
