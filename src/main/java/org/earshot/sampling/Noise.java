package org.earshot.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A stream of random numbers, named by a seed and a chain of purposes, and cut into blocks that any machine can draw in
 * any order. The generators are not the JDK's, whose normal deviates differ between its versions.
 *
 * @param paired whether each odd block is minus the block before it. That cancels whatever is linear in the noise, and
 *     saves every other projection.
 */
public record Noise(long key, boolean paired) {
    public static Noise of(long seed, String purpose) {
        return new Noise(seed, false).and(purpose);
    }

    /** An independent stream for a part of this one's purpose. */
    public Noise and(String part) {
        Noise noise = and(part.length());
        for (int i = 0; i < part.length(); i++) {
            noise = noise.and(part.charAt(i));
        }
        return noise;
    }

    public Noise and(long part) {
        return new Noise(new SplitMix64(new SplitMix64(key).nextLong() + part).nextLong(), paired);
    }

    public Noise inPairs() {
        return new Noise(key, true);
    }

    public UniformRandomProvider generator() {
        SplitMix64 seeds = new SplitMix64(key);
        return new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    }

    /** Fills a run of {@link Kernel#SWEEP} standard normal values per cue; the first {@code lanes} of each are drawn. */
    public void fill(long block, int lanes, float[] runs) {
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(
                and(paired ? block / 2 : block).generator());
        double sign = isMirror(block) ? -1 : 1;
        for (int lane = 0; lane < lanes; lane++) {
            for (int at = lane; at < runs.length; at += Kernel.SWEEP) {
                runs[at] = (float) (sign * normal.sample());
            }
        }
    }

    boolean isMirror(long block) {
        return paired && block % 2 == 1;
    }
}
