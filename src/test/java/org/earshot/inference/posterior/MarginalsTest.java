package org.earshot.inference.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.model.Quantity.SIGMA_PRIOR;
import static org.earshot.model.Quantity.SIGMA_SPECTRAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.ParameterPrior.Family;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary.Constraint;
import org.earshot.sampling.Noise;
import org.earshot.testing.TestWorkspace;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the closed forms for normal likelihoods. */
class MarginalsTest {
    private static final ParameterPrior WIDEST = ParameterPrior.widest(SIGMA_SPECTRAL);
    private static final double Z = 1.959964;

    @Test
    void aNarrowSlantedPosteriorIsFoundBetweenCoarsePoints() {
        List<ParameterPrior> priors = List.of(WIDEST, ParameterPrior.widest(SIGMA_PRIOR));
        Surface likelihood = Likelihoods.of(
                priors.stream().map(prior -> LatticeAxis.over(prior, 1)).toList(), x -> {
                    double a = (x[0] - 1.9) / 0.05;
                    double b = (x[1] - 3.3) / 0.2;
                    return -(a * a - 2 * 0.8 * a * b + b * b) / (2 * 0.36);
                });
        Marginals marginals = Marginals.of(likelihood, priors);

        assertThat(marginals.quantile(0, 0.025)).isCloseTo(1.9 - Z * 0.05, within(0.0005));
        assertThat(marginals.quantile(1, 0.975)).isCloseTo(3.3 + Z * 0.2, within(0.002));
        double volume = 2 * Math.PI * 0.05 * 0.2 * 0.6;
        assertThat(marginals.logEvidence()).isCloseTo(Math.log(volume / Math.log(500) / Math.log(180)), within(0.001));
        double[][] draws = marginals.draw(20_000, Noise.of(1, "test").generator());
        assertThat(StatUtils.mean(draws[1])).isCloseTo(3.3, within(0.005));
        assertThat(Math.sqrt(StatUtils.variance(draws[0]))).isCloseTo(0.05, within(0.001));
        assertThat(new PearsonsCorrelation().correlation(draws[0], draws[1])).isCloseTo(0.8, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "LOGUNIFORM, 2, 32, 8, 29.86",
        "UNIFORM, 2, 32, 17, 31.25",
        "LOGNORMAL, 5, 0.3, 5, 9.002",
        "NORMAL, 20, 3, 20, 25.88",
        "NORMAL, 50, 10, 43.26, 49.69"
    })
    void withoutDataThePosteriorIsThePrior(Family family, double first, double second, double median, double upper) {
        ParameterPrior prior = ParameterPrior.of(SIGMA_SPECTRAL, family, first, second);
        Marginals marginals = Marginals.of(Likelihoods.of(List.of(LatticeAxis.over(prior, 1)), x -> 0), List.of(prior));
        assertThat(marginals.logEvidence()).isCloseTo(0, within(0.001));
        assertThat(Interval.of(marginals, 0).median()).isCloseTo(median, within(0.02));
        assertThat(Interval.of(marginals, 0).upper()).isCloseTo(upper, within(0.02));
        assertThat(Math.exp(prior.quantile(0.975))).isCloseTo(upper, within(0.01));
    }

    @Test
    void interpolationDoesNotRingAtAWall() {
        Surface wall = new Surface(List.of(new LatticeAxis(0, 5, 6)), new double[] {0, 0, 0, -1, -300, -5000});
        for (double place = 0; place <= 5; place += 0.05) {
            assertThat(wall.at(new double[] {place})).isLessThan(0.1);
        }
    }

    @Test
    void theConstraintSaysWhichEndsTheDataSet() {
        assertThat(constraint(x -> -8 * (x - 1) * (x - 1))).isEqualTo(Constraint.BOTH_SIDES);
        assertThat(constraint(x -> -Math.exp(2 * x))).isEqualTo(Constraint.FROM_ABOVE);
        assertThat(constraint(x -> -Math.exp(6 - 3 * x))).isEqualTo(Constraint.FROM_BELOW);
        assertThat(constraint(x -> 0)).isEqualTo(Constraint.NONE);
        assertThat(constraint(x -> -(x - 1) * (x - 1) / 2)).isEqualTo(Constraint.NONE);
    }

