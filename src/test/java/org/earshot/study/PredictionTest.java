package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Cutoffs;
import org.earshot.model.Metric;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Pointing;
import org.junit.jupiter.api.Test;

class PredictionTest {
    private static final double[] REPLICAS =
            IntStream.rangeClosed(1, 199).asDoubleStream().toArray();

    @Test
    void theIntervalLeavesOutOneTwentieth() {
        assertThat(Prediction.of(5, REPLICAS)).isEqualTo(new Prediction(5, 100, 5, 195));
        assertThat(Prediction.of(5, REPLICAS).isOutside()).isFalse();
        assertThat(Prediction.of(4.9, REPLICAS).isOutside()).isTrue();
        assertThat(Prediction.of(196, REPLICAS).isOutside()).isTrue();
    }

    @Test
    void whatIsMissingIsNotFlagged() {
        assertThat(Prediction.of(Double.NaN, REPLICAS).isOutside()).isFalse();
        assertThat(Prediction.of(1, new double[] {Double.NaN}).isOutside()).isFalse();
    }

    @Test
    void targetsOnTheEdgeOfTwoBinsFallAlikeOnBothSides() {
        double[] profile = AngleBin.profile(
                List.of(
                        new Pointing(Direction.of(45, 0), Direction.of(40, 0)),
                        new Pointing(Direction.of(-45, 0), Direction.of(-38, 0))),
                Cutoffs.DEFAULT);
        assertThat(IntStream.range(0, profile.length)
                        .filter(i -> !Double.isNaN(profile[i]))
                        .mapToObj(AngleBin.ALL::get))
                .containsExactly(new AngleBin(Metric.LATERAL_ERROR, -30), new AngleBin(Metric.LATERAL_ERROR, 30));
    }
}
