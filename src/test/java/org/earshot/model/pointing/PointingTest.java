package org.earshot.model.pointing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointingTest {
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
        Pointing pointing = Pointing.of(Parameters.of(1, 1, kappa).with(Parameter.LAPSE, lapse), null);
        Direction aim = Direction.of(130, elevation);
        UniformRandomProvider random = Noise.of(1, "motor").generator();
        List<Direction> responses = IntStream.range(0, 40_000)
                .mapToObj(i -> pointing.draw(aim, random))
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
        Pointing pointing = Pointing.of(Parameters.of(1, 1, MotorNoise.kappa(0)), null);
        assertThat(pointing.draw(aim, Noise.of(1, "motor").generator()).angleTo(aim))
                .isLessThan(1e-9);
    }

    /**
     * Over cells of the sphere that are fine near the planes, the density must sum to 1, and hold as much as the draws do
     * in each of 64 regions: on, beside and far from each plane, on either side.
     */
    @ParameterizedTest
    @CsvSource({
        "0.1, 1000, 1000, 1000, 5, 40, 20",
        "0.1, 0.1, 0.1, 0.1, 0.3, 40, 20",
        "30, 25, 150, 30, 1.2, 12, 9",
        "30, 0, 150, 0, 5, 200, -40",
        "5, 1000, 0.1, 300, 0.3, 90, 0",
        "1000, 1000, 1000, 1000, 0.3, 3, 2",
        "1000, 10, 1000, 0.1, 5, 5, 87"
    })
    void theDensityIntegratesToOneAndAgreesWithTheDraws(
            double kappa,
            double frontal,
            double median,
            double horizon,
            double plane,
            double azimuth,
            double elevation) {
        Parameters parameters = Parameters.of(1, 1, kappa)
                .with(Parameter.LAPSE, 0.03)
                .with(Parameter.PULL_FRONTAL, frontal)
                .with(Parameter.PULL_MEDIAN, median)
                .with(Parameter.PULL_HORIZON, horizon)
                .with(Parameter.SIGMA_PLANE, plane);
        PointingFromGrid pointing =
                new PointingFromGrid(Directions.of(List.of(Direction.of(azimuth, elevation))), parameters, null);
        double edge = Math.sin(Math.toRadians(plane));
        double[] exact = new double[64];
        // The six faces of a cube meet no plane in a corner, and the sinh crowds their cells towards the planes.
        int steps = 120;
        for (int face = 0; face < 6; face++) {
            for (int i = -steps; i < steps; i++) {
                for (int k = -steps; k < steps; k++) {
                    double[] v = new double[3];
                    v[face % 3] = face < 3 ? 1 : -1;
                    v[(face + 1) % 3] = crowded(i + 0.5, steps);
                    v[(face + 2) % 3] = crowded(k + 0.5, steps);
                    double area = (crowded(i + 1, steps) - crowded(i, steps))
                            * (crowded(k + 1, steps) - crowded(k, steps))
                            / Math.pow(v[0] * v[0] + v[1] * v[1] + v[2] * v[2], 1.5);
                    Direction place = Direction.along(v[0], v[1], v[2]);
                    exact[region(place, edge)] += area * pointing.density(place, new int[1], new double[] {1});
                }
            }
        }
        double[] drawn = new double[64];
        UniformRandomProvider random = Noise.of(1, "planes").generator();
        int draws = 60_000;
        IntStream.range(0, draws).forEach(i -> drawn[region(pointing.draw(0, random), edge)] += 1.0 / draws);
        assertThat(Arrays.stream(exact).sum()).isCloseTo(1, within(0.002));
        assertThat(drawn).containsExactly(exact, within(0.012));
    }

    private static double crowded(double step, int steps) {
        return Math.sinh(5 * step / steps) / Math.sinh(5);
    }

    private static int region(Direction place, double edge) {
        int region = 0;
        for (double coordinate : new double[] {place.x(), place.y(), place.z()}) {
            region = 4 * region + (coordinate < 0 ? 0 : 2) + (Math.abs(coordinate) < edge ? 0 : 1);
        }
        return region;
    }

    @ParameterizedTest
    @CsvSource({"0.1", "8", "1000"})
    void choicesHaveProbabilitiesThatSumToOneAndAgreeWithTheDraws(double kappa) {
        List<Direction> set =
                IntStream.range(0, 7).mapToObj(i -> Direction.of(15 * i, 0)).toList();
        PointingFromGrid pointing = new PointingFromGrid(
                Directions.of(List.of(Direction.of(37.4, 50))),
                Parameters.of(1, 1, kappa).with(Parameter.LAPSE, 0.1),
                new ResponseSet(set));
        double[] exact = set.stream()
                .mapToDouble(choice -> pointing.density(choice, new int[1], new double[] {1}))
                .toArray();
        double[] drawn = new double[set.size()];
        UniformRandomProvider random = Noise.of(1, "choices").generator();
        IntStream.range(0, 40_000).forEach(i -> drawn[set.indexOf(pointing.draw(0, random))] += 1 / 40_000.0);
        assertThat(Arrays.stream(exact).sum()).isCloseTo(1, within(1e-6));
        assertThat(drawn).containsExactly(exact, within(0.01));
    }

    @Test
    void gainsStretchTheAimBeforeItIsBiased() {
        Directions estimates = Directions.of(List.of(Direction.of(45, 0), Direction.of(180, 45)));
        Directions aims = Aim.of(
                estimates,
                Parameters.DEFAULT
                        .with(Parameter.GAIN_LATERAL, Math.sqrt(3))
                        .with(Parameter.GAIN_ELEVATION, 1 / Math.sqrt(3))
                        .with(Parameter.BIAS_ELEVATION, 2));
        assertThat(aims.get(0).angleTo(Direction.of(60, 2))).isLessThan(1e-9);
        assertThat(aims.get(1).angleTo(Direction.of(180, 32))).isLessThan(1e-9);
    }

    @Test
    void aBiasMovesTheAimLeftAndUp() {
        Directions estimates = Directions.of(List.of(Direction.ofLateralPolar(10, 160), Direction.of(0, 90)));
        Direction left = Aim.of(estimates, Parameters.DEFAULT.with(Parameter.BIAS_LATERAL, 5))
                .get(0);
        assertThat(left.angleTo(Direction.ofLateralPolar(15, 160))).isLessThan(1e-9);
        Directions up = Aim.of(estimates, Parameters.DEFAULT.with(Parameter.BIAS_ELEVATION, 5));
        assertThat(up.get(0).elevation() - estimates.get(0).elevation()).isCloseTo(5, within(1e-9));
        assertThat(up.get(1).elevation()).isCloseTo(85, within(1e-6));
    }
}
