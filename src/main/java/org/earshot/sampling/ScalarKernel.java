package org.earshot.sampling;

import java.util.Arrays;

/** The twin of {@link VectorKernel} in plain Java: the same operations in the same order. */
final class ScalarKernel implements Kernel {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void project(float[] matrix, int dimensions, int from, int to, float[] noise, int lanes, float[] out) {
        // Arrays of their own, indexed alike, are what the JIT compiler can vectorise unaided.
        float[][] runs = new float[dimensions][];
        Arrays.setAll(runs, d -> Arrays.copyOfRange(noise, d * SWEEP, (d + 1) * SWEEP));
        float[] sum = new float[SWEEP];
        for (int row = from; row < to; row++) {
            Arrays.fill(sum, 0);
            for (int d = 0; d < dimensions; d++) {
                float factor = matrix[row * dimensions + d];
                float[] run = runs[d];
                for (int s = 0; s < SWEEP; s++) {
                    sum[s] = Math.fma(run[s], factor, sum[s]);
                }
            }
            System.arraycopy(sum, 0, out, row * SWEEP, SWEEP);
        }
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
        for (int p = 0; p < TILE; p++) {
            int point = tile * TILE + p;
            for (int s = 0; s < lanes; s++) {
                float sum = Math.fma(
                        binauralNoise[s], binaural[2 * point], binauralNoise[SWEEP + s] * binaural[2 * point + 1]);
                scores[p * SWEEP + s] = fixedPoint(Math.fma(projected[point * SWEEP + s], spectralScale, sum));
            }
        }
    }

    static int fixedPoint(float score) {
        return Float.floatToRawIntBits(score + ROUNDER) << INDEX_BITS;
    }

    @Override
    public void perturb(float[] pool, int[] starts, float scale, int tile, int lanes, int[] scores) {
        for (int p = 0; p < TILE; p++) {
            int start = starts[tile * TILE + p];
            for (int s = 0; s < lanes; s++) {
                scores[p * SWEEP + s] +=
                        (Float.floatToRawIntBits(pool[start + s] * scale + ROUNDER) - ROUNDER_BITS) << INDEX_BITS;
            }
        }
    }

    @Override
    public void race(
            int[] scores, int[] entries, int[] rows, int count, int tile, int lanes, int[] best, int[] bestTile) {
        for (int i = 0; i < count; i++) {
            for (int lane = 0; lane < lanes; lane += 4) {
                raceFour(scores, entries, i * TILE, lane);
            }
            for (int s = 0, at = rows[i] * SWEEP; s < lanes; s++) {
                if (scores[TOPS + s] > best[at + s]) {
                    best[at + s] = scores[TOPS + s];
                    bestTile[at + s] = tile;
                }
            }
        }
    }

    /** Each comparison waits for the one before, so four samples take turns. */
    private static void raceFour(int[] scores, int[] entries, int first, int lane) {
        int a = Integer.MIN_VALUE;
        int b = a;
        int c = a;
        int d = a;
        for (int p = 0; p < TILE; p++) {
            int entry = entries[first + p];
            a = Math.max(a, scores[p * SWEEP + lane] + entry);
            b = Math.max(b, scores[p * SWEEP + lane + 1] + entry);
            c = Math.max(c, scores[p * SWEEP + lane + 2] + entry);
            d = Math.max(d, scores[p * SWEEP + lane + 3] + entry);
        }
        scores[TOPS + lane] = a;
        scores[TOPS + lane + 1] = b;
        scores[TOPS + lane + 2] = c;
        scores[TOPS + lane + 3] = d;
    }
}