    /** A tilt t moves a normal posterior by t·σ²; the jackknife of ±t over two blocks is t. */
    @Test
    void theErrorHoldsTheNoiseOfSampling() {
        List<LatticeAxis> axes = List.of(new LatticeAxis(0, 2, 9));
        Surface likelihood = Likelihoods.of(axes, x -> -Math.pow((x[0] - 1) / 0.2, 2) / 2);
        double[] tilt = Likelihoods.of(axes, x -> x[0]).values();
        double[][] changes = {tilt, Arrays.stream(tilt).map(t -> -t).toArray()};
        Assess.Axis axis = assess(likelihood, changes);
        assertThat(axis.error()).isCloseTo(0.04 / (2 * Z * 0.2), within(0.001));
        assertThat(axis.summary().error()).isCloseTo(0.04 * Math.exp(1 + Z * 0.2), within(0.003));
    }

    @Test
    void theErrorHoldsThatOfTheLattice() {
        Assess.Axis exact = assess(skewed(129), new double[1][129]);
        Assess.Axis coarse = assess(skewed(9), new double[1][9]);
        double missed = Math.abs(
                coarse.summary().interval().upper() - exact.summary().interval().upper());
        assertThat(coarse.summary().error())
                .isGreaterThan(missed)
                .isGreaterThan(20 * exact.summary().error());
    }

    @Test
    void aLatticeThatCutsThePosteriorOffIsExtended() {
        Surface likelihood = Likelihoods.of(List.of(new LatticeAxis(0, 1, 9)), x -> -50 * (x[0] - 0.9) * (x[0] - 0.9));
        Assess.Axis axis = assess(likelihood, new double[0][]);
        assertThat(axis.cut()).isTrue();
        assertThat(axis.next().first()).isBetween(0.3, 0.6);
        assertThat(axis.next().last()).isGreaterThan(1.4);
    }

    /** Across the ridge the likelihood falls in steps, as it does when estimates are all but certain. */
    @Test
    void aThinRidgeBetweenThePointsIsNotTakenForASpike() {
        List<ParameterPrior> priors = List.of(WIDEST, ParameterPrior.widest(SIGMA_PRIOR));
        Surface ridge = Likelihoods.of(List.of(new LatticeAxis(-1, 0.5, 7), new LatticeAxis(0.5, 3, 7)), x -> {
            double across = Math.abs(x[1] - x[0] - 2);
            return -(across < 0.3 ? 300 * across * across : 27 + 3000 * (across - 0.3) * (x[1] > x[0] + 2 ? 1 : 3));
        });
        Assess.Result found = new Assess(ridge, new double[0][], priors).run(TestWorkspace.SHARED);
        assertThat(found.overshoot()).isGreaterThan(10);
        assertThat(found.axes().get(0).next().width()).isGreaterThan(1.2);
        assertThat(Interval.of(Marginals.of(ridge, priors), 0).logWidth()).isLessThan(0.6);
    }

    private static Surface skewed(int size) {
        return Likelihoods.of(List.of(new LatticeAxis(0, 3, size)), x -> -4 * x[0] - 2 * Math.exp(2 * (1 - x[0])) * 2);
    }

    private static Constraint constraint(DoubleUnaryOperator log) {
        Surface likelihood = Likelihoods.of(List.of(LatticeAxis.over(WIDEST, 0.2)), x -> log.applyAsDouble(x[0]));
        return assess(likelihood, new double[0][]).summary().constraint();
    }

    private static Assess.Axis assess(Surface likelihood, double[][] changes) {
        return new Assess(likelihood, changes, List.of(WIDEST))
                .run(TestWorkspace.SHARED)
                .axes()
                .get(0);
    }
}
