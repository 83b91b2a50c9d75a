package org.earshot.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * An item's place in a ranking, counted from 1. Ties do not chain: the ranks that an item could have come from how many
 * others are surely ahead of it and surely behind it.
 *
 * @param behind how much worse it is than the first
 */
public record RankingPlace<T>(T item, int rank, int bestRank, int worstRank, Score behind) {
    /** A gap of no more than this many standard errors is a tie. */
    public static final int TIE = 2;

    /**
     * Lowest cost first; equal costs keep their order, and an item whose cost is NaN is left out.
     *
     * @param gap the first item's cost minus the second's, with its Monte Carlo error
     */
    public static <T> List<RankingPlace<T>> of(List<T> items, ToDoubleFunction<T> cost, BiFunction<T, T, Score> gap) {
        List<T> sorted = items.stream()
                .filter(item -> !Double.isNaN(cost.applyAsDouble(item)))
                .sorted(Comparator.comparingDouble(cost))
                .toList();
        int[] ahead = new int[sorted.size()];
        int[] behind = new int[sorted.size()];
        for (int worse = 1; worse < sorted.size(); worse++) {
            for (int better = 0; better < worse; better++) {
                Score between = gap.apply(sorted.get(worse), sorted.get(better));
                if (between.value() > TIE * between.error()) {
                    ahead[worse]++;
                    behind[better]++;
                }
            }
        }
        List<RankingPlace<T>> standings = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Score toFirst = i == 0 ? Score.ZERO : gap.apply(sorted.get(i), sorted.get(0));
            standings.add(new RankingPlace<>(sorted.get(i), i + 1, ahead[i] + 1, sorted.size() - behind[i], toFirst));
        }
        return standings;
    }

    public boolean tied() {
        return bestRank < worstRank;
    }
}
