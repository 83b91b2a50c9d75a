package org.earshot.sampling;

import static org.earshot.sampling.Kernel.TILE;

/**
 * The squared distance of each grid point's cues from a row's centre, in units of the noise, with the least in each tile.
 * Every prior shares them, and most tiles are ruled out by that least alone.
 */
public final class RowDistances {
    final double[] byPoint;
    final double[] leastByTile;

    /** The tile with the nearest point. */
    int nearestTile;

    /** It reads the array for as long as it is used. */
    public RowDistances(double[] byPoint) {
        this.byPoint = byPoint;
        leastByTile = new double[Math.floorDiv(byPoint.length + TILE - 1, TILE)];
        for (int tile = 0; tile < leastByTile.length; tile++) {
            leastByTile[tile] = least(byPoint, tile * TILE, Math.min(byPoint.length, (tile + 1) * TILE));
            nearestTile = leastByTile[tile] < leastByTile[nearestTile] ? tile : nearestTile;
        }
    }

    public int tiles() {
        return leastByTile.length;
    }

    public double leastIn(int tile) {
        return leastByTile[tile];
    }

    /** Each comparison waits for the one before, so two take turns. */
    static double least(double[] values, int from, int to) {
        double even = values[from];
        double odd = values[to - 1];
        for (int j = from; j + 1 < to; j += 2) {
            even = values[j] < even ? values[j] : even;
            odd = values[j + 1] < odd ? values[j + 1] : odd;
        }
        return Math.min(even, odd);
    }
}
