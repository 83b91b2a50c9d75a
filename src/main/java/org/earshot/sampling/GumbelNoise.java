package org.earshot.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Standard Gumbel noise, which turns the highest of some log-probabilities into a draw from them. Two logarithms for every
 * grid point and sample would take longer than all the rest. So the values come from one shuffled pool of the
 * distribution's quantiles, in which each point's run of samples starts at a random place of its own in each block.
 */
final class GumbelNoise {
    private static final int QUANTILES = 1 << 16;
    /** Above the highest quantile. */
    static final double LARGEST = 12;
    /** From the lowest quantile to the highest. */
    static final double SPAN = 14.5;

    /** The quantiles, and then the first of them again, so that no run has to wrap around. */
    static final float[] POOL = pool();

    private GumbelNoise() {}

    static void drawStarts(Noise stream, long block, int[] starts) {
        UniformRandomProvider random = stream.and("gumbel").and(block).generator();
        for (int point = 0; point < starts.length; point++) {
            starts[point] = random.nextInt() & (QUANTILES - 1);
        }
    }

    private static float[] pool() {
        int[] order = new PermutationSampler(Noise.of(0, "gumbel").generator(), QUANTILES, QUANTILES).sample();
        float[] pool = new float[QUANTILES + Kernel.SWEEP];
        for (int i = 0; i < pool.length; i++) {
            pool[i] = (float) -StrictMath.log(-StrictMath.log((order[i % QUANTILES] + 0.5) / QUANTILES));
        }
        return pool;
    }
}
