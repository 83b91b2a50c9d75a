package org.earshot.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;

/** One update of a slice sampler along a line, by stepping out and shrinking (Neal, 2003). It needs no tuning. */
public final class Slice {
    private static final int MOST_STEPS = 16;

    /** By then the bracket is below a double's resolution. */
    private static final int MOST_SHRINKS = 100;

    private Slice() {}

    /** How far to move from 0, given the log density after any move. */
    public static double step(DoubleUnaryOperator logDensity, double width, UniformRandomProvider random) {
        double level = logDensity.applyAsDouble(0) + FastMath.log(1 - random.nextDouble());
        double from = -width * random.nextDouble();
        double to = from + width;
        int down = random.nextInt(MOST_STEPS);
        for (int i = 0; i < down && logDensity.applyAsDouble(from) > level; i++) {
            from -= width;
        }
        for (int i = down + 1; i < MOST_STEPS && logDensity.applyAsDouble(to) > level; i++) {
            to += width;
        }
        for (int i = 0; i < MOST_SHRINKS; i++) {
            double step = from + random.nextDouble() * (to - from);
            if (logDensity.applyAsDouble(step) > level) {
                return step;
            }
            if (step < 0) {
                from = step;
            } else {
                to = step;
            }
        }
        return 0;
    }
}
