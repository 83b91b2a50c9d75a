package org.earshot.sampling;

import static org.earshot.sampling.VectorKernel.FLOATS;
import static org.earshot.sampling.VectorKernel.INTS;
import static org.earshot.sampling.VectorKernel.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The vector kernel's operations with nothing around them: how fast this machine could go. Use it only once {@link
 * Kernels#isVector} says so.
 */
public final class BareLoops {
    private static final int STEPS = 4096;
    private static final int SUMS = 12;
    private static final int PASSES = 256;

    private final float[] floats = new float[SUMS * WIDTH];
    private final int[] scores = new int[Kernel.TILE * Kernel.SWEEP];

    public BareLoops() {
        for (int i = 0; i < scores.length; i++) {
            floats[i % floats.length] = 0.5f + i * 1e-5f;
            scores[i] = i * 7919;
        }
    }

    /** Runs fused multiply-adds on registers alone, and returns how many. */
    public long multiplyAdd() {
        FloatVector times = FloatVector.broadcast(FLOATS, 0.999f);
        FloatVector plus = FloatVector.broadcast(FLOATS, 0.001f);
        FloatVector a = load(0);
        FloatVector b = load(1);
        FloatVector c = load(2);
        FloatVector d = load(3);
        FloatVector e = load(4);
        FloatVector f = load(5);
        FloatVector g = load(6);
        FloatVector h = load(7);
        FloatVector i = load(8);
        FloatVector j = load(9);
        FloatVector k = load(10);
        FloatVector l = load(11);
        for (int step = 0; step < STEPS; step++) {
            a = times.fma(plus, a);
            b = times.fma(plus, b);
            c = times.fma(plus, c);
            d = times.fma(plus, d);
            e = times.fma(plus, e);
            f = times.fma(plus, f);
            g = times.fma(plus, g);
            h = times.fma(plus, h);
            i = times.fma(plus, i);
            j = times.fma(plus, j);
            k = times.fma(plus, k);
            l = times.fma(plus, l);
        }
        a.add(b)
                .add(c)
                .add(d)
                .add(e)
                .add(f)
                .add(g)
                .add(h)
                .add(i)
                .add(j)
                .add(k)
                .add(l)
                .mul(1e-3f)
                .intoArray(floats, 0);
        return (long) STEPS * SUMS * WIDTH;
    }

    /** Runs load, add and max straight through one tile's scores, and returns how many. */
    public long loadAddMax() {
        for (int pass = 0; pass < PASSES; pass++) {
            pass(pass);
        }
        return (long) PASSES * scores.length;
    }

    private void pass(int number) {
        IntVector entry = IntVector.broadcast(INTS, -number);
        IntVector a = IntVector.zero(INTS);
        IntVector b = a;
        IntVector c = a;
        IntVector d = a;
        for (int at = 0; at < scores.length; at += 4 * WIDTH) {
            a = a.max(IntVector.fromArray(INTS, scores, at).add(entry));
            b = b.max(IntVector.fromArray(INTS, scores, at + WIDTH).add(entry));
            c = c.max(IntVector.fromArray(INTS, scores, at + 2 * WIDTH).add(entry));
            d = d.max(IntVector.fromArray(INTS, scores, at + 3 * WIDTH).add(entry));
        }
        a.max(b).max(c.max(d)).intoArray(scores, scores.length - WIDTH);
    }

    private FloatVector load(int index) {
        return FloatVector.fromArray(FLOATS, floats, index * WIDTH);
    }
}
