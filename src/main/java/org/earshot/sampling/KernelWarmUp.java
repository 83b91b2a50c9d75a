package org.earshot.sampling;

import static org.earshot.sampling.Kernel.SWEEP;
import static org.earshot.sampling.Kernel.TILE;

/**
 * Runs the vector kernel on nothing, so that Java compiles it while a command still reads its files. Until then every
 * vector is an object, and the kernel is some fifty times slower.
 */
public final class KernelWarmUp {

    /** Enough for each loop to reach the thresholds in the launchers' {@code brief.options}. */
    private static final int CALLS = 130;

    private static final int DIMENSIONS = 56;

    private KernelWarmUp() {}

    public static void run() {
        if (!Kernels.isVector()) {
            return;
        }
        Kernel kernel = Kernels.current();
        float[] floats = new float[TILE * SWEEP];
        int[] scores = new int[(TILE + Kernel.SPARE_ROWS) * SWEEP];
        int[] entries = new int[2 * TILE];
        int[] rows = {0, 1};
        int[] best = new int[2 * SWEEP];
        int lanes = 2 * VectorKernel.WIDTH;
        for (int call = 0; call < CALLS; call++) {
            kernel.project(floats, DIMENSIONS, 0, Kernel.ROW_STEP, floats, lanes, floats);
            kernel.quantise(floats, 1, floats, floats, 0, lanes, scores);
            kernel.race(scores, entries, rows, rows.length, 0, 2 * lanes, best, best);
        }
    }
}
