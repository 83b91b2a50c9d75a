package org.earshot.inference.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.inference.Evaluator;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.sampling.SampleLattice;
import org.earshot.inference.posterior.sampling.TargetGroups;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.model.likelihood.PartialLikelihood;
import org.earshot.model.likelihood.SampleTargets;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Noise;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

class PosteriorTest {
    /**
     * This listener's far-off responses defeat plain sampling. The right answer is a sum over converged likelihoods, each
     * aimed at its own point and with noise of its own.
     */
    @Test
    void aRealListenersPosteriorIsThatOfTheConvergedLikelihood() {
        Subject subject = Subjects.real("P0043");
        FitSettings settings =
                FitSettings.DEFAULT.withFixed(Parameters.of(8, 40, 60)).withFree(List.of(Parameter.SIGMA_SPECTRAL));
        LatticeAxis latticeAxis = new LatticeAxis(Math.log(4.2), Math.log(9), 11);
        double total = 0;
        double mean = 0;
        double square = 0;
        for (int i = 0; i < latticeAxis.size(); i++) {
            Parameters point = Parameters.of(latticeAxis.values()[i], 40, 60);
            double likelihood = Math.exp(-Subjects.likelihood(subject, point, Accuracy.converged(0.15, 1 << 20), i)
                    .nll());
            total += likelihood;
            mean += likelihood * latticeAxis.place(i);
            square += likelihood * latticeAxis.place(i) * latticeAxis.place(i);
        }
        mean /= total;
        double deviation = Math.sqrt(square / total - mean * mean);

        PosteriorResult result = posterior(subject, settings);
        Interval interval = result.summaries().get(0).interval();
        assertThat(result.converged()).isTrue();
        assertThat(Math.log(interval.median())).isCloseTo(mean, within(0.3 * deviation));
        assertThat(interval.logWidth()).isCloseTo(3.92 * deviation, within(0.4 * deviation));
        assertThat(result.logEvidence())
                .isCloseTo(Math.log(total * latticeAxis.step() / Math.log(500)), within(3 * result.logEvidenceError()));
        assertThat(posterior(subject, settings.withAccuracy(Accuracy.plain(200, 200)))
                        .logEvidence())
                .isLessThan(result.logEvidence() - 5);
    }

    @Test
    void noiseTooSmallToShowIsLimitedOnlyFromAbove() {
        Subject subject = Subjects.simulated(Heads.file(1), Parameters.of(0.3, 60, 30), 3, 1);
        Summary spectral = posterior(subject, FitSettings.DEFAULT).summaries().get(0);
        assertThat(spectral.constraint()).isEqualTo(Summary.Constraint.FROM_ABOVE);
        assertThat(0.3)
                .isBetween(spectral.interval().lower(), spectral.interval().upper());
    }

    /** Over two ranges of samples, with some densities too small for a double. */
    @Test
    void aLatticeHoldsTheLikelihoodOfTheSameSamples() {
        Parameters truth = Parameters.of(3, 40, 50).with(Parameter.LAPSE, 0.3).with(Parameter.BIAS_ELEVATION, 4);
        Subject subject = Subjects.simulated(Heads.file(1), truth, 1, 1);
        Evaluator aimed =
                Loop.run(new Evaluator(subject.bayesian(), subject.run(TestWorkspace.SHARED)).proposingFor(truth));
        Noise noise = Noise.of(1, "test");
        double[] kappas = {50, 1000};
        double[] lapses = {0, 0.1};
        double[] found = new SampleLattice(
                        subject.bayesian(), aimed.targets(), List.of(truth), kappas, lapses, noise, 4224, 8)
                .run(TestWorkspace.SHARED)
                .values();
        for (int i = 0; i < found.length; i++) {
            Parameters point = truth.with(Parameter.KAPPA_MOTOR, kappas[i / 2]).with(Parameter.LAPSE, lapses[i % 2]);
            PartialLikelihood[] partials = new SampleTargets(
                            subject.bayesian(), aimed.targets(), List.of(point), new SampleRange(noise, 0, 4224), false)
                    .run(TestWorkspace.SHARED)
                    .partials()[0];
            assertThat(-found[i])
                    .isCloseTo(
                            Likelihood.of(Pointing.of(point, null), aimed.targets(), List.of(partials))
                                    .nll(),
                            within(1e-5));
        }
        assertThat(found[2]).isLessThan(-3000);
    }

    @Test
    void aTargetWithManyResponsesIsCutIntoPiecesThatKeepThemAll() {
        List<Target> targets = Subjects.simulated(Heads.file(1), Parameters.DEFAULT, 150, 1)
                .run(TestWorkspace.SHARED)
                .targets();
        List<List<Target>> groups = TargetGroups.of(targets.subList(0, 2), 2112, 100);
        assertThat(groups).hasSize(6);
        assertThat(groups.subList(0, 3).stream()
                        .flatMapToInt(group -> Arrays.stream(group.get(0).trials()))
                        .toArray())
                .containsExactly(targets.get(0).trials());
        assertThat(groups.get(2).get(0).responses().get(49))
                .isEqualTo(targets.get(0).responses().get(149));
    }

    private static PosteriorResult posterior(Subject subject, FitSettings settings) {
        return Loop.run(new Posterior("listener", "", subject, PosteriorSettings.like(settings)).plan());
    }
}
