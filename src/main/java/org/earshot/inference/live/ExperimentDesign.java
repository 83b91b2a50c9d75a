package org.earshot.inference.live;

import java.util.List;
import org.earshot.inference.live.history.Step;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.jspecify.annotations.Nullable;

/**
 * Which targets are played, and until when.
 *
 * @param listed null for the measured directions of each stimulus
 * @param trials the counted trials at which the experiment finishes
 * @param practice how many trials at the start do not count
 * @param adaptation null for a shuffled fixed list
 * @param precision null to go on to the last trial
 */
public record ExperimentDesign(
        @Nullable Directions listed,
        int trials,
        int practice,
        @Nullable Adaptation adaptation,
        @Nullable Precision precision) {
    /**
     * @param maxRepeats how often one target may be played; null for three times, or more if the trials need it
     * @param randomShare the share of targets that are drawn at random
     */
    public record Adaptation(@Nullable Integer maxRepeats, double randomShare) {
        private static final int USUAL_REPEATS = 3;

        /** The cap on repeats, where this many trials are shared among this many targets. */
        public int cap(int trials, int targets) {
            int needed = (trials + targets - 1) / targets;
            if (maxRepeats == null) {
                return Math.max(USUAL_REPEATS, 2 * needed);
            }
            if (maxRepeats < needed) {
                throw InputException.inOption(
                        "max_repeats",
                        "--max-repeats must be at least " + needed + " for " + trials + " trials on " + targets
                                + " targets; raise it, or ask for fewer trials");
            }
            return maxRepeats;
        }
    }

    /** Met once each parameter's interval ends at most {@code ratio} times above where it starts, and neither end rests on the prior. */
    public record Precision(double ratio, List<Quantity> parameters, int minTrials) {
        /** @param uninformed those that no number of trials would pin down */
        boolean metBy(Step.Estimated estimate, List<Parameter> uninformed) {
            List<Quantity> awaited = parameters.stream()
                    .filter(quantity -> !uninformed.contains(quantity.parameter()))
                    .toList();
            return estimate.counted() >= minTrials
                    && !awaited.isEmpty()
                    && awaited.stream().map(estimate::of).allMatch(found -> found.isWithin(ratio));
        }
    }

    /** The most trials that any one of this many conditions gets. */
    public int trialsEach(int conditions) {
        return (trials + conditions - 1) / conditions;
    }
}
