package org.earshot.model.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.earshot.model.metrics.Bootstrap.Interval;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.testing.Loop;
import org.junit.jupiter.api.Test;

/** Expected values are worked out by hand. */
class MetricsTest {
    private static TargetAndResponse trial(double lateral, double polar, double responseLateral, double responsePolar) {
        return new TargetAndResponse(
                Direction.ofLateralPolar(lateral, polar), Direction.ofLateralPolar(responseLateral, responsePolar));
    }

    private static void assertMetric(List<TargetAndResponse> trials, Metric metric, double expected) {
        assertThat(Metrics.of(trials, Cutoffs.DEFAULT).get(metric))
                .as(metric.column())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void subsetsGoByTheResponseAndIncludeTheirEdges() {
        List<TargetAndResponse> trials = List.of(
                trial(27, 0, 30, 40),
                trial(0, 260, 4, -70),
                trial(0, 0, 0, 90),
                trial(65, 0, 60, 0),
                trial(10, 0, 80, 0),
                trial(0, 0, 85, 0));
        assertMetric(trials, Metric.LATERAL_ERROR, Math.sqrt((9 + 16 + 0 + 25) / 4.0));
        assertMetric(trials, Metric.POLAR_ERROR, Math.sqrt((1600 + 900) / 2.0));
        assertMetric(trials, Metric.QUADRANT_ERROR, 100 / 3.0);
        assertMetric(trials, Metric.POLAR_BIAS, (40 + 30 + 90) / 3.0);
        assertMetric(trials, Metric.LATERAL_BIAS, (3 + 4 - 5 + 70 + 85) / 6.0);
        assertMetric(trials, Metric.LATERAL_SD, Math.sqrt((9 + 16 + 25 + 4900) / 5.0 - 14.4 * 14.4));
    }

    @Test
    void anExactReversalIsMinus180() {
        for (int polar = -60; polar <= 240; polar += 15) {
            assertMetric(List.of(trial(10, polar, 10, polar + 180)), Metric.POLAR_BIAS, -180);
        }
    }

    @Test
    void theCircularPolarBiasCountsEveryTrialAndGoesRoundTheBack() {
        assertThat(CircularPolarBias.of(List.of(trial(0, 0, 0, 160), trial(60, 0, 70, 180))))
                .isCloseTo(170, within(1e-9));
        assertThat(CircularPolarBias.of(List.of(trial(0, 0, 0, 170), trial(0, 0, 0, 210))))
                .isCloseTo(-170, within(1e-9));
        assertThat(CircularPolarBias.of(List.of(trial(0, 0, 0, 0), trial(0, 0, 0, 180))))
                .isNaN();
        assertThat(CircularPolarBias.of(List.of())).isNaN();
    }

    @Test
    void aMetricWithoutTrialsIsEmpty() {
        Metrics sideways = Metrics.of(List.of(trial(80, 0, 85, 0)), Cutoffs.DEFAULT);
        assertThat(Arrays.stream(Metric.values())
                        .filter(metric -> Double.isNaN(sideways.get(metric)))
                        .map(Metric::column))
                .containsExactly(
                        "lateral_error", "polar_error", "quadrant_error", "lateral_sd", "polar_bias", "polar_gain");
        assertThat(Metrics.of(List.of(), Cutoffs.DEFAULT).values()).containsOnly(Double.NaN);
    }

    @Test
    void theFirstConfusionClassThatFitsWins() {
        List<TargetAndResponse> trials = List.of(
                trial(0, 0, 0, 45),
                trial(0, 80, 0, 100),
                trial(0, 10, 0, 170),
                trial(0, 0, 45, 90),
                trial(0, 0, 46, 90));
        assertMetric(trials, Metric.PRECISION, 40);
        assertMetric(trials, Metric.FRONT_BACK, 20);
        assertMetric(trials, Metric.IN_CONE, 20);
        assertMetric(trials, Metric.OFF_CONE, 20);
    }

    @Test
    void theGainIgnoresConfusionsAndNeedsBothHalves() {
        List<TargetAndResponse> trials = new ArrayList<>();
        for (int polar = -30; polar <= 70; polar += 10) {
            trials.add(trial(0, polar, 0, 10 + 0.5 * polar));
        }
        // A reversal, a stray response in the correct half, and a target that is too far to the side.
        trials.addAll(List.of(trial(0, 0, 0, 180), trial(0, 20, 0, -60), trial(40, 60, 0, 70)));
        assertThat(Metrics.of(trials, Cutoffs.DEFAULT).get(Metric.POLAR_GAIN)).isNaN();
        for (int polar = 120; polar <= 200; polar += 20) {
            trials.add(trial(0, polar, 0, 18 + 0.9 * polar));
        }
        assertMetric(trials, Metric.POLAR_GAIN, 0.7);
    }

    private static List<TargetAndResponse> scattered(int trials, double bias, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, trials)
                .mapToObj(i -> trial(0, 0, bias + 5 * random.nextGaussian(), 0))
                .toList();
    }

    private static Bootstrap bootstrap(List<List<TargetAndResponse>> people, int resamples) {
        return new Bootstrap(people, Cutoffs.DEFAULT, resamples, Noise.of(1, "test"));
    }

    private static double width(Interval interval) {
        return interval.upper().get(Metric.LATERAL_BIAS) - interval.lower().get(Metric.LATERAL_BIAS);
    }

    @Test
    void theIntervalOfAMeanIsThatOfTheNormalTheory() {
        List<TargetAndResponse> trials = scattered(400, 3, 1);
        Metrics metrics = Metrics.of(trials, Cutoffs.DEFAULT);
        double error = metrics.get(Metric.LATERAL_SD) / Math.sqrt(400);
        Interval interval = bootstrap(List.of(trials), 10_000).now();
        double mean = metrics.get(Metric.LATERAL_BIAS);
        assertThat(interval.lower().get(Metric.LATERAL_BIAS)).isCloseTo(mean - 1.96 * error, within(0.1 * error));
        assertThat(interval.upper().get(Metric.LATERAL_BIAS)).isCloseTo(mean + 1.96 * error, within(0.1 * error));
        assertThat(interval.lower().get(Metric.POLAR_GAIN)).isNaN();
    }

    @Test
    void differencesBetweenPeopleWidenAPooledInterval() {
        List<List<TargetAndResponse>> people = IntStream.range(0, 8)
                .mapToObj(i -> scattered(100, 4 * i - 14, i))
                .toList();
        // The biases have a standard deviation of 9.17°, so their mean has an error of 3.24°.
        assertThat(width(bootstrap(people, 2000).now())).isCloseTo(2 * 1.96 * 3.24, within(1.0));
    }

    @Test
    void tasksGiveTheSameDigitsAsOneThread() {
        Bootstrap bootstrap = bootstrap(Collections.nCopies(2, scattered(2000, 0, 1)), 5100);
        assertThat(width(Loop.run(bootstrap.plan()))).isEqualTo(width(bootstrap.now()));
    }
}
