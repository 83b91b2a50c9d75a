package org.earshot.model.estimates;

import org.earshot.sampling.Kernel;
import org.earshot.sampling.Noise;

/** A range of a stream's samples. It starts on a block of {@link Kernel#SWEEP}; only the last block may be short. */
public record SampleRange(Noise noise, int first, int count) {
    public SampleRange {
        if (first % Kernel.SWEEP != 0 || count < 1) {
            throw new IllegalArgumentException("not a range of whole blocks");
        }
    }
}
