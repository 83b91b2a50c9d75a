package org.earshot.sampling;

import static org.earshot.sampling.Kernel.INDEX_BITS;
import static org.earshot.sampling.Kernel.TILE;

import java.util.Arrays;

/**
 * Rows of costs at one noise level, in fixed point and without the tiles in which no grid point can win. In each row the winner
 * for a noise vector z is the point j with the largest z·sⱼ − costⱼ, plus Gumbel noise if the rows are perturbed.
 */
public final class CostRows {
    /** No z·s is expected beyond this many standard deviations; one that is only loses a bit of resolution. */
    private static final double SCORE_SIGMAS = 6.5;

    /** The largest score that {@link Kernel#ROUNDER} rounds to a whole number. */
    private static final double SCORE_UNITS = 1 << 22;

    /** A point is skipped if it needs noise of more standard deviations than this to win: less than 3 in 10⁷. */
    private static final double SKIP_SIGMAS = 5;

    /** A cost that no score can make up for. Larger ones are cut to it, so that sums stay within an int. */
    private static final int HOPELESS = 3 << 22;

    final CueNoise noise;
    final boolean perturbed;
    final double unitsPerNat;
    /** By tile: how many rows it takes part in, which they are, and a tileful of entries for each. */
    final int[] counts;

    final int[][] rowsOf;
    final int[][] entries;
    private final double[] costs;
    private int rows;

    public CostRows(TiledTemplate template, CueNoise noise, boolean perturbed, int capacity) {
        this.noise = noise;
        this.perturbed = perturbed;
        this.unitsPerNat = SCORE_UNITS
                / (SCORE_SIGMAS * Math.max(template.reach(noise), 1) + (perturbed ? GumbelNoise.LARGEST : 0));
        this.costs = new double[template.points];
        this.counts = new int[template.tiles];
        this.rowsOf = new int[template.tiles][capacity];
        this.entries = new int[template.tiles][capacity * TILE];
    }

    public int size() {
        return rows;
    }

    /**
     * Adds the row whose cost is {@code distances[j]} / 2 + {@code penalties[j]}.
     *
     * @param distances the squared distance of each grid point's cues from the row's centre, in units of the noise
     * @param penalties minus the log of the prior
     */
    public void add(double[] distances, double[] penalties) {
        for (int j = 0; j < costs.length; j++) {
            costs[j] = 0.5 * distances[j] + penalties[j];
        }
        int cheapest = cheapest();
        double nearest = Math.sqrt(Math.max(distances[cheapest], 0));
        for (int tile = 0; tile < counts.length; tile++) {
            if (canWin(tile, distances, costs[cheapest], nearest)) {
                enter(tile, costs[cheapest]);
            }
        }
        rows++;
    }

    /** Whether a tile's scores are the same for both, as they are when only the prior differs. */
    boolean scoresAs(CostRows other) {
        return noise.itd() == other.noise.itd()
                && noise.ild() == other.noise.ild()
                && noise.spectral() == other.noise.spectral()
                && perturbed == other.perturbed;
    }

    /** How many grid points were kept, over all rows. */
    public long kept() {
        return (long) Arrays.stream(counts).sum() * TILE;
    }

    private int cheapest() {
        int cheapest = 0;
        double least = costs[0];
        for (int j = 1; j < costs.length; j++) {
            if (costs[j] < least) {
                least = costs[j];
                cheapest = j;
            }
        }
        return cheapest;
    }

    /**
     * To beat the cheapest point i, point j needs noise of at least gap / ‖sⱼ − sᵢ‖ along their difference, and that
     * length is at most the sum of their distances from the centre.
     */
    private boolean canWin(int tile, double[] distances, double least, double nearest) {
        double within = least + SKIP_SIGMAS * nearest + (perturbed ? GumbelNoise.SPAN : 0);
        for (int j = tile * TILE, last = Math.min(costs.length, j + TILE); j < last; j++) {
            double excess = costs[j] - within;
            if (excess <= 0 || excess * excess <= SKIP_SIGMAS * SKIP_SIGMAS * distances[j]) {
                return true;
            }
        }
        return false;
    }

    private void enter(int tile, double least) {
        int[] out = entries[tile];
        int at = counts[tile] * TILE;
        int first = tile * TILE;
        int points = Math.min(TILE, costs.length - first);
        for (int p = 0; p < points; p++) {
            out[at + p] =
                    (-Math.min(HOPELESS, (int) ((costs[first + p] - least) * unitsPerNat + 0.5)) << INDEX_BITS) | p;
        }
        Arrays.fill(out, at + points, at + TILE, -HOPELESS << INDEX_BITS);
        rowsOf[tile][counts[tile]++] = rows;
    }
}
