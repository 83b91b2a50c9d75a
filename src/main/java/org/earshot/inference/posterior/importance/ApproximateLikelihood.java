package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.sampling.ArrayMath;
import org.hipparchus.util.FastMath;

/**
 * A listener's log-likelihood as a formula in the places x of the free parameters:
 *
 * <pre>  level − ½‖A·t + b‖²,  where  tₖ = (exp(γₖ(xₖ − cₖ)) − 1) / γₖ</pre>
 *
 * So it is normal in a power γ of each parameter (Box and Cox, 1964). That takes in skew, and the plateau where a noise
 * is too small to show or a prior too wide. A place beyond its limits counts as on them.
 *
 * @param limits the range of places that each prior allows
 * @param known the range of the draws that it was fitted to
 * @param centre c
 * @param powers γ
 * @param factor A by rows, which is upper triangular
 * @param offsets b
 */
public record ApproximateLikelihood(
        List<LatticeAxis> limits,
        List<LatticeAxis> known,
        double[] centre,
        double[] powers,
        double[][] factor,
        double[] offsets,
        double level) {
    /** Below this, γ times the distance leaves too few digits in the exponential, and a series takes over. */
    private static final double NEARLY_STRAIGHT = 1e-3;

    /** Along one axis, with the others at these places; but for a constant. */
    public DoubleUnaryOperator along(int axis, double[] places) {
        double[] bent = bent(places);
        bent[axis] = 0;
        double[] residuals = residuals(bent);
        double slope = 0;
        double curvature = 0;
        for (int row = 0; row <= axis; row++) {
            slope += factor[row][axis] * residuals[row];
            curvature += factor[row][axis] * factor[row][axis];
        }
        double first = slope;
        double second = curvature / 2;
        return place -> {
            double t = bent(axis, place);
            return -t * (first + second * t);
        };
    }

    /** The nearest place within the limits. */
    public double clamp(int axis, double place) {
        return Math.max(limits.get(axis).first(), Math.min(limits.get(axis).last(), place));
    }

    double at(double[] places) {
        double[] residuals = residuals(bent(places));
        return level - ArrayMath.dot(residuals, residuals, residuals.length) / 2;
    }

    /** The t of each place. */
    double[] bent(double[] places) {
        double[] bent = new double[places.length];
        Arrays.setAll(bent, axis -> bent(axis, places[axis]));
        return bent;
    }

    /** The derivative of t by γ. */
    double bentSlope(int axis, double place) {
        double distance = clamp(axis, place) - centre[axis];
        double exponent = powers[axis] * distance;
        return Math.abs(exponent) < NEARLY_STRAIGHT
                ? distance * distance / 2
                : (distance * FastMath.exp(exponent) - bent(axis, place)) / powers[axis];
    }

    /** A·t + b. */
    double[] residuals(double[] bent) {
        double[] residuals = new double[bent.length];
        Arrays.setAll(residuals, row -> offsets[row] + ArrayMath.dot(factor[row], bent, bent.length));
        return residuals;
    }

    /** The very same function, written around the mean of some draws. */
    ApproximateLikelihood centredOn(List<double[]> draws) {
        List<DoubleSummaryStatistics> seen = IntStream.range(0, centre.length)
                .mapToObj(axis ->
                        draws.stream().mapToDouble(places -> places[axis]).summaryStatistics())
                .toList();
        double[] mean =
                seen.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
        double[][] scaled = new double[mean.length][mean.length];
        for (int row = 0; row < mean.length; row++) {
            for (int axis = row; axis < mean.length; axis++) {
                scaled[row][axis] = factor[row][axis] * FastMath.exp(powers[axis] * (mean[axis] - centre[axis]));
            }
        }
        List<LatticeAxis> ranges = seen.stream()
                .map(own -> LatticeAxis.between(own.getMin(), own.getMax()))
                .toList();
        return new ApproximateLikelihood(limits, ranges, mean, powers, scaled, residuals(bent(mean)), level);
    }

    private double bent(int axis, double place) {
        double distance = clamp(axis, place) - centre[axis];
        double exponent = powers[axis] * distance;
        return Math.abs(exponent) < NEARLY_STRAIGHT
                ? distance * (1 + exponent / 2)
                : (FastMath.exp(exponent) - 1) / powers[axis];
    }
}
