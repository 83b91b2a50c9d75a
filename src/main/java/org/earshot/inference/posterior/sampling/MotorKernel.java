package org.earshot.inference.posterior.sampling;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The density of some responses from each cell, by the law of pointing at several motor noises. It does not depend on the tally, so one
 * kernel serves a whole lattice. A <em>column</em> is a response and a κ: response × kappas + κ.
 */
final class MotorKernel {
    /** A sum below this may have lost terms, and is done again by {@link #logSum}. */
    static final double FAINT = 1e-200;

    /** Keeps products with weights clear of subnormal numbers, which are slow. */
    private static final double LEAST_EXPONENT = -500;

    private static final double NEGLIGIBLE = 24;

    private final IntToDoubleFunction[] logKernels;
    private final double[] logScales;
    private final double[] @Nullable [] byCell;

    /** @param pointings one for each κ */
    MotorKernel(List<PointingFromGrid> pointings, Directions responses) {
        this.logKernels = responses.toList().stream()
                .flatMap(response -> pointings.stream().map(pointing -> pointing.logKernel(response)))
                .toArray(IntToDoubleFunction[]::new);
        this.logScales = IntStream.range(0, logKernels.length)
                .mapToDouble(
                        column -> pointings.get(column % pointings.size()).law().logScale())
                .toArray();
        this.byCell = new double[pointings.get(0).aims().size()][];
    }

    int columns() {
        return logKernels.length;
    }

    /** Adds a cell's densities, times a weight, to the sum of each column. */
    void add(int cell, double weight, double[] sums) {
        double[] densities = byCell[cell];
        if (densities == null) {
            densities = densities(cell);
            byCell[cell] = densities;
        }
        for (int column = 0; column < sums.length; column++) {
            sums[column] += weight * densities[column];
        }
    }

    /** The log of one column's sum over weighted cells, which no response is too far off for. */
    double logSum(int column, int[] cells, double[] weights) {
        IntToDoubleFunction logKernel = logKernels[column];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            largest = weights[i] > 0 ? Math.max(largest, logKernel.applyAsDouble(cells[i])) : largest;
        }
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            double exponent = logKernel.applyAsDouble(cells[i]) - largest;
            sum += weights[i] > 0 && exponent > -NEGLIGIBLE ? weights[i] * FastMath.exp(exponent) : 0;
        }
        return logScales[column] + largest + FastMath.log(sum);
    }

    private double[] densities(int cell) {
        double[] densities = new double[columns()];
        for (int column = 0; column < densities.length; column++) {
            double exponent = logScales[column] + logKernels[column].applyAsDouble(cell);
            densities[column] = exponent > LEAST_EXPONENT ? FastMath.exp(exponent) : 0;
        }
        return densities;
    }
}
