package org.earshot.model.estimates;

/** P(cell | target) for one target: the cells that can be its estimate, and their shares, which sum to 1. */
public record EstimateShares(int[] cells, double[] shares) {
    /** From a weight for every cell of the grid. */
    public static EstimateShares of(double[] weights) {
        double total = 0;
        int count = 0;
        for (double weight : weights) {
            total += weight;
            count += weight > 0 ? 1 : 0;
        }
        EstimateShares shares = new EstimateShares(new int[count], new double[count]);
        for (int cell = 0, i = 0; i < count; cell++) {
            if (weights[cell] > 0) {
                shares.cells[i] = cell;
                shares.shares[i++] = weights[cell] / total;
            }
        }
        return shares;
    }

    /** Adds each share, times a factor, to its cell's weight. */
    public void addTo(double[] weights, double factor) {
        for (int i = 0; i < cells.length; i++) {
            weights[cells[i]] += factor * shares[i];
        }
    }
}
