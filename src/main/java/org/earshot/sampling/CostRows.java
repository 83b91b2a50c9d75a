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

    /** Leaves what rounding might decide to the exact test. */
    private static final double ROUNDING = 1.001;

    /** A cost that no score can make up for. Larger ones are cut to it, so that sums stay within an int. */
    private static final int HOPELESS = 3 << 22;

    final CueNoise noise;
    final boolean perturbed;
    final double unitsPerNat;
    /** By tile: how many rows it takes part in, which they are, and a tileful of entries for each. */
    final int[] counts;

    final int[][] rowsOf;
    final int[][] entries;
    private final double[] penalties;
    private final double leastPenalty;
    private final int capacity;
    private int rows;

    /** @param penalties minus the log of each grid point's prior */
    public CostRows(TiledTemplate template, CueNoise noise, double[] penalties, boolean perturbed, int capacity) {
        this.noise = noise;
        this.perturbed = perturbed;
        this.unitsPerNat = SCORE_UNITS
                / (SCORE_SIGMAS * Math.max(template.reach(noise), 1) + (perturbed ? GumbelNoise.LARGEST : 0));
        this.penalties = penalties;
        this.leastPenalty = RowDistances.least(penalties, 0, penalties.length);
        this.capacity = capacity;
        this.counts = new int[template.tiles];
        this.rowsOf = new int[template.tiles][0];
        this.entries = new int[template.tiles][0];
    }

    public int size() {
        return rows;
    }

    /** Adds the row whose cost is half the distance plus the penalty. */
    public void add(RowDistances distances) {
        int cheapest = cheapest(distances);
        double least = cost(distances.byPoint, cheapest);
        double within = least
                + SKIP_SIGMAS * Math.sqrt(Math.max(distances.byPoint[cheapest], 0))
                + (perturbed ? GumbelNoise.SPAN : 0);
        for (int tile = 0; tile < counts.length; tile++) {
            if (!isHopeless(distances.leastByTile[tile], within) && canWin(tile, distances.byPoint, within)) {
                makeRoom(tile);
                enter(tile, distances.byPoint, least);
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

    private double cost(double[] distances, int point) {
        return 0.5 * distances[point] + penalties[point];
    }

    /** The first of them, if several are. */
    private int cheapest(RowDistances distances) {
        int cheapest = cheapestWith(distances.nearestTile, distances.byPoint, 0);
        for (int tile = 0; tile < counts.length; tile++) {
            if (tile != distances.nearestTile
                    && 0.5 * distances.leastByTile[tile] + leastPenalty <= cost(distances.byPoint, cheapest)) {
                cheapest = cheapestWith(tile, distances.byPoint, cheapest);
            }
        }
        return cheapest;
    }

    private int cheapestWith(int tile, double[] distances, int soFar) {
        int cheapest = soFar;
        double least = cost(distances, soFar);
        for (int j = tile * TILE, last = Math.min(penalties.length, j + TILE); j < last; j++) {
            double cost = cost(distances, j);
            if (cost <= least && (cost < least || j < cheapest)) {
                least = cost;
                cheapest = j;
            }
        }
        return cheapest;
    }

    /** Whether {@link #canWin} must fail for all points this far off or further: their cost outgrows what noise can add. */
    private boolean isHopeless(double distance, double within) {
        return distance > SKIP_SIGMAS * SKIP_SIGMAS
                && 0.5 * distance + leastPenalty - within > ROUNDING * SKIP_SIGMAS * Math.sqrt(distance);
    }

    /**
     * To beat the cheapest point i, point j needs noise of at least gap / ‖sⱼ − sᵢ‖ along their difference, and that
     * length is at most the sum of their distances from the centre.
     */
    private boolean canWin(int tile, double[] distances, double within) {
        for (int j = tile * TILE, last = Math.min(penalties.length, j + TILE); j < last; j++) {
            double excess = cost(distances, j) - within;
            if (excess <= 0 || excess * excess <= SKIP_SIGMAS * SKIP_SIGMAS * distances[j]) {
                return true;
            }
        }
        return false;
    }

    /** A tile takes part in about a third of the rows. */
    private void makeRoom(int tile) {
        if (counts[tile] == rowsOf[tile].length) {
            int room = Math.min(capacity, counts[tile] + (capacity + 2) / 3);
            rowsOf[tile] = Arrays.copyOf(rowsOf[tile], room);
            entries[tile] = Arrays.copyOf(entries[tile], room * TILE);
        }
    }

    private void enter(int tile, double[] distances, double least) {
        int[] out = entries[tile];
        int at = counts[tile] * TILE;
        int first = tile * TILE;
        int points = Math.min(TILE, penalties.length - first);
        for (int p = 0; p < points; p++) {
            int units = (int) ((cost(distances, first + p) - least) * unitsPerNat + 0.5);
            out[at + p] = (-Math.min(HOPELESS, units) << INDEX_BITS) | p;
        }
        Arrays.fill(out, at + points, at + TILE, -HOPELESS << INDEX_BITS);
        rowsOf[tile][counts[tile]++] = rows;
    }
}
