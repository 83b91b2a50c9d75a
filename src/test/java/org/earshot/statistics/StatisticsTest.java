package org.earshot.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy 1.17.1, with its default arguments. */
class StatisticsTest {
    private static final double[] X = {1, 2, 2, 4, 5, 7, 9};
    private static final double[] Y = {2, 1, 4, 4, 8, 6, 11};
    private static final List<double[]> BLOCKS = List.of(
            new double[] {1, 2, 3, 4},
            new double[] {2, 1, 4, 3},
            new double[] {1, 1, 3, 2},
            new double[] {0, 2, 2, 2},
            new double[] {3, 1, 5, 4},
            new double[] {1, 3, 2, 6});

    @Test
    void wilcoxonAgreesWithTiesZerosAndAnySize() {
        wilcoxon(new double[] {1.5, -0.4, 2.2, 3.1, 0.9, 1.2, -2.0, 4.4}, 6.0, 0.109375);
        wilcoxon(new double[] {1, 2, 3, 4, 5, 6}, 0.0, 0.03125);
        wilcoxon(new double[] {1, -1, 2, 2, 0, 3, -2, 4, 0, 4, 5}, 5.5, 0.05078125);
        wilcoxon(new double[] {1, -1, 2, -2, 3, -3}, 10.5, 1);
        wilcoxon(scattered(20, 11, 0), 41.0, 0.15729920705);
        wilcoxon(scattered(40, 997, 0.001), 266.0, 0.0530826529757);
        wilcoxon(scattered(80, 997, 0.001), 684.0, 7.14492801505e-06);
    }

    @Test
    void friedmanAgreesWithTies() {
        agrees(RankTests.friedman(BLOCKS), 11.4, 0.00974836606154);
    }

    @Test
    void correlationsAgreeWithTies() {
        agrees(Correlation.pearson(X, Y), 0.893845453638, 0.00665494931927);
        agrees(Correlation.spearman(X, Y), 0.881818181818, 0.00864501049675);
        agrees(Correlation.pearson(Arrays.copyOf(X, 3), Arrays.copyOf(Y, 3)), 0.188982236505, 0.878962281676);
        agrees(Correlation.pearson(X, X), 1, 0);
    }

    @Test
    void ranksThatAgreePerfectlyHaveTheChanceOfTwoOrders() {
        double[] six = {1, 2, 3, 4, 5, 6};
        agrees(Correlation.spearman(six, six), 1, 2.0 / 720);
    }

    @Test
    void aListenerWithAMissingValueIsLeftOut() {
        double[] x = {1, 2, 2, Double.NaN, 3};
        double[] y = {2, 1, 4, 7, Double.NaN};
        assertThat(Correlation.pearson(x, y)).isEqualTo(Correlation.pearson(Arrays.copyOf(X, 3), Arrays.copyOf(Y, 3)));
        assertThat(Mean.of(1, Double.NaN, 3)).isEqualTo(new Mean(2, 2, Math.sqrt(2)));
        assertThat(Mean.of(1, Double.NaN, 3).se()).isEqualTo(1);
    }

    @Test
    void tooFewListenersGetNoPValue() {
        assertThat(List.of(
                        RankTests.wilcoxon(new double[] {1, 2, 3, 4, 5, 0}),
                        RankTests.wilcoxon(new double[0]),
                        RankTests.friedman(BLOCKS.subList(0, 4)),
                        Correlation.pearson(Arrays.copyOf(X, 2), Arrays.copyOf(Y, 2)),
                        Correlation.spearman(Arrays.copyOf(X, 4), Arrays.copyOf(Y, 4))))
                .allMatch(test -> Double.isNaN(test.p()) && test.note().startsWith("too few listeners"));
    }

    @Test
    void valuesThatDoNotVaryGetNoPValue() {
        assertThat(List.of(
                        RankTests.wilcoxon(new double[8]),
                        RankTests.friedman(Collections.nCopies(6, new double[] {0.0, -0.0})),
                        Correlation.spearman(X, new double[7])))
                .allMatch(test -> Double.isNaN(test.p()) && test.note().startsWith("no "));
    }

    private static double[] scattered(int count, int modulus, double drift) {
        int shift = modulus / 3;
        return IntStream.range(0, count)
                .mapToDouble(i -> (7 * i * i + 3 * i) % modulus - shift + drift * i)
                .toArray();
    }

    private static void wilcoxon(double[] differences, double statistic, double p) {
        agrees(RankTests.wilcoxon(differences), statistic, p);
    }

    private static void agrees(Significance test, double statistic, double p) {
        assertThat(test.statistic()).isCloseTo(statistic, within(1e-9));
        assertThat(test.p()).isCloseTo(p, within(1e-9));
    }
}
