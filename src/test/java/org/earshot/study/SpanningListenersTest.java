package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.earshot.cues.CueKind;
import org.earshot.inference.FitSettings;
import org.earshot.model.Parameters;
import org.earshot.statistics.Correlation;
import org.junit.jupiter.api.Test;

class SpanningListenersTest {
    @Property(tries = 10, seed = "1")
    void thePapersDesignIsUncorrelatedForAnySeed(@ForAll long seed) {
        double[] motor = column(seed, Parameters::sigmaMotor);
        double[] spectral = column(seed, Parameters::sigmaSpectral);
        double[] prior = column(seed, Parameters::sigmaPrior);
        assertThat(List.of(
                        Correlation.pearson(motor, spectral),
                        Correlation.pearson(motor, prior),
                        Correlation.pearson(spectral, prior)))
                .allMatch(test -> Math.abs(test.statistic()) < 0.1);
    }

    @Test
    void motorNoiseIsSpreadEvenlyAndTheOthersLogarithmically() {
        double[] motor =
                Arrays.stream(column(1, Parameters::sigmaMotor)).sorted().toArray();
        double[] spectral =
                Arrays.stream(column(1, Parameters::sigmaSpectral)).sorted().toArray();
        double[] prior =
                Arrays.stream(column(1, Parameters::sigmaPrior)).sorted().toArray();
        for (int i = 0; i < 28; i++) {
            assertThat(motor[i]).isCloseTo(5 + 11 * i / 27.0, within(1e-6));
            assertThat(spectral[i]).isCloseTo(2 * Math.pow(7.5, i / 27.0), within(1e-9));
            assertThat(prior[i]).isCloseTo(5 * Math.pow(18, i / 27.0), within(1e-9));
        }
    }

    private static double[] column(long seed, ToDoubleFunction<Parameters> parameter) {
        return SpanningListeners.of(28, FitSettings.USUAL, Parameters.DEFAULT, CueKind.AMPLITUDE, seed).stream()
                .mapToDouble(parameter)
                .toArray();
    }
}
