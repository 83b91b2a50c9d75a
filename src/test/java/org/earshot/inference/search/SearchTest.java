package org.earshot.inference.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.testing.Loop;
import org.earshot.work.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches on functions whose minimum is known. */
class SearchTest {
    private static final List<Parameter> SEARCHED =
            List.of(Parameter.SIGMA_SPECTRAL, Parameter.SIGMA_PRIOR, Parameter.BIAS_LATERAL);

    /** A curved valley, as spectral noise and prior width make, with its floor at these values and a bias of 4°. */
    private static double valley(Parameters point, double spectral, double prior) {
        double u = Math.log(point.sigmaSpectral() / spectral);
        double v = Math.log(point.sigmaPrior() / prior);
        double w = point.get(Parameter.BIAS_LATERAL) - 4;
        return 60 * Math.pow(u - 0.6 * v - 0.1 * v * v, 2) + 12 * v * v + 0.8 * w * w;
    }

    private static Objective of(ToDoubleFunction<Parameters> function) {
        return (centre, points, budget) ->
                Plan.done(points.stream().mapToDouble(function).toArray());
    }

    private static Refinement.End search(Objective objective) {
        return Loop.run(new Scan(objective, SEARCHED)
                .from(Parameters.DEFAULT)
                .then(basin -> new Refinement(objective, SEARCHED).from(basin)));
    }

    @ParameterizedTest
    @CsvSource({"6, 30", "0.3, 150", "40, 2"})
    void findsTheFloorOfAValleyThroughSmallJumps(double spectral, double prior) {
        Refinement.End end = search(of(point -> valley(point, spectral, prior) + 0.1 * Math.sin(point.hashCode())));
        assertThat(end.settled()).isTrue();
        assertThat(valley(end.point(), spectral, prior)).isLessThan(0.15);
    }

    @Test
    void endsExactlyOnABoundThatTheMinimumLiesBeyond() {
        assertThat(search(of(point -> valley(point, 6, 400))).point().sigmaPrior())
                .isEqualTo(180);
    }

    @Test
    void saysSoIfItNeverSettles() {
        int[] rounds = {0};
        Objective moving = (centre, points, budget) -> {
            double prior = rounds[0]++ % 2 == 0 ? 3 : 100;
            return of(point -> valley(point, 6, prior)).round(centre, points, budget);
        };
        assertThat(search(moving).settled()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"30, 30", "400, 180"})
    void gradientsFindTheSameAndAreQuickerTheSecondTime(double prior, double found) {
        int[] calls = {0};
        QuasiNewton search = new QuasiNewton(
                (point, slopes) -> {
                    calls[0]++;
                    Arrays.setAll(
                            slopes,
                            i -> (valley(point.with(SEARCHED.get(i), point.get(SEARCHED.get(i)) + 1e-7), 6, prior)
                                            - valley(point, 6, prior))
                                    / 1e-7);
                    return valley(point, 6, prior);
                },
                SEARCHED.stream().map(SearchScale::of).toList());
        QuasiNewton.Optimum first = search.from(Parameters.of(0.2, 2, 1), new double[0], 100);
        assertThat(first.settled()).isTrue();
        assertThat(first.point().sigmaPrior()).isCloseTo(found, withinPercentage(4));
        assertThat(first.point().get(Parameter.BIAS_LATERAL)).isCloseTo(4, within(0.15));

        calls[0] = 0;
        QuasiNewton.Optimum second =
                search.from(first.point().with(Parameter.SIGMA_SPECTRAL, 5), first.curvature(), 100);
        assertThat(second.nll()).isCloseTo(first.nll(), within(0.02));
        assertThat(calls[0]).isLessThan(8);
        assertThat(search.from(Parameters.of(0.2, 2, 1), new double[0], 2).settled())
                .isFalse();
    }
}
