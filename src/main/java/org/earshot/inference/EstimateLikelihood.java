package org.earshot.inference;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.Progress;

/** One listener's likelihood at given parameters. */
public record EstimateLikelihood(
        String participant, String variant, Subject subject, Parameters parameters, Accuracy accuracy, long seed)
        implements Algorithm<Estimate> {
    @Override
    public Plan<Estimate> plan() {
        return Plan.report(Progress.of("making the template", 0))
                .then(unused -> Plan.run(subject))
                .then(prepared -> new Convergence(
                                List.of(parameters),
                                accuracy,
                                Noise.of(seed, "likelihood"),
                                step -> new Trail(List.of()).converging(parameters, step, accuracy, 0.3))
                        .run(new Evaluator(subject.observer(), prepared))
                        .map(result -> withWarnings(Estimate.of(result, accuracy, subject.trials()), prepared)));
    }

    @Override
    public Class<Estimate> resultType() {
        return Estimate.class;
    }

    private static Estimate withWarnings(Estimate estimate, Subject.Prepared prepared) {
        return new Estimate(
                estimate.logDensities(),
                estimate.steps(),
                estimate.converged(),
                Stream.concat(prepared.warnings().stream(), estimate.warnings().stream())
                        .toList());
    }
}
