package org.earshot.inference.posterior.summaries;

import org.hipparchus.stat.StatUtils;

/** The standard error of a figure, from what it is without each block of samples in turn. */
public final class Jackknife {
    private Jackknife() {}

    /** 0 without any blocks. */
    public static double standardError(double[] leftOut) {
        return leftOut.length == 0 ? 0 : Math.sqrt((leftOut.length - 1) * StatUtils.populationVariance(leftOut));
    }
}
