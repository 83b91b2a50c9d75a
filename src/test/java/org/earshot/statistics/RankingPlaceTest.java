package org.earshot.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class RankingPlaceTest {
    @Test
    void tiesDoNotChainAndMissingCostsAreLeftOut() {
        List<RankingPlace<Double>> standings = RankingPlace.of(
                List.of(3.0, Double.NaN, 9.0, 0.0, 1.5), cost -> cost, (worse, better) -> new Score(worse - better, 1));
        assertThat(standings)
                .extracting(
                        RankingPlace::item,
                        RankingPlace::rank,
                        RankingPlace::bestRank,
                        RankingPlace::worstRank,
                        RankingPlace::tied)
                .containsExactly(
                        tuple(0.0, 1, 1, 2, true),
                        tuple(1.5, 2, 1, 3, true),
                        tuple(3.0, 3, 2, 3, true),
                        tuple(9.0, 4, 4, 4, false));
    }
}
