package org.earshot.model.pointing;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.earshot.model.MotorNoise;
import org.earshot.sphere.Direction;

/**
 * Motor noise: the von Mises–Fisher distribution of a response r around an aim a, with the concentration κ,
 *
 * <pre>  f(r | a) = κ / (2π(1 − e^(−2κ))) · exp(κ(r·a − 1))</pre>
 *
 * per steradian. On a circle the same exponent gives the von Mises distribution, exp(κ(cos Δ − 1)) / (2π e^(−κ) I₀(κ)).
 */
public record Scatter(double kappa) {
    /** Above this, a von Mises angle is normal to within a part in a million, and the exact method loses digits. */
    private static final double NEARLY_NORMAL = 1e6;
    /** Below this, it is as nearly uniform. */
    private static final double NEARLY_UNIFORM = 1e-6;

    /** The log of the density over its peak, at this cosine of the angle from the aim. */
    public double exponent(double cosine) {
        return kappa * (cosine - 1);
    }

    /** Replaces each of the first n cosines by its {@link #exponent}. */
    public void exponents(double[] cosines, int n) {
        for (int i = 0; i < n; i++) {
            cosines[i] = exponent(cosines[i]);
        }
    }

    /** The log of the density at the aim. */
    public double logPeak() {
        return StrictMath.log(kappa / (-2 * Math.PI * StrictMath.expm1(-2 * kappa)));
    }

    /** Its derivative by κ. */
    double logPeakSlope() {
        return 1 / kappa - 2 / StrictMath.expm1(2 * kappa);
    }

    /** The log of the density at the aim, per radian of a circle. */
    public double logPeakOnCircle() {
        return -StrictMath.log(2 * Math.PI * MotorNoise.scaledBessel(0, kappa));
    }

    /** The scatter of the angle around an axis, between circles of these radii on which aim and response lie. */
    public Scatter aroundAxis(double aimRadius, double responseRadius) {
        return new Scatter(kappa * aimRadius * responseRadius);
    }

    /** A response, from two uniform random numbers. */
    Direction draw(Direction aim, double outwards, double around) {
        return offAxis(aim, 1 + StrictMath.log1p(outwards * StrictMath.expm1(-2 * kappa)) / kappa, around);
    }

    /** An angle from the aim on a circle, in radians, by the method of Best and Fisher (1979). */
    double drawAngle(UniformRandomProvider random) {
        if (kappa > NEARLY_NORMAL) {
            return ZigguratSampler.NormalizedGaussian.of(random).sample() / Math.sqrt(kappa);
        }
        if (kappa < NEARLY_UNIFORM) {
            return Math.PI * (2 * random.nextDouble() - 1);
        }
        double r = (1 + Math.sqrt(1 + 4 * kappa * kappa)) / (2 * kappa);
        while (true) {
            double z = StrictMath.cos(Math.PI * random.nextDouble());
            double cosine = (1 + r * z) / (r + z);
            double c = kappa * (r - cosine);
            if (StrictMath.log(c / random.nextDouble()) + 1 >= c) {
                double angle = StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
                return random.nextBoolean() ? angle : -angle;
            }
        }
    }

    /** The direction whose cosine with an axis is {@code along}, this share of a turn around it. */
    static Direction offAxis(Direction axis, double along, double around) {
        double turn = 2 * Math.PI * around;
        double across = Math.sqrt(Math.max(0, 1 - along * along));
        Direction side = Math.abs(axis.z()) < 0.9
                ? Direction.along(-axis.y(), axis.x(), 0)
                : Direction.along(0, -axis.z(), axis.y());
        double a = across * StrictMath.cos(turn);
        double b = across * StrictMath.sin(turn);
        return Direction.along(
                along * axis.x() + a * side.x() + b * (axis.y() * side.z() - axis.z() * side.y()),
                along * axis.y() + a * side.y() + b * (axis.z() * side.x() - axis.x() * side.z()),
                along * axis.z() + a * side.z() + b * (axis.x() * side.y() - axis.y() * side.x()));
    }
}
