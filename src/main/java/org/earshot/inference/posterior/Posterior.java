package org.earshot.inference.posterior;

import org.earshot.inference.FitSettings;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/** The joint posterior of the paper's parameters and the lapse rate, on a lattice with an axis for each. */
@StoredAs("org.earshot.inference.posterior.Posterior")
public record Posterior(String participant, String variant, Subject subject, PosteriorSettings settings)
        implements Algorithm<PosteriorResult> {

    /** Whether a lattice will do. Its kernel knows no pointing but the scatter around a fixed aim. */
    public static boolean serves(Observer observer, PosteriorSettings settings) {
        return observer instanceof BayesianObserver
                && observer.responses() == null
                && !settings.fixed().hasPulls()
                && settings.free().stream()
                        .map(Quantity::parameter)
                        .allMatch(parameter -> FitSettings.USUAL.contains(parameter) || parameter == Parameter.LAPSE);
    }

    @Override
    public Plan<PosteriorResult> plan() {
        return Plan.report(PlanProgress.of("making the template", 0))
                .then(unused -> Plan.run(subject))
                .then(prepared -> new AdaptiveLattice(subject.bayesian(), prepared, settings).run());
    }

    @Override
    public Class<PosteriorResult> resultType() {
        return PosteriorResult.class;
    }
}
