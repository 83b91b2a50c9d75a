package org.earshot.cues;

import java.util.Arrays;
import java.util.List;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;

/**
 * The cues of each measured direction, in file order. All are finite, and nobody writes to the arrays.
 *
 * @param values for each direction: ITD, ILD, the left spectrum, the right spectrum
 * @param centres in Hz, one for each value of one ear's spectrum; a gradient lies between its two bands. A table of
 *     cues has its bands' numbers here, which start at 1
 * @param warnings they leave the file's name to the caller
 */
public record CueSet(Directions directions, double[][] values, double[] centres, List<String> warnings) {
    public static final int ITD = 0;
    public static final int ILD = 1;

    /** Where the spectra start. */
    public static final int SPECTRA = 2;

    /** The number of values in one ear's spectrum. */
    public int bands() {
        return centres.length;
    }

    /** Whether {@link #centres} are frequencies, of which none is below 20 Hz, and not a table's band numbers. */
    public boolean hasFrequencies() {
        return centres[0] > 1;
    }

    /** The time by which the left ear trails the right. */
    public double itdSeconds(int direction) {
        return TimeDifference.seconds(values[direction][ITD]);
    }

    /** These amplitude cues as cues of that kind. */
    CueSet as(CueKind kind) {
        if (kind == CueKind.AMPLITUDE) {
            return this;
        }
        if (bands() < 2) {
            throw new InputException("it has one band, and so no gradient; leave out --cues gradient");
        }
        double[] between = new double[bands() - 1];
        Arrays.setAll(between, band -> hasFrequencies() ? Math.sqrt(centres[band] * centres[band + 1]) : centres[band]);
        return new CueSet(
                directions, Arrays.stream(values).map(this::gradients).toArray(double[][]::new), between, warnings);
    }

    long bytes() {
        return (long) values.length * (2L * bands() + 8) * Double.BYTES;
    }

    private double[] gradients(double[] levels) {
        int rises = bands() - 1;
        double[] row = Arrays.copyOf(levels, SPECTRA + 2 * rises);
        for (int ear = 0; ear < 2; ear++) {
            for (int band = 0; band < rises; band++) {
                int lower = SPECTRA + ear * bands() + band;
                row[SPECTRA + ear * rises + band] = Math.max(levels[lower + 1] - levels[lower], 0);
            }
        }
        return row;
    }
}
