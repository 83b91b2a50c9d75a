package org.earshot.inference.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far apart a {@link Stencil}'s points are along each parameter, on its scale.
 *
 * @param limits a step that once proved too long is not tried again
 */
record StepSizes(double[] lengths, double[] limits) {
    /** About 15%, which is a standard error or two in a usual experiment. */
    private static final double FIRST = 0.15;
    /** Below this, the sampled nll is more steps than slope. */
    private static final double LEAST = 0.01;
    /** Beyond this, even a flat likelihood is no quadratic. */
    private static final double MOST = 0.45;
    /** Steps are sized so that the nll curves up this much over one: well above the noise, and still quadratic. */
    private static final double RISE = 2;
    /** From round to round a step shrinks by this factor at most, and at most doubles. */
    private static final double MOST_SHRINKING = 0.25;
    /** A step that would have to be halved was too long to trust. */
    private static final double TOO_LONG = 0.5;
    /** After a quadratic that was unsound, steps stay below this share of what they were. */
    private static final double RETREAT = 0.6;

    static StepSizes first(int dimensions) {
        StepSizes steps = new StepSizes(new double[dimensions], new double[dimensions]);
        Arrays.fill(steps.lengths, FIRST);
        Arrays.fill(steps.limits, MOST);
        return steps;
    }

    /** Whether they were short enough for the quadratic that was fitted with them. */
    boolean suit(Quadratic model) {
        return IntStream.range(0, lengths.length).allMatch(i -> change(model, i) > TOO_LONG || lengths[i] == LEAST);
    }

    /** Those of the next round. */
    StepSizes after(Quadratic model, boolean sound) {
        StepSizes next = new StepSizes(lengths.clone(), limits.clone());
        for (int i = 0; i < lengths.length; i++) {
            next.limits[i] = sound ? limits[i] : Math.max(LEAST, RETREAT * lengths[i]);
            next.lengths[i] =
                    Math.max(LEAST, Math.min(next.limits[i], lengths[i] * Math.max(change(model, i), MOST_SHRINKING)));
        }
        return next;
    }

    private static double change(Quadratic model, int axis) {
        return Math.sqrt(RISE / Math.max(model.rise(axis), RISE / 4));
    }
}
