package org.earshot.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.study.check.AngleBin;
import org.junit.jupiter.api.Test;

class ReplicaRangeTest {
    private static final double[] REPLICAS =
            IntStream.rangeClosed(1, 199).asDoubleStream().toArray();

    @Test
    void theIntervalLeavesOutOneTwentieth() {
        assertThat(ReplicaRange.of(5, REPLICAS)).isEqualTo(new ReplicaRange(5, 100, 5, 195));
        assertThat(ReplicaRange.of(5, REPLICAS).isOutside()).isFalse();
        assertThat(ReplicaRange.of(4.9, REPLICAS).isOutside()).isTrue();
        assertThat(ReplicaRange.of(196, REPLICAS).isOutside()).isTrue();
    }

    @Test
    void whatIsMissingIsNotFlagged() {
        assertThat(ReplicaRange.of(Double.NaN, REPLICAS).isOutside()).isFalse();
        assertThat(ReplicaRange.of(1, new double[] {Double.NaN}).isOutside()).isFalse();
    }

    @Test
    void targetsOnTheEdgeOfTwoBinsFallAlikeOnBothSides() {
        double[] profile = AngleBin.profile(
                List.of(
                        new TargetAndResponse(Direction.of(45, 0), Direction.of(40, 0)),
                        new TargetAndResponse(Direction.of(-45, 0), Direction.of(-38, 0))),
                Cutoffs.DEFAULT);
        assertThat(IntStream.range(0, profile.length)
                        .filter(i -> !Double.isNaN(profile[i]))
                        .mapToObj(AngleBin.ALL::get))
                .containsExactly(new AngleBin(Metric.LATERAL_ERROR, -30), new AngleBin(Metric.LATERAL_ERROR, 30));
    }
}
