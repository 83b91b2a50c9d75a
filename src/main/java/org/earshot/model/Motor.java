package org.earshot.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** From an estimate to a response: a pointing bias, von Mises–Fisher scatter, and now and then a lapse. */
public final class Motor {
    /** The density of a lapse, per steradian. */
    public static final double UNIFORM = 1 / (4 * Math.PI);

    private final Parameters parameters;

    public Motor(Parameters parameters) {
        this.parameters = parameters;
    }

    /** The log of the density at the centre of the scatter, κ / (2π(1 − e^(−2κ))). */
    public double logPeak() {
        double kappa = parameters.kappaMotor();
        return StrictMath.log(kappa / (-2 * Math.PI * StrictMath.expm1(-2 * kappa)));
    }

    /** The log density of a response with lapses, from that without. */
    public static double withLapse(double logDensity, double lapse) {
        if (lapse == 0) {
            return logDensity;
        }
        return StrictMath.log((1 - lapse) * StrictMath.exp(logDensity) + lapse * UNIFORM);
    }

    /**
     * Where the listener aims for each estimate: first moved in lateral angle at the same polar angle, then in elevation
     * at the same azimuth.
     */
    public Directions aims(Directions estimates) {
        if (parameters.biasLateral() == 0 && parameters.biasElevation() == 0) {
            return estimates;
        }
        Directions aims = new Directions(
                estimates.x().clone(), estimates.y().clone(), estimates.z().clone());
        tilt(aims.y(), aims.x(), aims.z(), parameters.biasLateral());
        tilt(aims.z(), aims.x(), aims.y(), parameters.biasElevation());
        return aims;
    }

    /** Draws a response. It takes three random numbers whatever the parameters, so that runs stay comparable. */
    public Direction respond(Direction aim, UniformRandomProvider random) {
        boolean lapsed = random.nextDouble() < parameters.lapse();
        double u = random.nextDouble();
        double turn = 2 * Math.PI * random.nextDouble();
        double kappa = parameters.kappaMotor();
        double along = lapsed ? 1 - 2 * u : 1 + StrictMath.log1p(u * StrictMath.expm1(-2 * kappa)) / kappa;
        double across = Math.sqrt(Math.max(0, 1 - along * along));
        Direction side =
                Math.abs(aim.z()) < 0.9 ? Direction.along(-aim.y(), aim.x(), 0) : Direction.along(0, -aim.z(), aim.y());
        double a = across * StrictMath.cos(turn);
        double b = across * StrictMath.sin(turn);
        return Direction.along(
                along * aim.x() + a * side.x() + b * (aim.y() * side.z() - aim.z() * side.y()),
                along * aim.y() + a * side.y() + b * (aim.z() * side.x() - aim.x() * side.z()),
                along * aim.z() + a * side.z() + b * (aim.x() * side.y() - aim.y() * side.x()));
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
