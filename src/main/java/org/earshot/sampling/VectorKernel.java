package org.earshot.sampling;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD kernel. Loops are unrolled by hand because a vector stays in a register only as a local variable. Nothing is
 * masked: inputs are padded instead.
 */
final class VectorKernel implements Kernel {
    /** Four vectors must fit a sweep. */
    private static final boolean TOO_WIDE = FloatVector.SPECIES_PREFERRED.length() > SWEEP / 4;

    static final VectorSpecies<Float> FLOATS = TOO_WIDE ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    static final int WIDTH = FLOATS.length();

    @Override
    public String name() {
        return "vector (" + FLOATS.vectorBitSize() + " bits)";
    }

    @Override
    public void project(float[] matrix, int dimensions, int from, int to, float[] noise, int lanes, float[] out) {
        for (int row = from; row < to; row += ROW_STEP) {
            for (int lane = 0; lane < lanes; lane += 2 * WIDTH) {
                projectPatch(matrix, dimensions, row, noise, lane, out);
            }
        }
    }

    /** Four rows by two vectors: eight sums hide the latency of a fused multiply-add and fit sixteen registers. */
    private static void projectPatch(float[] matrix, int dimensions, int row, float[] noise, int lane, float[] out) {
        FloatVector a0 = FloatVector.zero(FLOATS);
        FloatVector a1 = a0;
        FloatVector b0 = a0;
        FloatVector b1 = a0;
        FloatVector c0 = a0;
        FloatVector c1 = a0;
        FloatVector d0 = a0;
        FloatVector d1 = a0;
        int a = row * dimensions;
        int b = a + dimensions;
        int c = b + dimensions;
        int d = c + dimensions;
        for (int i = 0; i < dimensions; i++) {
            FloatVector z0 = FloatVector.fromArray(FLOATS, noise, i * SWEEP + lane);
            FloatVector z1 = FloatVector.fromArray(FLOATS, noise, i * SWEEP + lane + WIDTH);
            FloatVector factor = FloatVector.broadcast(FLOATS, matrix[a + i]);
            a0 = z0.fma(factor, a0);
            a1 = z1.fma(factor, a1);
            factor = FloatVector.broadcast(FLOATS, matrix[b + i]);
            b0 = z0.fma(factor, b0);
            b1 = z1.fma(factor, b1);
            factor = FloatVector.broadcast(FLOATS, matrix[c + i]);
            c0 = z0.fma(factor, c0);
            c1 = z1.fma(factor, c1);
            factor = FloatVector.broadcast(FLOATS, matrix[d + i]);
            d0 = z0.fma(factor, d0);
            d1 = z1.fma(factor, d1);
        }
        int at = row * SWEEP + lane;
        a0.intoArray(out, at);
        a1.intoArray(out, at + WIDTH);
        b0.intoArray(out, at + SWEEP);
        b1.intoArray(out, at + SWEEP + WIDTH);
        c0.intoArray(out, at + 2 * SWEEP);
        c1.intoArray(out, at + 2 * SWEEP + WIDTH);
        d0.intoArray(out, at + 3 * SWEEP);
        d1.intoArray(out, at + 3 * SWEEP + WIDTH);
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
        FloatVector scale = FloatVector.broadcast(FLOATS, spectralScale);
        for (int p = 0; p < TILE; p++) {
            int point = tile * TILE + p;
            FloatVector itd = FloatVector.broadcast(FLOATS, binaural[2 * point]);
            FloatVector ild = FloatVector.broadcast(FLOATS, binaural[2 * point + 1]);
            for (int lane = 0; lane < lanes; lane += WIDTH) {
                FloatVector sum = FloatVector.fromArray(FLOATS, binauralNoise, lane)
                        .fma(
                                itd,
                                FloatVector.fromArray(FLOATS, binauralNoise, SWEEP + lane)
                                        .mul(ild));
                FloatVector.fromArray(FLOATS, projected, point * SWEEP + lane)
                        .fma(scale, sum)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .lanewise(VectorOperators.LSHL, INDEX_BITS)
                        .intoArray(scores, p * SWEEP + lane);
            }
        }
    }

    @Override
    public void race(
            int[] scores, int[] entries, int[] ends, int rows, int tile, int lanes, int[] best, int[] bestTile) {
        for (int row = 0, from = 0; row < rows; from = ends[row++]) {
            if (from < ends[row]) {
                for (int lane = 0; lane < lanes; lane += 4 * WIDTH) {
                    racePatch(scores, entries, from, ends[row], tile, lane, best, bestTile, row * SWEEP + lane);
                }
            }
        }
    }

    private static void racePatch(
            int[] scores, int[] entries, int from, int to, int tile, int lane, int[] best, int[] bestTile, int at) {
        IntVector top0 = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        IntVector top1 = top0;
        IntVector top2 = top0;
        IntVector top3 = top0;
        for (int e = from; e < to; e++) {
            int start = (entries[e] & (TILE - 1)) * SWEEP + lane;
            IntVector entry = IntVector.broadcast(INTS, entries[e]);
            top0 = top0.max(IntVector.fromArray(INTS, scores, start).add(entry));
            top1 = top1.max(IntVector.fromArray(INTS, scores, start + WIDTH).add(entry));
            top2 = top2.max(IntVector.fromArray(INTS, scores, start + 2 * WIDTH).add(entry));
            top3 = top3.max(IntVector.fromArray(INTS, scores, start + 3 * WIDTH).add(entry));
        }
        keepBetter(top0, tile, best, bestTile, at);
        keepBetter(top1, tile, best, bestTile, at + WIDTH);
        keepBetter(top2, tile, best, bestTile, at + 2 * WIDTH);
        keepBetter(top3, tile, best, bestTile, at + 3 * WIDTH);
    }

    private static void keepBetter(IntVector top, int tile, int[] best, int[] bestTile, int at) {
        IntVector before = IntVector.fromArray(INTS, best, at);
        IntVector.fromArray(INTS, bestTile, at)
                .blend(IntVector.broadcast(INTS, tile), before.lt(top))
                .intoArray(bestTile, at);
        before.max(top).intoArray(best, at);
    }
}
