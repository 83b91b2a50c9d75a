package org.earshot.inference.posterior.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.model.Parameter.BIAS_ELEVATION;
import static org.earshot.model.Parameter.BIAS_LATERAL;
import static org.earshot.model.Parameter.KAPPA_MOTOR;
import static org.earshot.model.Parameter.LAPSE;
import static org.earshot.model.Parameter.PULL_FRONTAL;
import static org.earshot.model.Parameter.PULL_MEDIAN;
import static org.earshot.model.Parameter.SIGMA_PRIOR;
import static org.earshot.model.Parameter.SIGMA_SPECTRAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.assertj.core.data.Offset;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Decision;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.model.Quantity;
import org.earshot.model.ResponseSet;
import org.earshot.model.Subject;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.sampling.Noise;
import org.earshot.sphere.PaperTargets;
import org.earshot.template.GridChoice;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ImportancePosteriorTest {
    private static final Offset<Double> TAIL = within(0.022);

    /**
     * The right answer is a long random walk on the exact likelihood. There are few trials, no lapses and no frontal pull, so
     * the posterior is skewed and lies against two limits.
     */
    @Test
    void itAgreesWithAnExactSampler() {
        MixtureObserver observer = new MixtureObserver(GridChoice.ofSize(100), Prior.HORIZON, null);
        Parameters truth = Subjects.HABITS.with(LAPSE, 0).with(PULL_FRONTAL, 0);
        Subject subject = Subjects.simulated(new NamedFile("", ""), observer, truth, 2, 1);
        PosteriorSettings settings = settings(truth, KAPPA_MOTOR, LAPSE, BIAS_ELEVATION, PULL_FRONTAL, PULL_MEDIAN);
        ImportanceResult result = posterior(subject, settings);
        List<double[]> walk = randomWalk(subject, settings, truth);

        assertThat(result.converged()).isTrue();
        for (int axis = 0; axis < settings.free().size(); axis++) {
            int own = axis;
            Summary summary = result.summaries().get(axis);
            DoubleUnaryOperator below = value -> (double) walk.stream()
                            .filter(places -> summary.quantity().value(places[own]) < value)
                            .count()
                    / walk.size();
            assertThat(below.applyAsDouble(summary.interval().lower()))
                    .as("%s", summary)
                    .isCloseTo(0.025, TAIL);
            assertThat(below.applyAsDouble(summary.interval().median()))
                    .as("%s", summary)
                    .isCloseTo(0.5, within(0.08));
            assertThat(below.applyAsDouble(summary.interval().upper()))
                    .as("%s", summary)
                    .isCloseTo(0.975, TAIL);
        }
        assertThat(result.summaries().get(2).constraint()).isEqualTo(Summary.Constraint.BOTH_SIDES);
        assertThat(result.summaries().get(3).constraint()).isEqualTo(Summary.Constraint.FROM_ABOVE);
    }

    @Test
    void itAgreesWithTheLatticeWhereBothServe() {
        Parameters truth = Parameters.of(6, 35, 15).with(LAPSE, 0.03);
        Subject subject = Subjects.simulated(
                Heads.file(1), Subjects.observer(Heads.file(1), 150).with(Decision.SAMPLE), truth, 4, 1);
        PosteriorSettings settings = settings(truth, SIGMA_SPECTRAL, SIGMA_PRIOR, KAPPA_MOTOR);
        PosteriorResult lattice = Loop.run(new Posterior("listener", "", subject, settings).plan());
        ImportanceResult result = posterior(subject, settings);

        for (int axis = 0; axis < settings.free().size(); axis++) {
            Interval expected = lattice.summaries().get(axis).interval();
            Interval found = result.summaries().get(axis).interval();
            Offset<Double> threeErrors = within(3 * settings.tolerance() * expected.logWidth());
            assertThat(Math.log(found.lower() / expected.lower())).isCloseTo(0, threeErrors);
            assertThat(Math.log(found.median() / expected.median())).isCloseTo(0, threeErrors);
            assertThat(Math.log(found.upper() / expected.upper())).isCloseTo(0, threeErrors);
        }
        assertThat(result.logEvidence())
                .isCloseTo(
                        lattice.logEvidence(),
                        within(3 * Math.hypot(result.logEvidenceError(), lattice.logEvidenceError())));
    }

    /** The right answer is a sum over the one parameter, whose prior is cut by a limit. */
    @Test
    void choicesAmongLoudspeakersHaveTheirExactEvidence() {
        ResponseSet set = new ResponseSet(PaperTargets.all());
        MixtureObserver observer = new MixtureObserver(GridChoice.ofSize(100), Prior.HORIZON, set);
        Parameters truth = Parameters.DEFAULT.with(LAPSE, 0.02).with(BIAS_LATERAL, -8);
        Subject subject = Subjects.simulated(new NamedFile("", ""), observer, truth, 2, 1);
        PosteriorSettings settings = settings(truth, BIAS_LATERAL)
                .withPriors(
                        List.of(ParameterPrior.of(new Quantity(BIAS_LATERAL), ParameterPrior.Family.NORMAL, -30, 15)));
        SmoothLikelihood exact = exact(subject);
        NormalDistribution prior = new NormalDistribution(-30, 15);
        double evidence = 0;
        for (double bias = -29.75; bias < 30; bias += 0.5) {
            evidence += 0.5
                    * prior.density(bias)
                    / prior.probability(-30, 30)
                    * Math.exp(StatUtils.sum(exact.logDensities(truth.with(BIAS_LATERAL, bias))));
        }

        assertThat(posterior(subject, settings).logEvidence()).isCloseTo(Math.log(evidence), within(0.1));
        assertThat(Posterior.serves(
                        Subjects.observer(Heads.file(1)).choosingAmong(set),
                        PosteriorSettings.like(FitSettings.DEFAULT)))
                .isFalse();
    }

    private static PosteriorSettings settings(Parameters fixed, Parameter... free) {
        return PosteriorSettings.like(FitSettings.DEFAULT.withFixed(fixed).withFree(List.of(free)));
    }

    private static ImportanceResult posterior(Subject subject, PosteriorSettings settings) {
        return Loop.run(new ImportancePosterior("listener", "", subject, settings).plan());
    }

    private static SmoothLikelihood exact(Subject subject) {
        return SmoothLikelihood.of(
                (MixtureObserver) subject.observer(),
                subject.run(TestWorkspace.SHARED).targets(),
                TestWorkspace.SHARED);
    }

    /** Metropolis steps along one axis at a time, under priors that are flat in the places. */
    private static List<double[]> randomWalk(Subject subject, PosteriorSettings settings, Parameters start) {
        double[] steps = {0.25, 3, 0.7, 3, 1.3};
        SmoothLikelihood exact = exact(subject);
        UniformRandomProvider random = Noise.of(1, "walk").generator();
        double[] places = settings.priors().stream()
                .mapToDouble(prior ->
                        prior.clamp(prior.quantity().place(prior.quantity().in(start))))
                .toArray();
        double here = Double.NEGATIVE_INFINITY;
        List<double[]> walk = new ArrayList<>();
        for (int step = 0; step < 30_000; step++) {
            int axis = step % steps.length;
            double[] tried = places.clone();
            tried[axis] += steps[axis] * random.nextDouble(-1, 1);
            if (settings.priors().get(axis).clamp(tried[axis]) == tried[axis]) {
                double there = StatUtils.sum(exact.logDensities(settings.at(tried)));
                if (Math.log(random.nextDouble()) < there - here) {
                    places = tried;
                    here = there;
                }
            }
            walk.add(places);
        }
        return walk;
    }
}
