package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.earshot.statistics.Score;
import org.earshot.study.Comparison.Evidence;
import org.junit.jupiter.api.Test;

/** Every score has an error of 0.5, so every difference has one of 0.71. */
class ComparisonTest {
    private static final Comparison COMPARISON =
            new Comparison(3, List.of(row(120, 100, 105), row(200, 200.5, 230), row(52, 51, 49.5)));

    @Test
    void differencesToEachListenersBestAreNeverNegative() {
        assertThat(COMPARISON.toBest(0).each()).extracting(Score::value).containsExactly(20.0, 0.0, 2.5);
        assertThat(COMPARISON.toBest(0).mean().value()).isEqualTo(7.5);
        assertThat(COMPARISON.toBest(0).average().error()).isCloseTo(1 / 3.0, within(1e-12));
    }

    @Test
    void aDifferenceWithinItsErrorIsNoWin() {
        assertThat(COMPARISON.toBestOther(0).each())
                .extracting(Evidence::of)
                .containsExactly(Evidence.BEHIND_OVER_10, Evidence.UNDECIDED, Evidence.BEHIND_2_TO_10);
        assertThat(COMPARISON.toBestOther(1).each())
                .extracting(Evidence::of)
                .containsExactly(Evidence.AHEAD_2_TO_10, Evidence.UNDECIDED, Evidence.BEHIND_UP_TO_2);
        assertThat(COMPARISON.toBestOther(0).wins()).isZero();
        assertThat(COMPARISON.to(0, 1).wins()).isEqualTo(2);
        assertThat(COMPARISON.to(0, 0).average()).isEqualTo(new Score(0, 0));
    }

    @Test
    void theLimitsOfAClassBelongToTheWeakerOne() {
        assertThat(Evidence.of(new Score(2, 0))).isEqualTo(Evidence.BEHIND_UP_TO_2);
        assertThat(Evidence.of(new Score(-10, 0))).isEqualTo(Evidence.AHEAD_2_TO_10);
        assertThat(Evidence.of(new Score(-30, Double.NaN))).isEqualTo(Evidence.UNDECIDED);
    }

    @Test
    void theWinnerHasTheLowestMean() {
        assertThat(COMPARISON.winner()).isEqualTo(1);
        assertThat(COMPARISON.runnerUp()).isEqualTo(0);
    }

    private static List<Score> row(double... values) {
        return Arrays.stream(values).mapToObj(value -> new Score(value, 0.5)).toList();
    }
}
