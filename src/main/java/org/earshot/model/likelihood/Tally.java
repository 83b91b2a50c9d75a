package org.earshot.model.likelihood;

import java.util.Arrays;
import org.earshot.sampling.Kernel;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/**
 * The weight of the samples that each cell won for one target: P(cell | target), once divided by {@link #total}. Only
 * {@link #cells} and {@link #weights} outlive the visit that it is handed to.
 */
public final class Tally {
    /** The jackknife leaves out one of this many blocks at a time; sample i is in block i mod 64. */
    static final int BLOCKS = Kernel.SWEEP;

    /** A term this many nats below the largest cannot show in a sum. */
    private static final double NEGLIGIBLE = 24;

    private final int[] cells;
    private final double[] weights;
    /** To within a factor of 2, which is all that choosing a scale needs. */
    private final double[] logWeights;
    /** For each row and sample, the place of its winner in {@link #cells}. */
    private final int[][] places;

    private final double[][] sampleWeights;

    private Tally(int[] cells, double[] weights, int[][] places, double[][] sampleWeights) {
        this.cells = cells;
        this.weights = weights;
        this.places = places;
        this.sampleWeights = sampleWeights;
        this.logWeights = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            logWeights[i] = Math.getExponent(weights[i]) * 0.693;
        }
    }

    /** The cells that won at least once. */
    public int[] cells() {
        return cells;
    }

    public double[] weights() {
        return weights;
    }

    public double total() {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return total;
    }

    /** The weights by cell, then by block, where sample i is in block i mod {@code blocks}, a power of two. */
    public double[] weightsByBlock(int blocks) {
        double[] split = new double[cells.length * blocks];
        for (int row = 0; row < places.length; row++) {
            for (int s = 0; s < places[row].length; s++) {
                split[places[row][s] * blocks + (s & (blocks - 1))] += sampleWeights[row][s];
            }
        }
        return split;
    }

    /**
     * Sums the motor kernel exp(κ(r·g − 1)) over the samples, for each response r.
     *
     * @param aims where the listener aims for each cell
     * @param blocked whether to keep the sums of the jackknife's blocks apart, which takes longer
     */
    public PartialLikelihood explain(Directions responses, Directions aims, double kappa, boolean blocked) {
        double[] logScales = new double[responses.size()];
        double[][] sums = new double[responses.size()][];
        double[] kernel = new double[cells.length];
        for (int trial = 0; trial < sums.length; trial++) {
            logScales[trial] = scaledKernel(responses.get(trial), aims, kappa, blocked, kernel);
            sums[trial] = blocked ? sumByBlock(kernel) : new double[] {sum(kernel)};
        }
        Arrays.fill(kernel, 1);
        return new PartialLikelihood(logScales, sums, blocked ? sumByBlock(kernel) : new double[] {total()});
    }

    /**
     * Sets the kernel of each cell over a scale near the largest weighted term, so that no response underflows, and
     * returns the scale's log. A block that is left out may hold that term, so blocks need the small ones too.
     */
    private double scaledKernel(Direction response, Directions aims, double kappa, boolean blocked, double[] kernel) {
        double scale = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            kernel[i] = kappa * (aims.dot(cells[i], response) - 1);
            if (kernel[i] + logWeights[i] > scale) {
                scale = kernel[i] + logWeights[i];
            }
        }
        double floor = blocked ? Double.NEGATIVE_INFINITY : scale - NEGLIGIBLE;
        for (int i = 0; i < cells.length; i++) {
            kernel[i] = kernel[i] + logWeights[i] > floor ? StrictMath.exp(kernel[i] - scale) : 0;
        }
        return scale;
    }

    private double sum(double[] kernel) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += weights[i] * kernel[i];
        }
        return sum;
    }

    private double[] sumByBlock(double[] kernel) {
        double[] sums = new double[BLOCKS];
        for (int row = 0; row < places.length; row++) {
            int[] place = places[row];
            double[] weight = sampleWeights[row];
            for (int s = 0; s < place.length; s++) {
                sums[s & (BLOCKS - 1)] += weight[s] * kernel[place[s]];
            }
        }
        return sums;
    }

    /** Makes tallies in time that does not grow with the grid. */
    static final class Counter {
        /** One more than each cell's place in the tally at hand, or 0. */
        private final int[] placeOf;

        private final int[] cells;
        private final double[] weights;

        Counter(int gridSize) {
            placeOf = new int[gridSize];
            cells = new int[gridSize];
            weights = new double[gridSize];
        }

        /** Counts the rows from {@code firstRow} on, one for each row of weights, and overwrites their winners. */
        Tally count(int[][] winners, int firstRow, double[][] sampleWeights) {
            int[][] places = Arrays.copyOfRange(winners, firstRow, firstRow + sampleWeights.length);
            int used = 0;
            for (int row = 0; row < places.length; row++) {
                int[] place = places[row];
                double[] weight = sampleWeights[row];
                for (int s = 0; s < place.length; s++) {
                    int cell = place[s];
                    if (placeOf[cell] == 0) {
                        cells[used] = cell;
                        weights[used] = 0;
                        placeOf[cell] = ++used;
                    }
                    place[s] = placeOf[cell] - 1;
                    weights[place[s]] += weight[s];
                }
            }
            for (int i = 0; i < used; i++) {
                placeOf[cells[i]] = 0;
            }
            return new Tally(Arrays.copyOf(cells, used), Arrays.copyOf(weights, used), places, sampleWeights);
        }
    }
}
