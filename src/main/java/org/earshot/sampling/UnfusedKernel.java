package org.earshot.sampling;

import static org.earshot.sampling.FusedMultiplyAdd.inDoubles;

/**
 * For a processor without fused multiply-add: the same bits from {@link FusedMultiplyAdd}.
 *
 * @param rest does the loops that fuse nothing
 */
record UnfusedKernel(Kernel rest) implements Kernel {

    @Override
    public String name() {
        return rest.name() + ", multiplying in doubles";
    }

    @Override
    public void project(float[] matrix, int dimensions, int from, int to, float[] noise, int lanes, float[] out) {
        double[] wideNoise = widen(noise, 0, dimensions * SWEEP);
        for (int row = from; row < to; row++) {
            double[] factors = widen(matrix, row * dimensions, dimensions);
            for (int lane = 0; lane < lanes; lane += 8) {
                projectEight(factors, wideNoise, lane, out, row * SWEEP + lane);
            }
        }
    }

    /** Each step waits for two conversions of the one before, so eight sums take turns. */
    private static void projectEight(double[] factors, double[] noise, int lane, float[] out, int at) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        float e = 0;
        float f = 0;
        float g = 0;
        float h = 0;
        for (int i = 0; i < factors.length; i++) {
            int z = i * SWEEP + lane;
            a = inDoubles(noise[z], factors[i], a);
            b = inDoubles(noise[z + 1], factors[i], b);
            c = inDoubles(noise[z + 2], factors[i], c);
            d = inDoubles(noise[z + 3], factors[i], d);
            e = inDoubles(noise[z + 4], factors[i], e);
            f = inDoubles(noise[z + 5], factors[i], f);
            g = inDoubles(noise[z + 6], factors[i], g);
            h = inDoubles(noise[z + 7], factors[i], h);
        }
        out[at] = a;
        out[at + 1] = b;
        out[at + 2] = c;
        out[at + 3] = d;
        out[at + 4] = e;
        out[at + 5] = f;
        out[at + 6] = g;
        out[at + 7] = h;
    }

    @Override
    public void quantise(
            float[] projected,
            float spectralScale,
            float[] binaural,
            float[] binauralNoise,
            int tile,
            int lanes,
            int[] scores) {
        double[] itdNoise = widen(binauralNoise, 0, lanes);
        for (int p = 0; p < TILE; p++) {
            int point = tile * TILE + p;
            double itd = binaural[2 * point];
            float ild = binaural[2 * point + 1];
            for (int s = 0; s < lanes; s++) {
                float sum = inDoubles(itdNoise[s], itd, binauralNoise[SWEEP + s] * ild);
                scores[p * SWEEP + s] =
                        ScalarKernel.fixedPoint(inDoubles(projected[point * SWEEP + s], spectralScale, sum));
            }
        }
    }

    @Override
    public void perturb(float[] pool, int[] starts, float scale, int tile, int lanes, int[] scores) {
        rest.perturb(pool, starts, scale, tile, lanes, scores);
    }

    @Override
    public void race(
            int[] scores, int[] entries, int[] rows, int count, int tile, int lanes, int[] best, int[] bestTile) {
        rest.race(scores, entries, rows, count, tile, lanes, best, bestTile);
    }

    private static double[] widen(float[] values, int from, int count) {
        double[] wide = new double[count];
        for (int i = 0; i < count; i++) {
            wide[i] = values[from + i];
        }
        return wide;
    }
}
