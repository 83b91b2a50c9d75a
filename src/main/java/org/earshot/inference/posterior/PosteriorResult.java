package org.earshot.inference.posterior;

import java.util.List;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;

/**
 * A listener's posterior on a lattice.
 *
 * @param likelihood on the last lattice, which holds all but a trace of the posterior
 * @param samples per target and point of that lattice
 */
public record PosteriorResult(
        List<Summary> summaries,
        Parameters medians,
        double logEvidence,
        double logEvidenceError,
        Surface likelihood,
        int samples,
        boolean converged,
        List<String> warnings)
        implements ListenerPosterior {

    /** They are exact and independent. */
    @Override
    public Plan<Draws> draw(PosteriorSettings settings, int each, Noise noise) {
        return Plan.run(new Draws.Draw(likelihood, settings.priors(), Draws.CHAINS * each, noise));
    }

    @Override
    public Plan<float[][]> logLikelihoods(Subject subject, PosteriorSettings settings, Draws draws) {
        Lattice lattice = new Lattice(settings.fixed(), settings.free(), likelihood.axes());
        return Plan.run(subject)
                .then(prepared -> LatticeSampler.of(subject.bayesian(), prepared, settings)
                        .proposingFor(summaries))
                .then(sampler -> sampler.score(lattice, samples, draws));
    }
}
