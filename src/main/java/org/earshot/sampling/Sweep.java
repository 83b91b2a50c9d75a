package org.earshot.sampling;

import static org.earshot.sampling.CueNoise.BINAURAL;
import static org.earshot.sampling.Kernel.SWEEP;
import static org.earshot.sampling.Kernel.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.earshot.work.RightOfWay;
import org.jspecify.annotations.Nullable;

/**
 * One block of noise at a time, projected on a template once and then shared by any number of cost rows and noise
 * levels. It holds working memory, so it belongs to one thread.
 */
public final class Sweep {

    /** For each row and sample of one set, the top score so far and its tile. */
    private static final class Standings {
        int[] best = new int[0];
        int[] bestTile = new int[0];

        void start(int rows) {
            if (best.length < rows * SWEEP) {
                best = new int[rows * SWEEP];
                bestTile = new int[rows * SWEEP];
            }
            Arrays.fill(best, 0, rows * SWEEP, Integer.MIN_VALUE);
        }

        /** The first loop has one index, so the JIT compiler vectorises it. */
        void writeWinners(int rows, int lanes, int[][] winners, int offset) {
            for (int at = 0; at < rows * SWEEP; at++) {
                best[at] = (bestTile[at] << Kernel.INDEX_BITS) + (best[at] & (TILE - 1));
            }
            for (int row = 0; row < rows; row++) {
                System.arraycopy(best, row * SWEEP, winners[row], offset, lanes);
            }
        }
    }

    private final Kernel kernel;
    private final TiledTemplate template;
    private final float[] noise;
    private final float[] spectralNoise;
    private final float[] scaledBinauralNoise = new float[BINAURAL * SWEEP];
    private final float[] projected;
    private final boolean[] tileProjected;
    private final int[] scores = new int[(TILE + Kernel.SPARE_ROWS) * SWEEP];
    private final int[] gumbelStarts;
    private boolean gumbelDrawn;
    private final List<Standings> standings = new ArrayList<>();
    private @Nullable Noise drawn;
    private long drawnBlock;
    private int lanes;
    /** −1 while {@link #spectralNoise} and its projection are still those of the block that this one mirrors. */
    private int projectionSign = 1;

    public Sweep(Kernel kernel, TiledTemplate template) {
        this.kernel = kernel;
        this.template = template;
        this.noise = new float[(BINAURAL + template.spectralCues) * SWEEP];
        this.spectralNoise = new float[template.spectralCues * SWEEP];
        this.projected = new float[template.tiles * TILE * SWEEP];
        this.gumbelStarts = new int[template.tiles * TILE];
        this.tileProjected = new boolean[template.tiles];
    }

    /** Moves on to the first {@code samples} samples, at most {@link Kernel#SWEEP}, of a block. */
    public void draw(Noise stream, long block, int samples) {
        boolean mirrored =
                stream.isMirror(block) && stream.equals(drawn) && block == drawnBlock + 1 && samples <= lanes;
        drawn = stream;
        drawnBlock = block;
        lanes = samples;
        gumbelDrawn = false;
        projectionSign = mirrored ? -1 : 1;
        if (mirrored) {
            for (int at = 0; at < noise.length; at++) {
                noise[at] = -noise[at];
            }
        } else {
            stream.fill(block, samples, noise);
            System.arraycopy(noise, BINAURAL * SWEEP, spectralNoise, 0, spectralNoise.length);
            Arrays.fill(tileProjected, false);
        }
    }

    /** The standard normal noise on one cue of one sample. */
    public double noise(int sample, int cue) {
        return noise[cue * SWEEP + sample];
    }

    /**
     * Sets {@code out[row][sample]} to the dot product of the noise with each of these cue vectors, whose number is a
     * multiple of {@link Kernel#ROW_STEP}.
     */
    public void dot(float[] vectors, float[] out) {
        int cues = BINAURAL + template.spectralCues;
        kernel.project(vectors, cues, 0, vectors.length / cues, noise, lanes, out);
    }

    /** Writes the winning grid point of row r and sample s to {@code winners[r][offset + s]}. */
    public void race(CostRows rows, int[][] winners, int offset) {
        race(List.of(rows), new int[][][] {winners}, offset);
    }

    /**
     * The same for each of several sets of rows. They take each tile in turn while it is in the first-level cache, and
     * those with the same noise share its scores.
     */
    public void race(List<CostRows> sets, int[][][] winners, int offset) {
        while (standings.size() < sets.size()) {
            standings.add(new Standings());
        }
        for (int i = 0; i < sets.size(); i++) {
            standings.get(i).start(sets.get(i).size());
        }
        int[] order = alikeTogether(sets);
        for (int tile = 0; tile < template.tiles; tile++) {
            raceOn(tile, sets, order);
            RightOfWay.giveWay();
        }
        for (int i = 0; i < sets.size(); i++) {
            standings.get(i).writeWinners(sets.get(i).size(), lanes, winners[i], offset);
        }
    }

    private static int[] alikeTogether(List<CostRows> sets) {
        int[] order = new int[sets.size()];
        for (int i = 0; i < order.length; i++) {
            int at = 0;
            while (at < i && !sets.get(order[at]).scoresAs(sets.get(i))) {
                at++;
            }
            System.arraycopy(order, at, order, at + 1, i - at);
            order[at] = i;
        }
        return order;
    }

    private void raceOn(int tile, List<CostRows> sets, int[] order) {
        CostRows scored = null;
        for (int i : order) {
            CostRows rows = sets.get(i);
            if (rows.counts[tile] > 0) {
                if (scored == null || !scored.scoresAs(rows)) {
                    score(tile, rows);
                    scored = rows;
                }
                Standings own = standings.get(i);
                kernel.race(
                        scores,
                        rows.entries[tile],
                        rows.rowsOf[tile],
                        rows.counts[tile],
                        tile,
                        lanes,
                        own.best,
                        own.bestTile);
            }
        }
    }

    private void score(int tile, CostRows rows) {
        project(tile);
        float itdScale = (float) (rows.unitsPerNat / rows.noise.itd());
        float ildScale = (float) (rows.unitsPerNat / rows.noise.ild());
        for (int s = 0; s < SWEEP; s++) {
            scaledBinauralNoise[s] = noise[s] * itdScale;
            scaledBinauralNoise[SWEEP + s] = noise[SWEEP + s] * ildScale;
        }
        float spectralScale = (float) (projectionSign * rows.unitsPerNat / rows.noise.spectral());
        kernel.quantise(projected, spectralScale, template.binaural, scaledBinauralNoise, tile, lanes, scores);
        if (rows.perturbed) {
            if (!gumbelDrawn) {
                GumbelNoise.drawStarts(Objects.requireNonNull(drawn), drawnBlock, gumbelStarts);
                gumbelDrawn = true;
            }
            kernel.perturb(GumbelNoise.POOL, gumbelStarts, (float) rows.unitsPerNat, tile, lanes, scores);
        }
    }

    /** Projects every tile now; {@link #race} otherwise does so for those that it needs. */
    public void projectAll() {
        for (int tile = 0; tile < template.tiles; tile++) {
            tileProjected[tile] = false;
            project(tile);
        }
    }

    private void project(int tile) {
        if (!tileProjected[tile]) {
            kernel.project(
                    template.spectral,
                    template.spectralCues,
                    tile * TILE,
                    (tile + 1) * TILE,
                    spectralNoise,
                    lanes,
                    projected);
            tileProjected[tile] = true;
        }
    }
}
