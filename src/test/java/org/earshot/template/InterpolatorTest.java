package org.earshot.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.earshot.cues.CueSet;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InterpolatorTest {
    private static final Directions GRID = Directions.fibonacci(300);

    @Test
    void harmonicsAreOrthonormal() {
        int points = 20_000;
        double[][] gram = new Harmonics(6).gram(Directions.fibonacci(points));
        for (int i = 0; i < gram.length; i++) {
            for (int j = i; j < gram.length; j++) {
                assertThat(gram[i][j] * 4 * Math.PI / points).isCloseTo(i == j ? 1 : 0, within(1e-4));
            }
        }
    }

    @Test
    void theDualFormGivesThePrimalsValues() {
        CueSet cues = smooth(random(70, 1));
        KnownCues samples = new KnownCues(cues.directions(), cues.values());
        double[][] primal = HarmonicFit.primal(samples, 12, Penalty.STANDARD).at(GRID);
        double[][] dual = HarmonicFit.dual(samples, 12, Penalty.STANDARD).at(GRID);
        for (int i = 0; i < GRID.size(); i++) {
            assertThat(dual[i]).containsExactly(primal[i], within(1e-9));
        }
    }

    @Property(tries = 20, seed = "1")
    void theConditionNumberIsThatOfAFullDecomposition(
            @ForAll @IntRange(min = 5, max = 300) int count, @ForAll @IntRange(max = 11) int order) {
        Directions directions = random(count, order);
        DMatrixRMaj rows = new DMatrixRMaj(new Harmonics(order).rows(directions, 0, count));
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(rows, rows, null);
        for (int i = 0; i < normal.numRows; i++) {
            normal.add(i, i, Penalty.STANDARD.at(Harmonics.orderOf(i)));
        }
        assertThat(Conditioning.of(directions, order, Penalty.STANDARD))
                .isCloseTo(NormOps_DDRM.conditionP2(normal), withinPercentage(0.001));
    }

    @Property(tries = 10, seed = "2")
    void theStableOrderIsTheLastBeforeTheFirstUnstableOne(@ForAll @IntRange(min = 4, max = 900) int count) {
        Directions directions = random(count, count);
        int order = 0;
        while (Conditioning.of(directions, order + 1, Penalty.STANDARD) <= Conditioning.STABLE) {
            order++;
        }
        assertThat(Conditioning.stableOrder(directions, 35)).isEqualTo(order);
        assertThat(Conditioning.stableOrder(directions, 2)).isEqualTo(Math.min(2, order));
    }

    @ParameterizedTest
    @EnumSource(names = {"BARUMERLI2023", "BARUMERLI2023_UNTRUNCATED", "SH", "SHMAX", "BARYCENTRIC"})
    void aSmoothFieldIsReproducedEvenBelowTheMeasurements(Interpolation interpolation) {
        Template template =
                template(rings(10, -45, -35, -25, -15, -5, 5, 15, 25, 35, 45, 55, 65, 75, 90), interpolation);
        CueSet truth = smooth(template.grid());
        for (int i = 0; i < template.grid().size(); i++) {
            assertThat(template.values()[i]).containsExactly(truth.values()[i], within(0.2));
        }
        assertThat(template.grid().size()).isEqualTo(interpolation == Interpolation.BARUMERLI2023 ? 256 : 300);
    }

    @Property(tries = 40, seed = "3")
    void anySparseGridGivesAFiniteTemplateOrARefusal(
            @ForAll @IntRange(min = 1, max = 30) int count, @ForAll Interpolation interpolation, @ForAll long seed) {
        try {
            for (double[] row : template(random(count, seed), interpolation).values()) {
                assertThat(IntStream.range(0, row.length)).allMatch(cue -> Double.isFinite(row[cue]));
            }
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("--interpolation");
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NONE", "NEAREST"})
    void directionsThatDoNotSurroundTheListenerAreRefused(Interpolation interpolation) {
        Directions front = only(rings(10, -30, 0, 30, 60), direction -> direction.x() > -1e-9);
        assertThatThrownBy(() -> template(front, interpolation)).hasMessageContaining("between azimuths 90° and 270°");
        assertThatThrownBy(() -> template(rings(10, 0), interpolation)).hasMessageContaining("elevation of 0°");
        assertThatThrownBy(() -> template(rings(10, 30), interpolation)).hasMessageContaining("elevation of 30°");
        assertThatThrownBy(() -> template(rings(10, -60, -30, 0), interpolation))
                .hasMessageContaining("from -60° to 0°");
        assertThat(template(front, Interpolation.NONE).grid()).isSameAs(front);
    }

    @Test
    void twoPlanesCarryAllButBarumerli2023() {
        Stream<Direction> median =
                IntStream.range(1, 36).filter(i -> i != 18).mapToObj(i -> Direction.ofLateralPolar(0, 10 * i));
        Directions planes = Directions.of(
                Stream.concat(rings(10, 0).toList().stream(), median).toList());
        assertThatThrownBy(() -> template(planes, Interpolation.BARUMERLI2023)).hasMessageContaining("two planes");
        assertThat(template(planes, Interpolation.SHMAX).values()).hasNumberOfRows(300);
        assertThat(template(planes, Interpolation.SH).warnings()).anyMatch(w -> w.contains("only to order 1"));
    }

    @Test
    void extrapolationFromAHighCapIsWarnedOf() {
        Directions cap = rings(20, 40, 55, 70);
        assertThat(template(cap, Interpolation.SHMAX).warnings()).anyMatch(w -> w.contains("too one-sided"));
        assertThat(template(cap, Interpolation.BARUMERLI2023_UNTRUNCATED).warnings())
                .anyMatch(w -> w.contains("outside a band's measured range"));
    }

    @Test
    void theInterpolationThatAWarningNamesDoesNotStray() {
        Directions cap = rings(20, 40, 55, 70);
        String warning = template(cap, Interpolation.BARUMERLI2023_UNTRUNCATED).warnings().stream()
                .filter(w -> w.contains("extrapolates badly"))
                .findFirst()
                .orElseThrow();
        assertThat(Arrays.stream(Interpolation.values())
                        .filter(other -> warning.contains("--interpolation " + other.word() + ",")))
                .singleElement()
                .satisfies(named ->
                        assertThat(template(cap, named).warnings()).noneMatch(w -> w.contains("extrapolates badly")));
    }

    @Test
    void aLargeGapIsWarnedOfButNotTheUsualCapBelow() {
        Directions usual = rings(30, -30, 0, 30, 60, 90);
        assertThat(template(usual, Interpolation.BARYCENTRIC).warnings()).isEmpty();
        assertThat(CoverageWarning.of(usual)).isEmpty();
        Directions topless = rings(10, -30, 0, 30);
        assertThat(template(topless, Interpolation.BARYCENTRIC).warnings())
                .anyMatch(w -> w.contains("elevation 85° is 55° from the nearest"));
        assertThat(CoverageWarning.of(topless).orElseThrow()).contains("large regions were not measured");
    }

    @Test
    void nearestCopiesFromOneRingAndWarnsBeyondTenDegrees() {
        CueSet ring = smooth(rings(20, 0));
        Template fine = Interpolator.template(ring, Interpolation.NEAREST, rings(1, 0), null);
        assertThat(fine.warnings()).isEmpty();
        assertThat(fine.values()[30]).as("a tie goes to the first").isEqualTo(ring.values()[1]);
        assertThat(fine.values()[31]).isEqualTo(ring.values()[2]);
        assertThat(Interpolator.template(ring, Interpolation.NEAREST, rings(20, 0, 11), null)
                        .warnings())
                .singleElement()
                .asString()
                .contains("18 of the 36 grid points", "is 11° from");
        assertThat(Interpolation.ALL).doesNotContain(Interpolation.NEAREST);
    }

    private static Template template(Directions measured, Interpolation interpolation) {
        return Interpolator.template(smooth(measured), interpolation, GRID, null);
    }

    private static CueSet smooth(Directions directions) {
        double[][] values = directions.toList().stream()
                .map(d -> new double[] {-5 * d.y(), 5 * d.y(), -30 + 5 * d.z(), -30 + 3 * d.x() * d.y()})
                .toArray(double[][]::new);
        return new CueSet(directions, values, new double[] {1000}, List.of());
    }

    private static Directions rings(int step, int... elevations) {
        List<Direction> directions = new ArrayList<>();
        for (int elevation : elevations) {
            for (int azimuth = 0; azimuth < 360; azimuth += elevation == 90 ? 360 : step) {
                directions.add(Direction.of(azimuth, elevation));
            }
        }
        return Directions.of(directions);
    }

    private static Directions only(Directions directions, Predicate<Direction> kept) {
        return Directions.of(directions.toList().stream().filter(kept).toList());
    }

    private static Directions random(int count, long seed) {
        Random random = new Random(seed);
        return Directions.of(Stream.generate(
                        () -> Direction.along(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(count)
                .toList());
    }
}
