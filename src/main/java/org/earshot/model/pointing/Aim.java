package org.earshot.model.pointing;

import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.sphere.Directions;

/**
 * Where the listener means to point. For the estimate g, the vector
 *
 * <pre>  (gₓ, gain_lateral · g_y, gain_elevation · g_z)</pre>
 *
 * is scaled to length 1. Then {@code bias_lateral} is added to its lateral angle at a fixed polar angle, and
 * {@code bias_elevation} to its elevation at a fixed azimuth, going on over a pole if need be.
 */
public final class Aim {
    private Aim() {}

    /** The aim for each estimate. */
    public static Directions of(Directions estimates, Parameters parameters) {
        double lateralGain = parameters.get(Parameter.GAIN_LATERAL);
        double elevationGain = parameters.get(Parameter.GAIN_ELEVATION);
        double lateralBias = parameters.get(Parameter.BIAS_LATERAL);
        double elevationBias = parameters.get(Parameter.BIAS_ELEVATION);
        boolean stretched = lateralGain != 1 || elevationGain != 1;
        boolean biased = lateralBias != 0 || elevationBias != 0;
        if (!stretched && !biased) {
            return estimates;
        }
        Directions aims = new Directions(
                estimates.x().clone(), estimates.y().clone(), estimates.z().clone());
        if (stretched) {
            stretch(aims.x(), aims.y(), aims.z(), lateralGain, elevationGain);
        }
        if (biased) {
            tilt(aims.y(), aims.x(), aims.z(), lateralBias);
            tilt(aims.z(), aims.x(), aims.y(), elevationBias);
        }
        return aims;
    }

    private static void stretch(double[] x, double[] y, double[] z, double lateralGain, double elevationGain) {
        for (int j = 0; j < x.length; j++) {
            double left = lateralGain * y[j];
            double up = elevationGain * z[j];
            double scale = 1 / Math.sqrt(x[j] * x[j] + left * left + up * up);
            x[j] *= scale;
            y[j] = left * scale;
            z[j] = up * scale;
        }
    }

    /** Moves each direction along its meridian towards the pole of one axis. */
    private static void tilt(double[] axis, double[] first, double[] second, double degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        for (int j = 0; j < axis.length; j++) {
            double radius = Math.sqrt(first[j] * first[j] + second[j] * second[j]);
            double tilted = radius * cos - axis[j] * sin;
            axis[j] = axis[j] * cos + radius * sin;
            first[j] = radius == 0 ? tilted : first[j] * tilted / radius;
            second[j] = radius == 0 ? 0 : second[j] * tilted / radius;
        }
    }
}
