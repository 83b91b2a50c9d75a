package org.earshot.inference.live.history;

import java.util.List;
import org.earshot.inference.posterior.lattice.Quantity;

/** A parameter's posterior median and central 95% interval. */
public record LiveEstimate(Quantity parameter, double median, double lower, double upper) {
    /** Those that an experiment estimates. */
    public static final List<Quantity> PARAMETERS =
            List.of(Quantity.SIGMA_SPECTRAL, Quantity.SIGMA_PRIOR, Quantity.SIGMA_MOTOR);

    public double ratio() {
        return upper / lower;
    }
}
