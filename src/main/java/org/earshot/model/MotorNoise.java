package org.earshot.model;

import org.hipparchus.analysis.solvers.BrentSolver;

/** The two ways to state motor noise: the concentration κ, and σ = √(−2 ln(I₁(κ)/I₀(κ))) in degrees. */
public final class MotorNoise {
    /** Above this the asymptotic series is exact to a double; below, the power series does not overflow. */
    private static final double ASYMPTOTIC = 30;

    private MotorNoise() {}

    public static double sigma(double kappa) {
        if (kappa == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return Math.toDegrees(Math.sqrt(-2 * StrictMath.log(scaledBessel(1, kappa) / scaledBessel(0, kappa))));
    }

    /** The inverse of {@link #sigma}, for up to 180°. */
    public static double kappa(double sigma) {
        if (sigma < 0.01) {
            return 1 / (Math.toRadians(sigma) * Math.toRadians(sigma));
        }
        return StrictMath.exp(
                new BrentSolver(1e-13).solve(200, logKappa -> sigma(StrictMath.exp(logKappa)) - sigma, -6, 18));
    }

    /** e⁻ˣ·Iₙ(x) for order 0 or 1 (Abramowitz and Stegun 9.6.10 and 9.7.1). */
    public static double scaledBessel(int order, double x) {
        double term = 1;
        double sum = 1;
        for (int k = 1; Math.abs(term) > 1e-17 * sum; k++) {
            term *= x < ASYMPTOTIC
                    ? x * x / (4.0 * k * (k + order))
                    : ((2.0 * k - 1) * (2.0 * k - 1) - 4 * order) / (8 * k * x);
            sum += term;
        }
        return x < ASYMPTOTIC ? sum * (order == 0 ? 1 : x / 2) * StrictMath.exp(-x) : sum / Math.sqrt(2 * Math.PI * x);
    }
}
