package org.earshot.study.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.statistics.ReplicaRange;
import org.earshot.work.Records;
import org.junit.jupiter.api.Test;

class CheckedMetricTest {
    @Test
    void habitsAreMeasuredAsDefined() {
        List<TargetAndResponse> level = List.of(trial(0, 0, 3, 0), trial(180, 0, 1, 0), trial(60, 0, 90, 0));
        assertThat(value(CheckedMetric.MEDIAN_PLANE_LATERAL_ERROR, level)).isCloseTo(Math.sqrt(5), within(1e-9));
        assertThat(value(CheckedMetric.LATERAL_GAIN, level)).isCloseTo(88 / 60.0, within(1e-9));
        assertThat(value(CheckedMetric.ELEVATION_GAIN, level)).isNaN();
        assertThat(value(CheckedMetric.ON_HORIZONTAL_PLANE, level)).isEqualTo(100);
        assertThat(List.of(CheckedMetric.FRONT_BACK, CheckedMetric.ON_FRONTAL_PLANE, CheckedMetric.ON_MEDIAN_PLANE))
                .allSatisfy(metric -> assertThat(value(metric, level)).isCloseTo(100 / 3.0, within(1e-9)));

        List<TargetAndResponse> upright = List.of(trial(40, 0, 40, 10), trial(40, 60, 40, 40));
        assertThat(value(CheckedMetric.ELEVATION_GAIN, upright)).isCloseTo(0.5, within(1e-9));
        assertThat(value(CheckedMetric.MEDIAN_PLANE_LATERAL_ERROR, upright)).isNaN();
    }

    @Test
    void countsThatAreAddedGiveThePercentilesOfAllResponses() {
        ResponseCounts.Band band = counts(-20).plus(counts(30)).band();
        assertThat(new double[] {band.target(), band.lower(), band.median(), band.upper()})
                .containsExactly(new double[] {31, -15, 30, 75}, within(1e-9));
    }

    @Test
    void aResultThatTheFirstReleaseStoredStillOpens() {
        List<ReplicaRange> five = Collections.nCopies(5, new ReplicaRange(1, 2, 0, 3));
        byte[] stored = Records.encode(Map.of("metrics", five, "profile", List.of(), "warnings", List.of()));
        PredictiveCheck.Result result = Records.decode(stored, PredictiveCheck.Result.class);
        assertThat(result.of(CheckedMetric.POLAR_BIAS)).isEqualTo(five.get(4));
        assertThat(result.bands()).isEmpty();
    }

    /** Of the lateral angles of 50 responses, one in each degree. */
    private static ResponseCounts counts(int from) {
        List<TargetAndResponse> trials = IntStream.range(from, from + 50)
                .mapToObj(azimuth -> trial(31, 0, azimuth + 0.5, 0))
                .toList();
        return ResponseCounts.of(trials, Cutoffs.DEFAULT).get(0);
    }

    private static double value(CheckedMetric metric, List<TargetAndResponse> trials) {
        return CheckedMetric.of(trials, Cutoffs.DEFAULT)[metric.ordinal()];
    }

    private static TargetAndResponse trial(double azimuth, double elevation, double toAzimuth, double toElevation) {
        return new TargetAndResponse(Direction.of(azimuth, elevation), Direction.of(toAzimuth, toElevation));
    }
}
