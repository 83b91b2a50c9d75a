package org.earshot.inference.posterior;

import org.earshot.model.Subject;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/** The joint posterior of a listener's free parameters, on the full likelihood. */
@StoredAs("org.earshot.inference.posterior.Posterior")
public record Posterior(String participant, String variant, Subject subject, PosteriorSettings settings)
        implements Algorithm<PosteriorResult> {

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
