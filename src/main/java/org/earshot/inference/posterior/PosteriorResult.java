package org.earshot.inference.posterior;

import java.util.List;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Parameters;

/**
 * A listener's posterior.
 *
 * @param summaries one for each free parameter
 * @param medians those of the free parameters, with the fixed ones
 * @param logEvidenceError from lattice and sampling together
 * @param likelihood on the last lattice, which holds all but a trace of the posterior
 * @param samples per target and point of that lattice
 * @param converged false if a budget ran out before the tolerance was reached
 */
public record PosteriorResult(
        List<Summary> summaries,
        Parameters medians,
        double logEvidence,
        double logEvidenceError,
        Surface likelihood,
        int samples,
        boolean converged,
        List<String> warnings) {}
