package org.earshot.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earshot.statistics.Mean;
import org.earshot.statistics.RankTests;
import org.earshot.statistics.Score;
import org.earshot.statistics.Significance;

/**
 * Variants of the model compared over the same listeners.
 *
 * @param scores by listener, then by variant; there are at least two variants
 */
public record Comparison(int variants, List<List<Score>> scores) {
    /** What a difference in BIC says of a variant against a rival, with the limits of Kass and Raftery (1995). */
    public enum Evidence {
        AHEAD_OVER_10,
        AHEAD_2_TO_10,
        AHEAD_UP_TO_2,
        /** Within the Monte Carlo error. */
        UNDECIDED,
        BEHIND_UP_TO_2,
        BEHIND_2_TO_10,
        BEHIND_OVER_10;

        public static Evidence of(Score difference) {
            double size = Math.abs(difference.value());
            int steps = !difference.isDecided() ? 0 : size <= 2 ? 1 : size <= 10 ? 2 : 3;
            return values()[UNDECIDED.ordinal() + (difference.value() < 0 ? -steps : steps)];
        }

        public boolean isAhead() {
            return compareTo(UNDECIDED) < 0;
        }
    }

    /** Differences over the listeners: their mean, with its error from sampling listeners and from Monte Carlo. */
    public record Differences(List<Score> each) {
        public Mean mean() {
            return Mean.of(each, Score::value);
        }

        public Score average() {
            Score sum = Score.sum(each);
            return new Score(sum.value() / each.size(), sum.error() / each.size());
        }

        public long count(Evidence evidence) {
            return each.stream().map(Evidence::of).filter(evidence::equals).count();
        }

        public long wins() {
            return each.stream().map(Evidence::of).filter(Evidence::isAhead).count();
        }
    }

    /** A variant minus each listener's best, which is 0 where it is the best. */
    public Differences toBest(int variant) {
        return new Differences(toBestOther(variant).each().stream()
                .map(difference -> difference.value() < 0 ? Score.ZERO : difference)
                .toList());
    }

    /** A variant minus each listener's best of the others: negative where it wins, by its margin. */
    public Differences toBestOther(int variant) {
        return new Differences(scores.stream()
                .map(row -> row.get(variant)
                        .minus(others(variant)
                                .mapToObj(row::get)
                                .min(Comparator.comparingDouble(Score::value))
                                .orElseThrow()))
                .toList());
    }

    public Differences to(int rival, int variant) {
        return new Differences(scores.stream()
                .map(row -> variant == rival ? Score.ZERO : row.get(variant).minus(row.get(rival)))
                .toList());
    }

    /** The variant with the lowest mean; the first on a tie. */
    public int winner() {
        return lowest(others(-1));
    }

    /** The same among some. */
    public int best(IntPredicate among) {
        return lowest(others(-1).filter(among));
    }

    public int runnerUp() {
        return lowest(others(winner()));
    }

    public Significance friedman() {
        return RankTests.friedman(scores.stream()
                .map(row -> row.stream().mapToDouble(Score::value).toArray())
                .toList());
    }

    private int lowest(IntStream among) {
        return among.boxed()
                .min(Comparator.comparingDouble(
                        variant -> to(0, variant).average().value()))
                .orElseThrow();
    }

    private IntStream others(int variant) {
        return IntStream.range(0, variants).filter(other -> other != variant);
    }
}
