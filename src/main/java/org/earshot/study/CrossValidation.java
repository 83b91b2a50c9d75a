package org.earshot.study;

import java.util.List;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.Fit;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.statistics.Score;
import org.earshot.work.Plan;

/** Leaves out each group of a listener's trials in turn, fits the rest, and predicts what was left out. */
public final class CrossValidation {
    private CrossValidation() {}

    /**
     * The nll of all trials, each under the fit that did not see it.
     *
     * @param groups each trial's group; there are at least two
     */
    public static Plan<Score> of(Fit fit, List<String> groups) {
        return Plan.each(groups.stream().distinct().toList(), group -> heldOut(fit, groups, group))
                .map(Score::sum);
    }

    private static Plan<Score> heldOut(Fit fit, List<String> groups, String group) {
        Trials trials = fit.subject().trials();
        Subject seen = fit.subject().withTrials(trials.where(i -> !groups.get(i).equals(group)));
        Subject unseen =
                fit.subject().withTrials(trials.where(i -> groups.get(i).equals(group)));
        return Plan.child(new Fit(fit.participant(), fit.variant() + " without " + group, seen, fit.settings()))
                .then(result -> Plan.child(new EstimateLikelihood(
                        fit.participant(),
                        fit.variant() + " on " + group,
                        unseen,
                        result.parameters(),
                        fit.settings().accuracy(),
                        fit.settings().seed())))
                .map(estimate -> new Score(estimate.nll(), estimate.standardError()));
    }
}
