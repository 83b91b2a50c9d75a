package org.earshot.model;

import java.util.List;
import org.earshot.sphere.Directions;

/**
 * The trials that played the same cues: one stimulus from one measured direction.
 *
 * @param cues for an observer without an HRTF, the x, y and z of the direction
 * @param trials each response's index among the listener's trials
 * @param shifts the noise vectors that sampling is also centred on, besides 0; none for plain sampling
 */
public record Target(double[] cues, int[] trials, Directions responses, float[][] shifts) {
    /** A target that nobody has answered. */
    public static Target of(double[] cues) {
        return new Target(
                cues, new int[0], new Directions(new double[0], new double[0], new double[0]), new float[0][]);
    }

    public Target withShifts(float[][] others) {
        return new Target(cues, trials, responses, others);
    }

    public static int rows(List<Target> targets) {
        return targets.stream().mapToInt(Target::rows).sum();
    }

    public static int trialCount(List<Target> targets) {
        return targets.stream().mapToInt(target -> target.trials.length).sum();
    }

    /** The rows of costs that it takes to sample. */
    public int rows() {
        return 1 + shifts.length;
    }
}
