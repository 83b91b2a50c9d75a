package org.earshot.inference.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.model.Quantity.SIGMA_SPECTRAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.Likelihoods;
import org.earshot.inference.posterior.importance.ApproximateLikelihood;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.model.Quantity;
import org.earshot.testing.Loop;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With normal likelihoods, everything is normal given the spreads. So the right answers come from a sum over the spreads
 * and plain linear algebra, which shares nothing with the chains.
 */
class GroupPosteriorTest {
    private static final double[] MEASURED = {0.9, 1.3, 0.5, 1.1, 1.0, 0.7, 1.2, 1.5, 0.9, 1.2, 1.4, 0.8};
    private static final double SPREAD_SCALE = 0.5;

    /** Given two spreads: the log of their posterior weight, the levels' means, and the first member's. */
    private record Exact(double[] spreads, double logWeight, RealVector means, double first) {}

    /** The second noise is so large that the spreads may be 0, where a naive chain sticks. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3})
    void conditionsWithinListeners(double noise) {
        assertMatchesTheExactPosterior(design(6), noise);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3})
    void groupsOfListeners(double noise) {
        assertMatchesTheExactPosterior(design(12), noise);
    }

    @Test
    void listenersWhoMissedACondition() {
        assertMatchesTheExactPosterior(design(8), 0.1);
    }

    @Test
    void aListenerPulledToTheEdgeOfTheirLatticeIsNamed() {
        List<Surface> likelihoods =
                new ArrayList<>(Collections.nCopies(11, Likelihoods.measured(SIGMA_SPECTRAL, 1, 0.02)));
        likelihoods.add(Likelihoods.of(List.of(new LatticeAxis(1.6, 2.4, 9)), x -> -50 * (x[0] - 2) * (x[0] - 2)));
        GroupDesign design = GroupDesign.of(IntStream.range(0, 12).boxed().toList(), Collections.nCopies(12, ""));
        assertThat(run(design, likelihoods, 0.01, 100).strained()).containsExactly(11);
        assertThat(run(design, likelihoods, 1, 100).strained()).isEmpty();
    }

    @Test
    void approximationsServeAsLatticesDo() {
        List<LatticeAxis> limits = List.of(LatticeAxis.between(Math.log(0.1), Math.log(50)));
        List<ApproximateLikelihood> members = Arrays.stream(MEASURED)
                .mapToObj(place -> new ApproximateLikelihood(
                        limits,
                        List.of(LatticeAxis.between(place - 0.4, place + 0.4)),
                        new double[] {place},
                        new double[1],
                        new double[][] {{1 / 0.1}},
                        new double[1],
                        0))
                .toList();
        GroupModel model = new GroupModel(
                design(6), List.of(), List.of(ParameterPrior.widest(SIGMA_SPECTRAL)), SPREAD_SCALE, members);
        assertMatches(Loop.run(new GroupPosterior("group", "", model, 1500, 1, 0).plan()), design(6), 0.1);
    }

    /** Two parameters that trade off along a thin ridge are slow to update one at a time. */
    @Test
    void chainsGoOnUntilTheyMixOrReachTheirBound() {
        List<LatticeAxis> range = Collections.nCopies(2, LatticeAxis.between(1, 3));
        ApproximateLikelihood ridge = new ApproximateLikelihood(
                Collections.nCopies(2, LatticeAxis.between(0, 4)),
                range,
                new double[] {2, 2},
                new double[2],
                new double[][] {{12, -12}, {0, 4}},
                new double[2],
                0);
        GroupModel model = new GroupModel(
                GroupDesign.of(List.of(1, 2, 3), List.of("", "", "")),
                List.of(),
                List.of(ParameterPrior.widest(SIGMA_SPECTRAL), ParameterPrior.widest(Quantity.SIGMA_PRIOR)),
                SPREAD_SCALE,
                List.of(ridge, ridge, ridge));
        GroupPosterior chains = new GroupPosterior("group", "", model, 200, 1, 0);

        assertThat(Loop.run(chains.untilMixed(1)).result().rows())
                .anyMatch(row -> !row.mixing().good());
        GroupPosterior.Mixed mixed = Loop.run(chains.untilMixed(256));
        assertThat(mixed.thinning()).isBetween(4, 64);
        assertThat(mixed.result().rows())
                .allMatch(row -> row.mixing().good() && row.series().pooled().length == 800);
    }

