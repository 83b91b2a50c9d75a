package org.earshot.statistics;

import java.util.Arrays;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/** Ranks from 1, where tied values share their mean rank. */
final class Ranks {
    private Ranks() {}

    /** Adding 0 turns −0 into 0, which the ranking would tell apart. */
    static double[] of(double[] values) {
        return values.length == 0
                ? values
                : new NaturalRanking(TiesStrategy.AVERAGE)
                        .rank(Arrays.stream(values).map(value -> value + 0.0).toArray());
    }
}
