package org.earshot.study;

import java.util.Arrays;
import org.earshot.formats.sofa.Hrtf;
import org.hipparchus.util.FastMath;

/**
 * An HRTF's levels in dB at given frequencies. Goertzel's recurrence takes any frequency, where the bins of an FFT would
 * differ between two sampling rates.
 */
final class LogSpectra {
    /** An exact zero counts as 100 dB below the response's peak. */
    private static final double FLOOR = 1e-10;

    private final Hrtf hrtf;
    private final double[] hertz;
    private final double[] twiceCosines;
    private final double[][][] known;

    LogSpectra(Hrtf hrtf, double[] hertz) {
        this.hrtf = hrtf;
        this.hertz = hertz;
        twiceCosines = Arrays.stream(hertz)
                .map(frequency -> 2 * FastMath.cos(2 * Math.PI * frequency / hrtf.sampleRate()))
                .toArray();
        known = new double[hrtf.size()][0][];
    }

    /** With every direction's levels taken, so that threads can share it. */
    LogSpectra completed() {
        Arrays.setAll(known, this::at);
        return this;
    }

    double[] hertz() {
        return hertz;
    }

    long bytes() {
        return 2L * hrtf.size() * (hrtf.length() + hertz.length) * Double.BYTES;
    }

    /** The left ear's levels and the right's. */
    double[][] at(int direction) {
        if (known[direction].length == 0) {
            known[direction] = new double[][] {levels(hrtf.left(direction)), levels(hrtf.right(direction))};
        }
        return known[direction];
    }

    /** The RMS of what the levels differ by beyond the gains, averaged over the ears. All are by ear and frequency. */
    static double distortion(double[][] was, double[][] is, double[][] gains) {
        double sum = 0;
        for (int ear = 0; ear < 2; ear++) {
            double squares = 0;
            for (int k = 0; k < was[ear].length; k++) {
                double difference = is[ear][k] - was[ear][k] - gains[ear][k];
                squares += difference * difference;
            }
            sum += Math.sqrt(squares / was[ear].length);
        }
        return sum / 2;
    }

    private double[] levels(double[] response) {
        double[] last = new double[twiceCosines.length];
        double[] before = new double[twiceCosines.length];
        for (double sample : response) {
            step(sample, twiceCosines, last, before);
        }
        double[] power = new double[last.length];
        Arrays.setAll(power, k -> last[k] * last[k] + before[k] * before[k] - twiceCosines[k] * last[k] * before[k]);
        double floor = Math.max(FLOOR * Arrays.stream(power).max().orElseThrow(), Double.MIN_NORMAL);
        double decibels = 10 / FastMath.log(10);
        return Arrays.stream(power)
                .map(value -> decibels * FastMath.log(Math.max(value, floor)))
                .toArray();
    }

    private static void step(double sample, double[] twiceCosines, double[] last, double[] before) {
        for (int k = 0; k < last.length; k++) {
            double next = sample + twiceCosines[k] * last[k] - before[k];
            before[k] = last[k];
            last[k] = next;
        }
    }
}
