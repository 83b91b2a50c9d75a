package org.earshot.formats.sofa;

import java.util.List;
import org.earshot.sphere.Directions;

/**
 * A left and a right impulse response for each of a set of distinct directions. All responses have one length, are
 * finite and are not silent. Nobody writes to the arrays.
 *
 * @param sampleRate in hertz
 * @param delays for each direction, the left ear's {@code Data.Delay} minus the right's, in samples
 * @param warnings what reading the file found, without its name
 */
public record Hrtf(
        Directions directions,
        double sampleRate,
        double[][] left,
        double[][] right,
        double[] delays,
        List<String> warnings) {
    public Hrtf {
        int size = directions.size();
        if (size == 0 || left.length != size || right.length != size || delays.length != size) {
            throw new IllegalArgumentException("each direction needs two responses and a delay");
        }
        warnings = List.copyOf(warnings);
    }

    /** One whose responses hold all of the delay. */
    public static Hrtf of(Directions directions, double sampleRate, double[][] left, double[][] right) {
        return new Hrtf(directions, sampleRate, left, right, new double[left.length], List.of());
    }

    public int size() {
        return left.length;
    }

    /** The samples in each response. */
    public int length() {
        return left[0].length;
    }

    public double[] left(int direction) {
        return left[direction];
    }

    public double[] right(int direction) {
        return right[direction];
    }

    public double delay(int direction) {
        return delays[direction];
    }
}
