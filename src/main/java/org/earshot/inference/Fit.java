package org.earshot.inference;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/**
 * The two-stage fit of Barumerli et al. (2026): motor noise from lateral angles, then the other free parameters on the
 * full likelihood. In a joint fit the first stage only gives the search its start.
 */
@StoredAs("org.earshot.inference.Fit")
public record Fit(String participant, String variant, Subject subject, FitSettings settings)
        implements Algorithm<FitResult> {
    @Override
    public Plan<FitResult> plan() {
        return Plan.report(PlanProgress.of("making the template", 0))
                .then(unused -> Plan.run(subject))
                .reporting(prepared -> PlanProgress.of("fitting motor noise", 0.15))
                .then(prepared -> firstStage().then(start -> secondStage(prepared, start)));
    }

    @Override
    public Class<FitResult> resultType() {
        return FitResult.class;
    }

    private Plan<Parameters> firstStage() {
        if (!settings.free().contains(Parameter.KAPPA_MOTOR)
                || (settings.joint() && !FitMotorNoise.isPossible(subject.trials()))) {
            return Plan.done(settings.fixed());
        }
        return Plan.run(new FitMotorNoise(
                        subject, settings.fixed(), settings.free().contains(Parameter.BIAS_LATERAL)))
                .map(kappa -> settings.fixed().with(Parameter.KAPPA_MOTOR, kappa));
    }

    private Plan<FitResult> secondStage(Subject.Prepared prepared, Parameters start) {
        SearchHistory trail = new SearchHistory(settings.searched());
        Objective objective = new Objective(new Evaluator(subject.observer(), prepared), settings, trail);
        return new Scan(objective, settings.searched())
                .from(start)
                .then(basin -> new Refinement(objective, settings.searched()).from(basin))
                .then(end -> Diagnosis.of(objective, settings, end))
                .then(diagnosis -> report(prepared, diagnosis, objective.evaluator(), trail));
    }

    /** The reported nll comes from fresh samples, so that the search's luck is not counted. */
    private Plan<FitResult> report(
            Subject.Prepared prepared, Diagnosis diagnosis, Evaluator evaluator, SearchHistory trail) {
        Parameters fitted = diagnosis.fitted();
        Accuracy accuracy = settings.accuracy();
        List<Parameters> points = settings.joint()
                ? List.of(fitted)
                : List.of(fitted, fitted.with(Parameter.KAPPA_MOTOR, diagnosis.bestKappa()));
        Noise fresh = Noise.of(settings.seed(), "likelihood");
        return new Convergence(points, accuracy, fresh, step -> trail.converging(fitted, step, accuracy, 0.8))
                .run(evaluator)
                .map(result -> {
                    ReportedLikelihood estimate = ReportedLikelihood.of(result, accuracy, subject.trials());
                    double other = result.likelihoods().get(points.size() - 1).nll();
                    double atBestKappa = Math.min(other, estimate.nll());
                    List<String> warnings = new ArrayList<>(prepared.warnings());
                    warnings.addAll(estimate.warnings());
                    warnings.addAll(diagnosis.warnings(estimate, atBestKappa, prepared.spacing()));
                    return new FitResult(
                            fitted,
                            settings.free().size(),
                            estimate,
                            other < estimate.nll() ? diagnosis.bestKappa() : fitted.kappaMotor(),
                            atBestKappa,
                            trail.points(),
                            warnings);
                });
    }
}
