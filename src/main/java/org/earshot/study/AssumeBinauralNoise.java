package org.earshot.study;

import java.util.List;
import org.earshot.inference.FitMotorNoise;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.likelihood.BinauralEstimates;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.sphere.Direction;
import org.earshot.template.Template;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** What one assumption about binaural noise does to a listener's motor noise, and how much scatter it explains itself. */
public record AssumeBinauralNoise(Subject subject, Parameters parameters, Cutoffs cutoffs)
        implements Task<AssumeBinauralNoise.Result> {
    /** @param lateralError of the estimate from ITD and ILD alone, without prior or motor noise */
    public record Result(double sigmaMotor, double lateralError) {}

    @Override
    public Result run(Workspace workspace) {
        Subject.Prepared prepared = subject.run(workspace);
        return new Result(
                MotorNoise.sigma(new FitMotorNoise(subject, parameters, false).run(workspace)),
                lateralError(workspace.get(subject.bayesian().template()), prepared.targets()));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    private double lateralError(Template template, List<Target> targets) {
        BinauralEstimates estimates = new BinauralEstimates(template, parameters);
        double[] laterals = template.grid().toList().stream()
                .mapToDouble(Direction::lateral)
                .toArray();
        double squares = 0;
        double weight = 0;
        for (Target target : targets) {
            double[] probabilities = estimates.probabilities(target.cues());
            for (int trial : target.trials()) {
                double truth = subject.trials().targets().get(trial).lateral();
                for (int j = 0; j < laterals.length; j++) {
                    if (Math.abs(laterals[j]) <= cutoffs.lateral() + Direction.SLACK) {
                        squares += probabilities[j] * (laterals[j] - truth) * (laterals[j] - truth);
                        weight += probabilities[j];
                    }
                }
            }
        }
        return Math.sqrt(squares / weight);
    }
}
