package org.earshot.inference.posterior.summaries;

import java.util.Optional;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.model.Quantity;

/**
 * What a posterior says of one parameter.
 *
 * @param error the largest numerical error of the median and the two ends, in the parameter's unit
 */
public record Summary(Quantity quantity, Interval interval, double error, Constraint constraint) {
    /** What the data do to the prior. */
    public enum Constraint {
        /** They at least halve its interval, and the posterior falls off before either of its ends. */
        BOTH_SIDES,
        /** They narrow it, but the posterior runs into its lower end. */
        FROM_ABOVE,
        FROM_BELOW,
        NONE;

        /**
         * @param atLower whether the posterior runs into the lower end of the prior
         * @param width that of its interval, in places
         */
        public static Constraint of(boolean atLower, boolean atUpper, double width, ParameterPrior prior) {
            if (atLower != atUpper) {
                return atLower ? FROM_ABOVE : FROM_BELOW;
            }
            double before = prior.quantile(Interval.UPPER) - prior.quantile(Interval.LOWER);
            return !atLower && width < before / 2 ? BOTH_SIDES : NONE;
        }
    }

    public boolean constrained() {
        return constraint == Constraint.BOTH_SIDES;
    }

    /** That a lapse rate or a pull may be absent is no fault, and gets none. */
    public Optional<String> warning() {
        String onePrior = ", so the other end of its interval comes from the prior";
        return switch (constraint) {
            case BOTH_SIDES -> Optional.empty();
            case FROM_ABOVE ->
                Optional.of("the data limit " + quantity.word() + " only from above" + onePrior)
                        .filter(unused -> quantity.parameter().bounds().offset() == 0);
            case FROM_BELOW -> Optional.of("the data limit " + quantity.word() + " only from below" + onePrior);
            case NONE -> Optional.of("the data add little to the prior of " + quantity.word());
        };
    }
}
