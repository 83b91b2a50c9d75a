package org.earshot.sampling;

import static org.earshot.sampling.CueNoise.BINAURAL;

/**
 * A template as the kernel wants it: in floats, padded to whole tiles, and centred, which changes no winner and leaves
 * more bits for what does. Skipping works best when points with a similar ILD are next to each other.
 */
public final class TiledTemplate {
    final int points;
    final int tiles;
    final int spectralCues;
    final float[] spectral;
    final float[] binaural;
    private final double[] spectralSquares;

    /** @param cues a cue vector per grid point */
    public TiledTemplate(double[][] cues) {
        points = cues.length;
        tiles = Math.floorDiv(points + Kernel.TILE - 1, Kernel.TILE);
        spectralCues = cues[0].length - BINAURAL;
        spectral = new float[tiles * Kernel.TILE * spectralCues];
        binaural = new float[tiles * Kernel.TILE * BINAURAL];
        spectralSquares = new double[points];
        double[] mean = new double[cues[0].length];
        for (double[] point : cues) {
            for (int cue = 0; cue < mean.length; cue++) {
                mean[cue] += point[cue] / points;
            }
        }
        for (int j = 0; j < points; j++) {
            for (int cue = 0; cue < BINAURAL; cue++) {
                binaural[j * BINAURAL + cue] = (float) (cues[j][cue] - mean[cue]);
            }
            for (int cue = BINAURAL; cue < mean.length; cue++) {
                double centred = cues[j][cue] - mean[cue];
                spectral[j * spectralCues + cue - BINAURAL] = (float) centred;
                spectralSquares[j] += centred * centred;
            }
        }
    }

    /** The length of the longest centred cue vector, in units of the noise. */
    double reach(CueNoise noise) {
        double itdWeight = 1 / noise.itd();
        double ildWeight = 1 / noise.ild();
        double spectralWeight = 1 / (noise.spectral() * noise.spectral());
        double largest = 0;
        for (int j = 0; j < points; j++) {
            double itd = binaural[j * BINAURAL] * itdWeight;
            double ild = binaural[j * BINAURAL + 1] * ildWeight;
            double square = itd * itd + ild * ild + spectralSquares[j] * spectralWeight;
            if (square > largest) {
                largest = square;
            }
        }
        return Math.sqrt(largest);
    }
}
