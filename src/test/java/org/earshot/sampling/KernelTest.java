package org.earshot.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static final Kernel VECTOR = new VectorKernel();
    private static final Kernel SCALAR = new ScalarKernel();
    private static final Kernel UNFUSED = new UnfusedKernel(SCALAR);

    @Property(seed = "2", tries = 120)
    void allKernelsPickTheSameWinners(
            @ForAll @IntRange(min = 1, max = 200) int points,
            @ForAll @IntRange(min = 1, max = 30) int bands,
            @ForAll @IntRange(min = 1, max = Kernel.SWEEP) int lanes,
            @ForAll @IntRange(min = 1, max = 5) int rows,
            @ForAll @IntRange(min = -3, max = 5) int noiseExponent,
            @ForAll boolean perturbed) {
        Random random = new Random(points * 31L + bands);
        double[][] cues = new double[points][];
        // Repeated points make ties, which both must break alike.
        Arrays.setAll(
                cues,
                j -> j % 7 == 6
                        ? cues[j / 2]
                        : random.doubles(2 + 2L * bands, -5, 5).toArray());
        TiledTemplate template = new TiledTemplate(cues);
        CostRows costs = new CostRows(
                template, new CueNoise(0.569, 1, Math.scalb(1.1, noiseExponent)), new double[points], perturbed, rows);
        for (int row = 0; row < rows; row++) {
            costs.add(new RowDistances(random.doubles(points, 0, 40).toArray()));
        }
        int[][] vector = winners(VECTOR, template, costs, lanes);
        assertThat(vector)
                .isDeepEqualTo(winners(SCALAR, template, costs, lanes))
                .isDeepEqualTo(winners(UNFUSED, template, costs, lanes));
        assertThat(Arrays.stream(vector).flatMapToInt(Arrays::stream)).allMatch(winner -> winner < points);
    }

    @Test
    void allKernelsProjectToTheSameBits() {
        float[] matrix = new float[8 * 58];
        float[] noise = new float[58 * Kernel.SWEEP];
        Noise.of(1, "noise").fill(0, Kernel.SWEEP, noise);
        Arrays.fill(matrix, 1 / 3f);
        System.arraycopy(noise, 100, matrix, 0, 300);
        float[] vector = new float[8 * Kernel.SWEEP];
        float[] scalar = new float[8 * Kernel.SWEEP];
        VECTOR.project(matrix, 58, 0, 8, noise, Kernel.SWEEP, vector);
        SCALAR.project(matrix, 58, 0, 8, noise, Kernel.SWEEP, scalar);
        assertThat(vector).containsExactly(scalar).doesNotContain(0f);
        float[] unfused = new float[8 * Kernel.SWEEP];
        UNFUSED.project(matrix, 58, 0, 8, noise, Kernel.SWEEP, unfused);
        assertThat(unfused).containsExactly(scalar);
    }

    @Test
    void setsOfRowsThatRaceTogetherHaveTheWinnersOfEachAlone() {
        Random random = new Random(3);
        double[][] cues = new double[300][];
        Arrays.setAll(cues, j -> random.doubles(10, -5, 5).toArray());
        TiledTemplate template = new TiledTemplate(cues);
        List<CostRows> sets = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            double[] penalties = random.doubles(cues.length, 0, 5).toArray();
            Arrays.fill(penalties, i % 4 * Kernel.TILE, (i % 4 + 1) * Kernel.TILE, 1e4);
            CostRows rows = new CostRows(template, new CueNoise(1, 1 + i % 2, 1 + i % 3), penalties, i > 8, 1);
            rows.add(new RowDistances(new double[cues.length]));
            sets.add(rows);
        }
        int[][][] together = new int[sets.size()][1][Kernel.SWEEP];
        Sweep sweep = new Sweep(VECTOR, template);
        sweep.draw(Noise.of(1, "test"), 0, Kernel.SWEEP);
        sweep.race(sets, together, 0);

        for (int i = 0; i < sets.size(); i++) {
            assertThat(together[i]).isDeepEqualTo(winners(VECTOR, template, sets.get(i), Kernel.SWEEP));
        }
    }

    @Test
    void noiseIsStandardNormalAndAShortBlockIsTheStartOfTheFullOne() {
        Noise stream = Noise.of(7, "test");
        float[] full = new float[1000 * Kernel.SWEEP];
        float[] brief = new float[full.length];
        stream.fill(3, Kernel.SWEEP, full);
        stream.fill(3, 5, brief);
        DescriptiveStatistics values = new DescriptiveStatistics();
        for (float value : full) {
            values.addValue(value);
        }
        assertThat(values.getMean()).isCloseTo(0, within(0.015));
        assertThat(values.getStandardDeviation()).isCloseTo(1, within(0.015));
        assertThat(values.getKurtosis()).isCloseTo(0, within(0.08));
        assertThat(brief[4 + 999 * Kernel.SWEEP]).isEqualTo(full[4 + 999 * Kernel.SWEEP]);
    }

    @Test
    void aMirroredBlockHasTheSameWinnersWhetherOrNotItsTwinCameFirst() {
        Random random = new Random(1);
        double[][] cues = new double[100][];
        Arrays.setAll(cues, j -> random.doubles(10).toArray());
        TiledTemplate template = new TiledTemplate(cues);
        CostRows costs = new CostRows(template, new CueNoise(1, 1, 1), new double[100], true, 1);
        costs.add(new RowDistances(new double[100]));
        Noise pairs = Noise.of(1, "test").inPairs();
        Sweep afterTwin = new Sweep(VECTOR, template);
        Sweep alone = new Sweep(VECTOR, template);
        int[][][] winners = new int[3][1][Kernel.SWEEP];
        afterTwin.draw(pairs, 4, Kernel.SWEEP);
        afterTwin.race(costs, winners[0], 0);
        double twinNoise = afterTwin.noise(7, 3);
        afterTwin.draw(pairs, 5, Kernel.SWEEP);
        afterTwin.race(costs, winners[1], 0);
        alone.draw(pairs, 5, Kernel.SWEEP);
        alone.race(costs, winners[2], 0);
        assertThat(alone.noise(7, 3)).isEqualTo(-twinNoise);
        assertThat(winners[1][0]).isEqualTo(winners[2][0]).isNotEqualTo(winners[0][0]);
    }

    @Test
    void perturbedRowsWinAsOftenAsTheirCostsSay() {
        double[] penalties = new double[130];
        Arrays.setAll(penalties, j -> j < 3 ? j : 6);
        TiledTemplate template = new TiledTemplate(new double[penalties.length][4]);
        CostRows costs = new CostRows(template, new CueNoise(1, 1, 1), penalties, true, 1);
        costs.add(new RowDistances(new double[penalties.length]));
        Sweep sweep = new Sweep(VECTOR, template);
        int[][] winners = new int[1][Kernel.SWEEP];
        double[] shares = new double[4];
        int blocks = 2000;
        for (int block = 0; block < blocks; block++) {
            sweep.draw(Noise.of(1, "test"), block, Kernel.SWEEP);
            sweep.race(costs, winners, 0);
            Arrays.stream(winners[0]).forEach(winner -> shares[Math.min(winner, 3)] += 1.0 / blocks / Kernel.SWEEP);
        }
        double[] weights = {1, Math.exp(-1), Math.exp(-2), 127 * Math.exp(-6)};
        double total = Arrays.stream(weights).sum();
        assertThat(shares)
                .containsExactly(
                        Arrays.stream(weights).map(weight -> weight / total).toArray(), within(0.004));
    }

    @Test
    void streamsDifferBySeedPurposeAndPart() {
        Noise base = Noise.of(1, "a");
        assertThat(Arrays.asList(
                        base,
                        Noise.of(2, "a"),
                        Noise.of(1, "b"),
                        base.and(0),
                        base.and(1),
                        base.and("P1"),
                        base.and("P10")))
                .doesNotHaveDuplicates();
    }

    private static int[][] winners(Kernel kernel, TiledTemplate template, CostRows costs, int lanes) {
        Sweep sweep = new Sweep(kernel, template);
        int[][] winners = new int[costs.size()][lanes];
        sweep.draw(Noise.of(1, "test"), 0, lanes);
        sweep.race(costs, winners, 0);
        return winners;
    }
}
