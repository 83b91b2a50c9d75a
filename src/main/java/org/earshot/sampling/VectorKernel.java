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
        for (int lane = 0; lane < lanes; lane += 2 * WIDTH) {
            quantiseLanes(projected, spectralScale, binaural, binauralNoise, tile * TILE, lane, scores);
        }
    }

    /** Two vectors at a time share each point's cues, which narrow vectors spend much of their time on. */
    private static void quantiseLanes(
            float[] projected,
            float spectralScale,
            float[] binaural,
            float[] noise,
            int first,
            int lane,
            int[] scores) {
        FloatVector scale = FloatVector.broadcast(FLOATS, spectralScale);
        FloatVector itd0 = FloatVector.fromArray(FLOATS, noise, lane);
        FloatVector itd1 = FloatVector.fromArray(FLOATS, noise, lane + WIDTH);
        FloatVector ild0 = FloatVector.fromArray(FLOATS, noise, SWEEP + lane);
        FloatVector ild1 = FloatVector.fromArray(FLOATS, noise, SWEEP + lane + WIDTH);
        for (int p = 0; p < TILE; p++) {
            FloatVector itd = FloatVector.broadcast(FLOATS, binaural[2 * (first + p)]);
            FloatVector ild = FloatVector.broadcast(FLOATS, binaural[2 * (first + p) + 1]);
            FloatVector.fromArray(FLOATS, projected, (first + p) * SWEEP + lane)
                    .fma(scale, itd0.fma(itd, ild0.mul(ild)))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.LSHL, INDEX_BITS)
                    .intoArray(scores, p * SWEEP + lane);
            FloatVector.fromArray(FLOATS, projected, (first + p) * SWEEP + lane + WIDTH)
                    .fma(scale, itd1.fma(itd, ild1.mul(ild)))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .lanewise(VectorOperators.LSHL, INDEX_BITS)
                    .intoArray(scores, p * SWEEP + lane + WIDTH);
        }
    }

    @Override
    public void perturb(float[] pool, int[] starts, float scale, int tile, int lanes, int[] scores) {
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            perturbLanes(pool, starts, scale, tile * TILE, lane, scores);
        }
    }

    private static void perturbLanes(float[] pool, int[] starts, float scale, int first, int lane, int[] scores) {
        for (int p = 0; p < TILE; p++) {
            FloatVector.fromArray(FLOATS, pool, starts[first + p] + lane)
                    .mul(scale)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .lanewise(VectorOperators.LSHL, INDEX_BITS)
                    .add(IntVector.fromArray(INTS, scores, p * SWEEP + lane))
                    .intoArray(scores, p * SWEEP + lane);
        }
    }

    @Override
    public void race(
            int[] scores, int[] entries, int[] rows, int count, int tile, int lanes, int[] best, int[] bestTile) {
        // Reading a vector straight after storing it stalls, so several rows race before any is compared.
        for (int from = 0; from < count; from += SPARE_ROWS) {
            int to = Math.min(count, from + SPARE_ROWS);
            for (int first = from; first < to; first += 2) {
                // An odd row out races against itself.
                int second = Math.min(first + 1, to - 1);
                for (int lane = 0; lane < lanes; lane += 4 * WIDTH) {
                    racePatch(scores, entries, first * TILE, second * TILE, lane, TOPS + (first - from) * SWEEP);
                }
            }
            for (int i = from; i < to; i++) {
                keepBetter(scores, TOPS + (i - from) * SWEEP, tile, lanes, best, bestTile, rows[i] * SWEEP);
            }
        }
    }

    /** Two rows by four vectors: Java's arrays are not aligned, so a load costs double and is worth using twice. */
    private static void racePatch(int[] scores, int[] entries, int first, int second, int lane, int tops) {
        IntVector a0 = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        IntVector a1 = a0;
        IntVector a2 = a0;
        IntVector a3 = a0;
        IntVector b0 = a0;
        IntVector b1 = a0;
        IntVector b2 = a0;
        IntVector b3 = a0;
        for (int p = 0; p < TILE; p++) {
            IntVector a = IntVector.broadcast(INTS, entries[first + p]);
            IntVector b = IntVector.broadcast(INTS, entries[second + p]);
            IntVector score = IntVector.fromArray(INTS, scores, p * SWEEP + lane);
            a0 = a0.max(score.add(a));
            b0 = b0.max(score.add(b));
            score = IntVector.fromArray(INTS, scores, p * SWEEP + lane + WIDTH);
            a1 = a1.max(score.add(a));
            b1 = b1.max(score.add(b));
            score = IntVector.fromArray(INTS, scores, p * SWEEP + lane + 2 * WIDTH);
            a2 = a2.max(score.add(a));
            b2 = b2.max(score.add(b));
            score = IntVector.fromArray(INTS, scores, p * SWEEP + lane + 3 * WIDTH);
            a3 = a3.max(score.add(a));
            b3 = b3.max(score.add(b));
        }
        a0.intoArray(scores, tops + lane);
        a1.intoArray(scores, tops + lane + WIDTH);
        a2.intoArray(scores, tops + lane + 2 * WIDTH);
        a3.intoArray(scores, tops + lane + 3 * WIDTH);
        b0.intoArray(scores, tops + SWEEP + lane);
        b1.intoArray(scores, tops + SWEEP + lane + WIDTH);
        b2.intoArray(scores, tops + SWEEP + lane + 2 * WIDTH);
        b3.intoArray(scores, tops + SWEEP + lane + 3 * WIDTH);
    }

    private static void keepBetter(int[] tops, int from, int tile, int lanes, int[] best, int[] bestTile, int at) {
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            IntVector top = IntVector.fromArray(INTS, tops, from + lane);
            IntVector before = IntVector.fromArray(INTS, best, at + lane);
            IntVector.fromArray(INTS, bestTile, at + lane)
                    .blend(IntVector.broadcast(INTS, tile), before.lt(top))
                    .intoArray(bestTile, at + lane);
            before.max(top).intoArray(best, at + lane);
        }
    }
}
