package org.earshot.sampling;

/**
 * The inner loops of sampling. Every array that has a value per sample holds them in runs of {@link #SWEEP}, so
 * that vector lanes are samples and no sum crosses lanes. All kernels therefore give the same bits.
 *
 * <p>A kernel works on at least the first {@code lanes} samples of each run, and may work on more.
 */
public interface Kernel {
    /** The samples that are worked on together. */
    int SWEEP = 64;

    /** The low bits of a fixed-point score, which hold a grid point's place in its tile. */
    int INDEX_BITS = 6;

    /** The grid points that are worked on together; a tile's scores fit the first-level cache. */
    int TILE = 1 << INDEX_BITS;

    /** Working memory after the scores of a tile, so that the hottest loop allocates nothing. */
    int SPARE_ROWS = 16;

    /** Where the spare rows begin, which take the top scores of the rows that race. */
    int TOPS = TILE * SWEEP;

    /** A projection takes matrix rows in multiples of this. */
    int ROW_STEP = 4;

    /** Adding 1.5·2²³ leaves a float's rounded value in its low bits. JDK 17 has no fast vector cast. */
    float ROUNDER = 12_582_912f;

    int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    String name();

    /**
     * Sets {@code out[row][s]} to the sum over d, in order and fused, of {@code matrix[row][d] · noise[d][s]}, for rows
     * {@code from} to {@code to}.
     */
    void project(float[] matrix, int dimensions, int from, int to, float[] noise, int lanes, float[] out);

    /**
     * Sets {@code scores[p][s]} to z·s of the tile's point p, in fixed point with the index bits clear, plus a constant.
     *
     * @param binaural the ITD and the ILD of each grid point
     * @param binauralNoise a run for the ITD and one for the ILD, already scaled
     */
    void quantise(
            float[] projected,
            float spectralScale,
            float[] binaural,
            float[] binauralNoise,
            int tile,
            int lanes,
            int[] scores);

    /**
     * Adds {@code scale · pool[starts[point] + s]}, in fixed point, to {@code scores[p][s]} of each of the tile's points.
     */
    void perturb(float[] pool, int[] starts, float scale, int tile, int lanes, int[] scores);

    /**
     * Lets one tile's grid points compete in some rows. An entry is minus a cost, with the point's index in its low bits,
     * and row {@code rows[i]} has the i-th tileful of entries. Where a sum of score and entry beats {@code best[row][s]},
     * it takes its place and {@code bestTile[row][s]} notes the tile.
     *
     * @param scores a row for each point, and then {@link #SPARE_ROWS} that it may overwrite
     */
    void race(int[] scores, int[] entries, int[] rows, int count, int tile, int lanes, int[] best, int[] bestTile);
}
