package org.earshot.study;

import java.util.Arrays;

/**
 * How far apart two HRTFs are as signals, on average over some targets.
 *
 * @param lsd the log-spectral distortion in dB, once the overall gain between them is taken out
 * @param rawLsd the same for the levels as they are in the files
 * @param itd the absolute difference in µs
 * @param ild the absolute difference in dB
 * @param targetLsd {@code lsd} for each target
 */
public record AcousticDifference(double lsd, double rawLsd, double itd, double ild, double[] targetLsd) {
    /** Where a table of cues stands in for an HRTF there is no signal, and the cues have their maker's units. */
    static AcousticDifference unknown(int targets) {
        double[] none = new double[targets];
        Arrays.fill(none, Double.NaN);
        return new AcousticDifference(Double.NaN, Double.NaN, Double.NaN, Double.NaN, none);
    }
}
