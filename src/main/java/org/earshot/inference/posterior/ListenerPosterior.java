package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.List;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.problem.Numbers;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;

/** A listener's posterior, by whichever method it was found. */
public interface ListenerPosterior {
    /** One for each free parameter. */
    List<Summary> summaries();

    /** Those of the free parameters, with the fixed ones. */
    Parameters medians();

    double logEvidence();

    /** Its numerical error. */
    double logEvidenceError();

    /** False if a budget ran out before the tolerance was reached. */
    boolean converged();

    List<String> warnings();

    /** This many for each of {@link Draws#CHAINS}. */
    Plan<Draws> draw(PosteriorSettings settings, int each, Noise noise);

    /** The log density of each trial's response under each draw, by trial. The draws may be a group's. */
    Plan<float[][]> logLikelihoods(Subject subject, PosteriorSettings settings, Draws draws);

    /**
     * The warnings that do not depend on the method.
     *
     * @param precise whether the evidence is as precise as was asked
     * @param spacing the angle between neighbouring grid points, in degrees
     */
    static List<String> warningsOn(List<Summary> summaries, Parameters medians, boolean precise, double spacing) {
        List<String> warnings = new ArrayList<>();
        if (!precise) {
            warnings.add("the log evidence did not reach --precision; raise --max-samples");
        }
        summaries.forEach(summary -> summary.warning().ifPresent(warnings::add));
        if (medians.sigmaMotor() < spacing) {
            warnings.add("motor noise (" + Numbers.fixed(medians.sigmaMotor(), 1) + "°) is finer than the grid ("
                    + Numbers.fixed(spacing, 1) + "°); try a larger --grid");
        }
        return warnings;
    }
}
