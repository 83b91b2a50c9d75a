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
                float score = Math.fma(projected[point * SWEEP + s], spectralScale, sum) + ROUNDER;
                scores[p * SWEEP + s] = Float.floatToRawIntBits(score) << INDEX_BITS;
            }
        }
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
            for (int s = 0; s < lanes; s++) {
                int top = Integer.MIN_VALUE;
                for (int p = 0; p < TILE; p++) {
                    top = Math.max(top, scores[p * SWEEP + s] + entries[i * TILE + p]);
                }
                if (top > best[rows[i] * SWEEP + s]) {
                    best[rows[i] * SWEEP + s] = top;
                    bestTile[rows[i] * SWEEP + s] = tile;
                }
            }
        }
    }
}
