package org.earshot.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotorTest {
    /** From SciPy: degrees(sqrt(-2 * log(i1e(k) / i0e(k)))). */
    @ParameterizedTest
    @CsvSource({
        "0.1, 140.2747886781",
        "2, 48.6075638833",
        "23.31, 11.9991565406",
        "29.9, 10.5682488484",
        "30.1, 10.5324668313",
        "1000, 1.8123049577"
    })
    void sigmaAndKappaConvertBothWays(double kappa, double sigma) {
        assertThat(MotorNoise.sigma(kappa)).isCloseTo(sigma, withinPercentage(1e-6));
        assertThat(MotorNoise.kappa(sigma)).isCloseTo(kappa, withinPercentage(1e-5));
    }

    /** The mean cosine of a von Mises–Fisher draw is coth κ − 1/κ, and that of a lapse is 0. */
    @ParameterizedTest
    @CsvSource({"0.1, 0, 40", "2, 0, 90", "30, 0.25, -10", "1000, 0, 75"})
    void responsesScatterEvenlyAroundTheAim(double kappa, double lapse, double elevation) {
        Motor motor = new Motor(Parameters.of(1, 1, kappa).with(Parameter.LAPSE, lapse));
        Direction aim = Direction.of(130, elevation);
        UniformRandomProvider random = Noise.of(1, "motor").generator();
        List<Direction> responses = IntStream.range(0, 40_000)
                .mapToObj(i -> motor.respond(aim, random))
                .toList();
        double length = (1 - lapse) * (1 / Math.tanh(kappa) - 1 / kappa);
        for (Direction axis : List.of(Direction.FRONT, Direction.of(90, 0), Direction.of(0, 90))) {
            assertThat(responses.stream().mapToDouble(axis::dot).average().orElseThrow())
                    .isCloseTo(length * aim.dot(axis), within(kappa > 100 ? 0.001 : 0.012));
        }
    }

    @Test
    void withoutMotorNoiseTheResponseIsTheAim() {
        Direction aim = Direction.of(20, 30);
        Motor motor = new Motor(Parameters.of(1, 1, MotorNoise.kappa(0)));
        assertThat(motor.respond(aim, Noise.of(1, "motor").generator()).angleTo(aim))
                .isLessThan(1e-9);
    }

    @Test
    void aBiasMovesTheAimLeftAndUp() {
        Directions estimates = Directions.of(List.of(Direction.ofLateralPolar(10, 160), Direction.of(0, 90)));
        Direction left = new Motor(Parameters.DEFAULT.with(Parameter.BIAS_LATERAL, 5))
                .aims(estimates)
                .get(0);
        assertThat(left.angleTo(Direction.ofLateralPolar(15, 160))).isLessThan(1e-9);
        Directions up = new Motor(Parameters.DEFAULT.with(Parameter.BIAS_ELEVATION, 5)).aims(estimates);
        assertThat(up.get(0).elevation() - estimates.get(0).elevation()).isCloseTo(5, within(1e-9));
        assertThat(up.get(1).elevation()).isCloseTo(85, within(1e-6));
    }
}
