package org.earshot.inference;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.likelihood.ExactLikelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/** One listener's likelihood at given parameters. */
@StoredAs("org.earshot.inference.EstimateLikelihood")
public record EstimateLikelihood(
        String participant, String variant, Subject subject, Parameters parameters, Accuracy accuracy, long seed)
        implements Algorithm<ReportedLikelihood> {
    @Override
    public Plan<ReportedLikelihood> plan() {
        return Plan.report(PlanProgress.of("making the template", 0))
                .then(unused -> Plan.run(subject))
                .then(prepared -> estimate(prepared).map(estimate -> withWarnings(estimate, prepared)));
    }

    @Override
    public Class<ReportedLikelihood> resultType() {
        return ReportedLikelihood.class;
    }

    private Plan<ReportedLikelihood> estimate(Subject.Prepared prepared) {
        if (subject.observer() instanceof MixtureObserver mixture) {
            return Plan.run(new ExactLikelihood(mixture, prepared.targets(), parameters))
                    .map(ReportedLikelihood::exact);
        }
        SearchHistory history = new SearchHistory(subject.observer(), List.of());
        return new Convergence(
                        List.of(parameters),
                        accuracy,
                        Noise.of(seed, "likelihood"),
                        step -> history.converging(parameters, step, accuracy, 0.3))
                .run(new Evaluator(subject.bayesian(), prepared))
                .map(result -> ReportedLikelihood.of(result, accuracy, subject.trials()));
    }

    private ReportedLikelihood withWarnings(ReportedLikelihood estimate, Subject.Prepared prepared) {
        return new ReportedLikelihood(
                estimate.logDensities(),
                estimate.steps(),
                estimate.converged(),
                Stream.of(
                                prepared.warnings(),
                                ReportedLikelihood.gridWarnings(parameters, prepared.spacing()),
                                estimate.warnings())
                        .flatMap(List::stream)
                        .toList());
    }
}
