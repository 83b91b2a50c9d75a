package org.earshot.inference.posterior.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.earshot.inference.Evaluator;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.Noise;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Records;
import org.junit.jupiter.api.Test;

class TallyLatticeTest {
    /** With lapses among the responses and κ = 1000, some densities are far too small for a double. */
    @Test
    void densitiesEqualThoseOfTheLikelihoodOnTheSameSamples() {
        Parameters fixed = Parameters.DEFAULT.with(Parameter.BIAS_LATERAL, 3);
        Subject subject = Subjects.simulated(Heads.file(1), fixed.with(Parameter.LAPSE, 0.3), 1, 1);
        Subject.Prepared prepared = subject.run(TestWorkspace.SHARED);
        double[] spectral = {1, 9};
        double[] prior = {10, 30, 90};
        double[] kappas = {20, 1000};
        Noise noise = Noise.of(1, "test");
        List<double[]> cues = prepared.targets().stream().map(Target::cues).toList();
        TallyRecipe recipe = new TallyRecipe(subject.bayesian(), cues, fixed, spectral, prior, 256, noise);
        byte[] encoded = Records.encode(Loop.run(recipe.plan()));
        assertThat(Records.encode(recipe.run(TestWorkspace.SHARED))).isEqualTo(encoded);
        TallyLattice lattice = Records.decode(encoded, TallyLattice.class);

        double lowest = 0;
        for (int index = 0; index < lattice.points() * kappas.length; index++) {
            Parameters point = Parameters.of(spectral[index / 6], prior[index / 2 % 3], kappas[index % 2])
                    .with(Parameter.BIAS_LATERAL, 3);
            Likelihood expected = Loop.run(new Evaluator(subject.bayesian(), prepared).at(List.of(point), noise, 256))
                    .get(0);
            for (int t = 0; t < cues.size(); t++) {
                Target target = prepared.targets().get(t);
                double found = lattice.logDensities(t, target.responses().get(0), kappas)[index];
                assertThat(found).isCloseTo(expected.logDensities()[target.trials()[0]], within(1e-6));
                lowest = Math.min(lowest, found);
            }
        }
        assertThat(lowest).isLessThan(-800);
    }
}