    private static GroupDesign design(int people) {
        return GroupDesign.of(
                IntStream.range(0, 12).mapToObj(member -> member % people).toList(),
                IntStream.range(0, 12).mapToObj(member -> member / 6).toList());
    }

    private static GroupResult run(GroupDesign design, List<Surface> likelihoods, double spreadScale, int draws) {
        GroupModel model = new GroupModel(
                design, likelihoods, List.of(ParameterPrior.widest(SIGMA_SPECTRAL)), spreadScale, List.of());
        return Loop.run(new GroupPosterior("group", "", model, draws, 1, 0).plan());
    }

    private static void assertMatchesTheExactPosterior(GroupDesign design, double noise) {
        List<Surface> likelihoods = Arrays.stream(MEASURED)
                .mapToObj(place -> Likelihoods.measured(SIGMA_SPECTRAL, place, noise))
                .toList();
        assertMatches(run(design, likelihoods, SPREAD_SCALE, 1500), design, noise);
    }

    private static void assertMatches(GroupResult result, GroupDesign design, double noise) {
        List<Exact> exact = new ArrayList<>();
        for (double a = 0.005; a < 1.6; a += 0.01) {
            for (double b = 0.005; b < 1.6; b += 0.01) {
                exact.add(exact(design, noise, a, b));
            }
        }
        List<GroupResult.Row> spreads = new ArrayList<>(result.rows(Statistic.SPREAD));
        spreads.addAll(result.rows(Statistic.SPREAD_WITHIN));
        assertMean(result.rows(Statistic.MEAN).get(0), exact, one -> one.means.getEntry(0));
        assertMean(result.rows(Statistic.RATIO).get(0), exact, one -> one.means.getEntry(1) - one.means.getEntry(0));
        assertMean(spreads.get(0), exact, one -> one.spreads[0]);
        assertMean(spreads.get(1), exact, one -> one.spreads[1]);
        assertMean(result.rows(Statistic.INDIVIDUAL).get(0), exact, Exact::first);
        assertThat(result.rows()).allMatch(row -> row.mixing().good());
    }

    /** Within four Monte Carlo standard errors. */
    private static void assertMean(GroupResult.Row row, List<Exact> exact, ToDoubleFunction<Exact> figure) {
        double total =
                exact.stream().mapToDouble(one -> Math.exp(one.logWeight)).sum();
        double expected = exact.stream()
                .mapToDouble(one -> Math.exp(one.logWeight) / total * figure.applyAsDouble(one))
                .sum();
        double found =
                Arrays.stream(row.series().pooled()).map(Math::log).average().orElseThrow();
        double error = row.interval().logWidth() / 3.92 / Math.sqrt(row.mixing().essBulk());
        assertThat(found).as("%s", row.series().statistic()).isCloseTo(expected, within(4 * error));
    }

    private static Exact exact(GroupDesign design, double noise, double a, double b) {
        int people = design.people().length;
        RealMatrix covariance = MatrixUtils.createRealMatrix(12, 12);
        RealMatrix levels = MatrixUtils.createRealMatrix(12, 2);
        for (int i = 0; i < 12; i++) {
            levels.setEntry(i, i / 6, 1);
            covariance.setEntry(i, i, noise * noise + (design.paired() || i >= 6 ? b * b : a * a));
            for (int k = i % people; k < 12 && design.paired(); k += people) {
                covariance.addToEntry(i, k, a * a);
            }
        }
        CholeskyDecomposition whole = new CholeskyDecomposition(covariance);
        RealMatrix weighted = whole.getSolver().solve(levels).transpose();
        CholeskyDecomposition information = new CholeskyDecomposition(weighted.multiply(levels), 1e-6, 0);
        RealVector measured = MatrixUtils.createRealVector(MEASURED);
        RealVector means = information.getSolver().solve(weighted.operate(measured));
        RealVector residuals = measured.subtract(levels.operate(means));
        RealVector pulls = whole.getSolver().solve(residuals);
        double twice = residuals.dotProduct(pulls)
                + Math.log(whole.getDeterminant() * information.getDeterminant())
                + (a * a + b * b) / (SPREAD_SCALE * SPREAD_SCALE);
        return new Exact(new double[] {a, b}, -twice / 2, means, MEASURED[0] - noise * noise * pulls.getEntry(0));
    }
}
