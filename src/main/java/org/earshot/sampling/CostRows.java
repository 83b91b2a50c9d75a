package org.earshot.sampling;

import static org.earshot.sampling.Kernel.INDEX_BITS;
import static org.earshot.sampling.Kernel.TILE;

/**
 * Rows of costs at one noise level, in fixed point and without the grid points that cannot win. In each row the winner
 * for a noise vector z is the point j with the largest z·sⱼ − costⱼ.
 */
public final class CostRows {
    /** No z·s is expected beyond this many standard deviations; one that is only loses a bit of resolution. */
    private static final double SCORE_SIGMAS = 6.5;

    /** The largest score that {@link Kernel#ROUNDER} rounds to a whole number. */
    private static final double SCORE_UNITS = 1 << 22;

    /** A point is skipped if it needs noise of more standard deviations than this to win: less than 3 in 10⁷. */
    private static final double SKIP_SIGMAS = 5;

    final CueNoise noise;
    final double unitsPerNat;
    final int[][] entries;
    final int[][] ends;
    private final int points;
    private int rows;

    public CostRows(TiledTemplate template, CueNoise noise, int capacity) {
        this.noise = noise;
        this.unitsPerNat = SCORE_UNITS / (SCORE_SIGMAS * Math.max(template.reach(noise), 1));
        this.points = template.points;
        this.entries = new int[template.tiles][capacity * TILE];
        this.ends = new int[template.tiles][capacity];
    }

    public int size() {
        return rows;
    }

    /**
     * Adds the row whose cost is {@code distances[j]} / 2 + {@code penalties[j]}.
     *
     * @param distances the squared distance of each grid point's cues from the row's centre, in units of the noise
     * @param penalties minus the log of the prior; infinite for a point that is ruled out
     */
    public void add(double[] distances, double[] penalties) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < points; j++) {
            double cost = 0.5 * distances[j] + penalties[j];
            if (cost < least) {
                least = cost;
                cheapest = j;
            }
        }
        double nearest = Math.sqrt(Math.max(distances[cheapest], 0));
        for (int tile = 0; tile < entries.length; tile++) {
            ends[tile][rows] = addTile(tile, distances, penalties, least, nearest);
        }
        rows++;
    }

    /**
     * To beat the cheapest point i, point j needs noise of at least gap / ‖sⱼ − sᵢ‖ along their difference, and that
     * length is at most the sum of their distances from the centre.
     */
    private int addTile(int tile, double[] distances, double[] penalties, double least, double nearest) {
        int[] kept = entries[tile];
        int end = rows == 0 ? 0 : ends[tile][rows - 1];
        double widestGap = 2 * SCORE_UNITS / unitsPerNat;
        for (int j = tile * TILE, last = Math.min(points, j + TILE); j < last; j++) {
            double gap = 0.5 * distances[j] + penalties[j] - least;
            double excess = gap * (1 / SKIP_SIGMAS) - nearest;
            if ((excess * excess <= distances[j] || excess <= 0) && gap < widestGap) {
                kept[end++] = (-(int) (gap * unitsPerNat + 0.5) << INDEX_BITS) | (j & (TILE - 1));
            }
        }
        return end;
    }

    /** How many grid points were kept, over all rows. */
    public long kept() {
        long total = 0;
        for (int[] tileEnds : ends) {
            total += rows == 0 ? 0 : tileEnds[rows - 1];
        }
        return total;
    }
}
