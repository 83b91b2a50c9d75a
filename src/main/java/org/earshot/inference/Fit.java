package org.earshot.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.earshot.inference.design.Uninformed;
import org.earshot.inference.search.Refinement;
import org.earshot.inference.search.Scan;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.likelihood.ExactLikelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/**
 * Finds the parameters with the lowest nll. By default that is the two-stage fit of Barumerli et al. (2026): motor noise
 * from lateral angles, then the other free parameters on the full likelihood. In a joint fit the first stage only gives
 * the search its start, and one that goes beyond their model is a {@link GradientSearch}.
 */
@StoredAs("org.earshot.inference.Fit")
public record Fit(String participant, String variant, Subject subject, FitSettings settings)
        implements Algorithm<FitResult> {
    /**
     * Where the search ended.
     *
     * @param rest goes on to the diagnosis and the reported nll
     */
    record Searched(Parameters parameters, boolean settled, Supplier<Plan<FitResult>> rest) {}

    @Override
    public Plan<FitResult> plan() {
        return search().then(searched -> searched.rest.get());
    }

    Plan<Searched> search() {
        return Plan.report(PlanProgress.of("making the template", 0))
                .then(unused -> Plan.run(subject))
                .then(prepared -> GradientSearch.serves(subject.observer(), settings)
                        ? Uninformed.among(settings.free(), settings.fixed(), subject.observer(), prepared.targets())
                                .then(held -> new Fit(participant, variant, subject, settings.holding(held))
                                        .byGradients(prepared))
                        : Plan.report(PlanProgress.of("fitting motor noise", 0.15))
                                .then(unused -> firstStage())
                                .then(start -> secondStage(prepared, start)));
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

    private Plan<Searched> secondStage(Subject.Prepared prepared, Parameters start) {
        SearchHistory history = new SearchHistory(subject.observer(), settings.searched());
        SampledObjective objective =
                new SampledObjective(new Evaluator(subject.bayesian(), prepared), settings, history);
        return new Scan(objective, settings.searched())
                .from(start)
                .then(basin -> new Refinement(objective, settings.searched()).from(basin))
                .map(end -> new Searched(
                        end.point(),
                        end.settled(),
                        () -> Diagnosis.of(objective, settings, end)
                                .then(diagnosis -> report(prepared, diagnosis, objective.evaluator(), history))));
    }

    private Plan<Searched> byGradients(Subject.Prepared prepared) {
        SearchHistory history = new SearchHistory(subject.observer(), settings.free());
        GradientSearch search = new GradientSearch(subject.observer(), prepared, settings, history);
        return search.run()
                .map(found -> new Searched(
                        found.fitted(),
                        found.settled(),
                        () -> search.diagnose(found)
                                .then(diagnosis -> found.evaluator() == null
                                        ? reportExactly(prepared, diagnosis, history)
                                        : report(prepared, diagnosis, found.evaluator(), history))));
    }

    private Plan<FitResult> reportExactly(Subject.Prepared prepared, Diagnosis diagnosis, SearchHistory history) {
        return Plan.run(new ExactLikelihood(
                        (MixtureObserver) subject.observer(), prepared.targets(), diagnosis.fitted()))
                .map(ReportedLikelihood::exact)
                .map(exact -> result(prepared, diagnosis, exact, exact.nll(), history));
    }

    /** The reported nll comes from fresh samples, so that the search's luck is not counted. */
    private Plan<FitResult> report(
            Subject.Prepared prepared, Diagnosis diagnosis, Evaluator evaluator, SearchHistory history) {
        Parameters fitted = diagnosis.fitted();
        Accuracy accuracy = settings.accuracy();
        List<Parameters> points = Stream.of(fitted, fitted.with(Parameter.KAPPA_MOTOR, diagnosis.bestKappa()))
                .distinct()
                .toList();
        Noise fresh = Noise.of(settings.seed(), "likelihood");
        return new Convergence(points, accuracy, fresh, step -> history.converging(fitted, step, accuracy, 0.8))
                .run(evaluator)
                .map(result -> result(
                        prepared,
                        diagnosis,
                        ReportedLikelihood.of(result, accuracy, subject.trials()),
                        result.likelihoods().get(points.size() - 1).nll(),
                        history));
    }

    /** @param other the nll at the diagnosis's best κ */
    private FitResult result(
            Subject.Prepared prepared,
            Diagnosis diagnosis,
            ReportedLikelihood estimate,
            double other,
            SearchHistory history) {
        double atBestKappa = Math.min(other, estimate.nll());
        List<String> warnings = new ArrayList<>(prepared.warnings());
        warnings.addAll(Uninformed.warnings(settings.held()));
        warnings.addAll(estimate.warnings());
        warnings.addAll(diagnosis.warnings(
                estimate, atBestKappa, prepared.spacing(), subject.observer().responses()));
        return new FitResult(
                diagnosis.fitted(),
                settings.free().size(),
                estimate,
                other < estimate.nll()
                        ? diagnosis.bestKappa()
                        : diagnosis.fitted().kappaMotor(),
                atBestKappa,
                history.points(),
                warnings,
                settings.held());
    }
}
