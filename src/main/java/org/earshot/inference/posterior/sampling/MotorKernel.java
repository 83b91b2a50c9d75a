package org.earshot.inference.posterior.sampling;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.pointing.Scatter;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Scatter} of some responses around each cell's aim, at several motor noises. It does not depend on the tally, so one
 * kernel serves a whole lattice. A <em>column</em> is a response and a κ: response × kappas + κ.
 */
final class MotorKernel {
    /** A sum below this may have lost terms, and is done again by {@link #logSum}. */
    static final double FAINT = 1e-200;

    /** Keeps products with weights clear of subnormal numbers, which are slow. */
    private static final double LEAST_EXPONENT = -500;

    private static final double NEGLIGIBLE = 24;

    private final Directions aims;
    private final Directions responses;
    private final List<Scatter> scatters;
    private final double[] logPeaks;
    private final double[] @Nullable [] byCell;

    MotorKernel(Directions aims, Directions responses, double[] kappas) {
        this.aims = aims;
        this.responses = responses;
        this.scatters = Arrays.stream(kappas).mapToObj(Scatter::new).toList();
        this.logPeaks = scatters.stream().mapToDouble(Scatter::logPeak).toArray();
        this.byCell = new double[aims.size()][];
    }

    int columns() {
        return responses.size() * scatters.size();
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
        int response = column / scatters.size();
        Scatter scatter = scatters.get(column % scatters.size());
        double nearest = -1;
        for (int i = 0; i < cells.length; i++) {
            nearest = weights[i] > 0 ? Math.max(nearest, cosine(cells[i], response)) : nearest;
        }
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            double exponent = scatter.exponent(cosine(cells[i], response)) - scatter.exponent(nearest);
            sum += weights[i] > 0 && exponent > -NEGLIGIBLE ? weights[i] * FastMath.exp(exponent) : 0;
        }
        return logPeaks[column % scatters.size()] + scatter.exponent(nearest) + FastMath.log(sum);
    }

    private double[] densities(int cell) {
        double[] densities = new double[columns()];
        for (int response = 0, column = 0; response < responses.size(); response++) {
            double cosine = cosine(cell, response);
            for (int k = 0; k < logPeaks.length; k++, column++) {
                double exponent = logPeaks[k] + scatters.get(k).exponent(cosine);
                densities[column] = exponent > LEAST_EXPONENT ? FastMath.exp(exponent) : 0;
            }
        }
        return densities;
    }

    private double cosine(int cell, int response) {
        return aims.x()[cell] * responses.x()[response]
                + aims.y()[cell] * responses.y()[response]
                + aims.z()[cell] * responses.z()[response];
    }
}
