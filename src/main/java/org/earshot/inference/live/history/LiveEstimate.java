package org.earshot.inference.live.history;

import java.util.List;
import org.earshot.model.Quantity;

/**
 * A parameter's posterior median and central 95% interval.
 *
 * @param lowerFromPrior whether the lower end is set by where the prior ends, and not by the trials
 */
public record LiveEstimate(
        Quantity parameter, double median, double lower, double upper, boolean lowerFromPrior, boolean upperFromPrior) {
    /** Those that an experiment estimates. */
    public static final List<Quantity> PARAMETERS =
            List.of(Quantity.SIGMA_SPECTRAL, Quantity.SIGMA_PRIOR, Quantity.SIGMA_MOTOR);

    /** Whether the trials themselves put its ends within this ratio of each other. */
    public boolean isWithin(double most) {
        return !lowerFromPrior && !upperFromPrior && ratio() <= most;
    }

    public double ratio() {
        return upper / lower;
    }
}
