package org.earshot.model.metrics;

import java.util.List;
import org.earshot.sphere.TargetAndResponse;
import org.hipparchus.util.FastMath;

/**
 * The Auditory Modeling Toolbox's accP: atan2(Σ sin e, Σ cos e) over the polar errors e of all trials.
 *
 * <p>It is no {@link Metric}, whose values are ranked, averaged and given percentiles as points on a line.
 */
public final class CircularPolarBias {
    public static final String COLUMN = "polar_bias_circular";

    /** A mean resultant shorter than this is rounding: the errors cancel, and have no mean direction. */
    private static final double SHORTEST_RESULTANT = 1e-9;

    private CircularPolarBias() {}

    /** In degrees, or NaN where there is no mean direction. */
    public static double of(List<TargetAndResponse> trials) {
        double sines = 0;
        double cosines = 0;
        for (TargetAndResponse trial : trials) {
            double error =
                    Math.toRadians(trial.response().polar() - trial.target().polar());
            sines += FastMath.sin(error);
            cosines += FastMath.cos(error);
        }
        return FastMath.hypot(sines, cosines) > SHORTEST_RESULTANT * trials.size()
                ? TrialErrors.wrap(Math.toDegrees(FastMath.atan2(sines, cosines)))
                : Double.NaN;
    }
}
