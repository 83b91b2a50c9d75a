package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    /** Beside a trial without error, one that counts gives half its own. At 40° to the side, errors count to 76.7°. */
    @ParameterizedTest
    @CsvSource({"0, 0, 40, 20", "0, 0, 46, 0", "40, 10, -60, -35", "40, 0, 80, 0", "45, 0, 20, 0", "0, 260, -80, 10"})
    void theLocalPolarBiasLeavesOutConfusionsAndTheSides(double lateral, double target, double response, double bias) {
        List<TargetAndResponse> trials = List.of(
                new TargetAndResponse(Direction.FRONT, Direction.FRONT),
                new TargetAndResponse(
                        Direction.ofLateralPolar(0, target), Direction.ofLateralPolar(lateral, response)));
        assertThat(Measure.localPolarBias(trials)).isCloseTo(bias, within(1e-9));
    }
}
