package org.earshot.inference;

import java.util.List;
import java.util.function.DoubleFunction;
import org.earshot.inference.search.LineSearch;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.Trials;
import org.earshot.model.likelihood.LateralLikelihood;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * The first stage of a fit: the κ that best explains the lateral angles of the responses to central targets, where the
 * binaural cues are sharp and the scatter is mostly the hand's.
 *
 * @param parameters gives the binaural noise and the pointing bias
 * @param freeBias whether the lateral bias is unknown; it is then fitted too, or it would pass for scatter
 */
public record FitMotorNoise(Subject subject, Parameters parameters, boolean freeBias) implements Task<Double> {
    private static final double CENTRAL_DEGREES = 30;
    private static final int FEWEST_TRIALS = 3;

    /** The trials that this stage uses. */
    public static Trials central(Trials trials) {
        return trials.where(
                trial -> Math.abs(trials.targets().get(trial).lateral()) <= CENTRAL_DEGREES + Direction.SLACK);
    }

    static boolean isPossible(Trials trials) {
        return central(trials).size() >= FEWEST_TRIALS;
    }

    @Override
    public Double run(Workspace workspace) {
        Trials central = central(subject.trials());
        if (central.size() < FEWEST_TRIALS) {
            throw new InputException("motor noise needs at least " + FEWEST_TRIALS
                    + " trials with a target within 30° of the median plane, and there are " + central.size()
                    + "; fit it on all trials with --joint, or fix it with --sigma-motor");
        }
        List<Target> targets = subject.withTrials(central).run(workspace).targets();
        LateralLikelihood likelihood =
                new LateralLikelihood(workspace.get(subject.bayesian().template()), parameters, targets);
        double kappa = LineSearch.minimise(Parameter.KAPPA_MOTOR, likelihood::nll);
        if (!freeBias) {
            return kappa;
        }
        // The best offset hardly depends on the scatter, so one turn each is enough.
        DoubleFunction<LateralLikelihood> biased =
                bias -> likelihood.withBiasOf(parameters.with(Parameter.BIAS_LATERAL, bias));
        double offset = LineSearch.minimise(
                Parameter.BIAS_LATERAL, bias -> biased.apply(bias).nll(kappa));
        return LineSearch.minimise(Parameter.KAPPA_MOTOR, biased.apply(offset)::nll);
    }

    @Override
    public Class<Double> resultType() {
        return Double.class;
    }
}
