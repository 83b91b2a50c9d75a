package org.earshot.model.estimates;

import static org.earshot.sampling.Kernel.SWEEP;

import java.util.Arrays;

/**
 * The weight of the samples that each cell won for one target: P(cell | target), once divided by {@link #total}. Only
 * {@link #cells} and {@link #weights} outlive the visit that it is handed to.
 */
public final class Tally {

    private final int[] cells;
    private final double[] weights;

    /** For each row and sample, the place of its winner in {@link #cells}. */
    private final int[][] places;

    private final double[][] sampleWeights;

    private Tally(int[] cells, double[] weights, int[][] places, double[][] sampleWeights) {
        this.cells = cells;
        this.weights = weights;
        this.places = places;
        this.sampleWeights = sampleWeights;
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

    /** The weighted sum of a value for each of {@link #cells}, by block, where sample i is in block i mod 64. */
    public double[] sumByBlock(double[] values) {
        double[] sums = new double[SWEEP];
        for (int row = 0; row < places.length; row++) {
            int[] place = places[row];
            double[] weight = sampleWeights[row];
            int s = 0;
            for (; s + 4 * SWEEP <= place.length; s += 4 * SWEEP) {
                addFourSweeps(sums, weight, values, place, s);
            }
            for (; s < place.length; s++) {
                sums[s & (SWEEP - 1)] += weight[s] * values[place[s]];
            }
        }
        return sums;
    }

    private static void addFourSweeps(double[] sums, double[] weight, double[] values, int[] place, int first) {
        for (int block = 0; block < SWEEP; block++) {
            int s = first + block;
            sums[block] = sums[block]
                    + weight[s] * values[place[s]]
                    + weight[s + SWEEP] * values[place[s + SWEEP]]
                    + weight[s + 2 * SWEEP] * values[place[s + 2 * SWEEP]]
                    + weight[s + 3 * SWEEP] * values[place[s + 3 * SWEEP]];
        }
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
                used = countRow(places[row], sampleWeights[row], used);
            }
            for (int i = 0; i < used; i++) {
                placeOf[cells[i]] = 0;
            }
            return new Tally(Arrays.copyOf(cells, used), Arrays.copyOf(weights, used), places, sampleWeights);
        }

        /** Answers how many cells have won by its end. */
        private int countRow(int[] winners, double[] weight, int usedBefore) {
            int used = usedBefore;
            for (int s = 0; s < winners.length; s++) {
                int cell = winners[s];
                int place = placeOf[cell] - 1;
                if (place < 0) {
                    place = used++;
                    cells[place] = cell;
                    weights[place] = 0;
                    placeOf[cell] = used;
                }
                winners[s] = place;
                weights[place] += weight[s];
            }
            return used;
        }
    }
}
