package org.earshot.inference.posterior;

import org.hipparchus.stat.StatUtils;

/** The standard error of a figure, from what it is without each block of samples in turn. */
final class Jackknife {
    private Jackknife() {}

    /** 0 without any blocks. */
    static double standardError(double[] leftOut) {
        return leftOut.length == 0 ? 0 : Math.sqrt((leftOut.length - 1) * StatUtils.populationVariance(leftOut));
    }
}
