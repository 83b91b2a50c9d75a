package org.earshot.study;

import java.util.List;
import org.earshot.statistics.Mean;
import org.earshot.study.Comparison.Differences;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * By how much one variant is ahead of another, and whether that is evidence. It is if it is large enough to matter, and
 * either holds clearly for every listener or has a 95% interval over listeners, by Student's t, that excludes 0.
 *
 * @param mean over listeners
 */
public record Lead(Mean mean, Strength strength) {
    /** Kass and Raftery (1995) call a difference in BIC up to 2 barely worth a mention, and one over 6 strong. */
    private static final double LEAST_BIC = 2;

    private static final double CLEAR_BIC = 6;

    /** In nats a trial: each response is 1% more probable. */
    private static final double LEAST_PER_TRIAL = 0.01;

    public enum Strength {
        /** Too small to matter, or to tell from noise. */
        SMALL,
        /** Too different between listeners. */
        UNEVEN,
        EVIDENCE
    }

    /** @param bic the rival's minus the leader's */
    public static Lead inBic(Differences bic) {
        return judged(
                bic.mean(),
                Math.max(LEAST_BIC, 2 * bic.average().error()),
                bic.each().stream().allMatch(one -> one.value() > Math.max(CLEAR_BIC, 2 * one.error())));
    }

    /** @param listeners for each, the rival's held-out nll minus the leader's, over their trials */
    public static Lead heldOut(List<Mean> listeners) {
        return judged(
                Mean.of(listeners, Mean::value),
                LEAST_PER_TRIAL,
                listeners.stream().allMatch(Lead::isAboveZero));
    }

    public boolean isEvidence() {
        return strength == Strength.EVIDENCE;
    }

    private static Lead judged(Mean mean, double least, boolean clearForAll) {
        if (mean.value() > least && (clearForAll || isAboveZero(mean))) {
            return new Lead(mean, Strength.EVIDENCE);
        }
        return new Lead(mean, mean.value() > least && mean.count() > 1 ? Strength.UNEVEN : Strength.SMALL);
    }

    private static boolean isAboveZero(Mean mean) {
        return mean.count() > 1
                && mean.value() > new TDistribution(mean.count() - 1).inverseCumulativeProbability(0.975) * mean.se();
    }
}
