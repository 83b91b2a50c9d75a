package org.earshot.inference.posterior.summaries;

import org.earshot.inference.posterior.lattice.Marginals;

/** A posterior's median and its central 95%, in the parameter's own unit. */
public record Interval(double median, double lower, double upper) {
    public static final double LOWER = 0.025;
    public static final double UPPER = 0.975;

    public static Interval of(Marginals marginals, int axis) {
        return new Interval(
                StrictMath.exp(marginals.quantile(axis, 0.5)),
                StrictMath.exp(marginals.quantile(axis, LOWER)),
                StrictMath.exp(marginals.quantile(axis, UPPER)));
    }

    /** Its width on the log scale. */
    public double logWidth() {
        return StrictMath.log(upper / lower);
    }
}
