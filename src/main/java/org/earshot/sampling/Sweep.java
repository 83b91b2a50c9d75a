package org.earshot.sampling;

import static org.earshot.sampling.CueNoise.BINAURAL;
import static org.earshot.sampling.Kernel.SWEEP;
import static org.earshot.sampling.Kernel.TILE;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One block of noise at a time, projected on a template once and then shared by any number of cost rows and noise
 * levels. It holds working memory, so it belongs to one thread.
 */
public final class Sweep {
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
    private int[] best = new int[0];
    private int[] bestTile = new int[0];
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
        int count = rows.size();
        if (best.length < count * SWEEP) {
            best = new int[count * SWEEP];
            bestTile = new int[count * SWEEP];
        }
        Arrays.fill(best, 0, count * SWEEP, Integer.MIN_VALUE);
        for (int at = 0; at < scaledBinauralNoise.length; at++) {
            scaledBinauralNoise[at] = noise[at] * (float) (rows.unitsPerNat / rows.noise.of(at / SWEEP));
        }
        float spectralScale = (float) (projectionSign * rows.unitsPerNat / rows.noise.spectral());
        if (rows.perturbed && !gumbelDrawn) {
            GumbelNoise.drawStarts(Objects.requireNonNull(drawn), drawnBlock, gumbelStarts);
            gumbelDrawn = true;
        }
        for (int tile = 0; tile < template.tiles; tile++) {
            if (rows.counts[tile] > 0) {
                project(tile);
                kernel.quantise(projected, spectralScale, template.binaural, scaledBinauralNoise, tile, lanes, scores);
                if (rows.perturbed) {
                    kernel.perturb(GumbelNoise.POOL, gumbelStarts, (float) rows.unitsPerNat, tile, lanes, scores);
                }
                kernel.race(
                        scores, rows.entries[tile], rows.rowsOf[tile], rows.counts[tile], tile, lanes, best, bestTile);
            }
        }
        for (int row = 0; row < count; row++) {
            int[] out = winners[row];
            for (int s = 0; s < lanes; s++) {
                out[offset + s] = bestTile[row * SWEEP + s] * TILE + (best[row * SWEEP + s] & (TILE - 1));
            }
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
