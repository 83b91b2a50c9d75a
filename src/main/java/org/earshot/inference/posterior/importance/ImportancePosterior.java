package org.earshot.inference.posterior.importance;

import org.earshot.inference.Accuracy;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/** The joint posterior of any of a listener's parameters, under any observer, by {@link AdaptiveImportance}. */
@StoredAs("ImportancePosterior")
public record ImportancePosterior(String participant, String variant, Subject subject, PosteriorSettings settings)
        implements Algorithm<ImportanceResult> {

    /** The fit only has to land somewhere in the posterior. */
    private static final double FIT_PRECISION = 2;

    @Override
    public Plan<ImportanceResult> plan() {
        return Plan.report(PlanProgress.of("fitting", 0))
                .then(unused -> fit().plan().withoutProgress())
                .then(fitted -> startAt(settings.priors().stream()
                        .mapToDouble(prior -> prior.clamp(
                                prior.quantity().place(prior.quantity().in(fitted.parameters()))))
                        .toArray()));
    }

    @Override
    public Class<ImportanceResult> resultType() {
        return ImportanceResult.class;
    }

    private Fit fit() {
        Accuracy accuracy = settings.accuracy();
        double leastLapse = settings.priors().stream()
                .filter(prior -> prior.quantity().equals(Quantity.LAPSE))
                .mapToDouble(prior -> Quantity.LAPSE.value(prior.lowest()))
                .sum();
        return new Fit(
                participant,
                variant,
                subject,
                new FitSettings(
                        settings.fixed(),
                        settings.free().stream().map(Quantity::parameter).toList(),
                        true,
                        accuracy.plain() ? accuracy : Accuracy.converged(FIT_PRECISION, accuracy.samples()),
                        settings.seed(),
                        leastLapse));
    }

    private Plan<ImportanceResult> startAt(double[] anchor) {
        Parameters point = settings.at(anchor);
        return new EstimateLikelihood(participant, variant, subject, point, settings.accuracy(), settings.seed())
                .plan()
                .withoutProgress()
                .then(level -> DrawEvaluator.around(subject, point, settings, DrawEvaluator.samplesFor(level, settings))
                        .then(evaluator -> new AdaptiveImportance(evaluator, anchor, level).run()));
    }
}
