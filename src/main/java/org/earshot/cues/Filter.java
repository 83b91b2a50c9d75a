package org.earshot.cues;

import java.util.Arrays;
import org.hipparchus.util.FastMath;

/** A short minimum-phase filter that colours a response. */
final class Filter {
    static final Filter FLAT = new Filter(new double[] {1});

    private static final double NEGLIGIBLE = 1e-9;

    private final double[] taps;

    private Filter(double[] taps) {
        this.taps = taps;
    }

    /**
     * The filter with this gain, a quarter of the transform long.
     *
     * @param logGain the natural logarithm of the magnitude at each bin up to half the sampling rate
     */
    static Filter withGain(double[] logGain, Fourier fourier) {
        double[] taps = fourier.invert(minimumPhase(logGain, fourier, 0), fourier.length() / 4);
        int half = taps.length / 2;
        for (int t = 0; t < half; t++) {
            taps[half + t] *= (1 + StrictMath.cos(Math.PI * t / half)) / 2;
        }
        int length = taps.length;
        while (length > 1 && Math.abs(taps[length - 1]) < NEGLIGIBLE * Math.abs(taps[0])) {
            length--;
        }
        return new Filter(Arrays.copyOf(taps, length));
    }

    /** The spectrum with this gain and the least phase, found by folding the cepstrum, delayed by some samples. */
    static double[] minimumPhase(double[] logGain, Fourier fourier, double delay) {
        int length = fourier.length();
        double[] logSpectrum = new double[2 * length];
        for (int k = 0; k < length; k++) {
            logSpectrum[2 * k] = logGain[Math.min(k, length - k)];
        }
        double[] cepstrum = fourier.invert(logSpectrum, length / 2 + 1);
        for (int t = 1; t < length / 2; t++) {
            cepstrum[t] *= 2;
        }
        double[] spectrum = fourier.spectrum(cepstrum);
        for (int k = 0; k < length; k++) {
            double magnitude = FastMath.exp(spectrum[2 * k]);
            double phase = spectrum[2 * k + 1] - 2 * Math.PI * delay * (2 * k <= length ? k : k - length) / length;
            spectrum[2 * k] = magnitude * FastMath.cos(phase);
            spectrum[2 * k + 1] = magnitude * FastMath.sin(phase);
        }
        return spectrum;
    }

    /** The samples by which it lengthens a response. */
    int tail() {
        return taps.length - 1;
    }

    double[] apply(double[] response) {
        double[] output = new double[response.length + tail()];
        for (int k = 0; k < taps.length; k++) {
            add(output, k, taps[k], response);
        }
        return output;
    }

    private static void add(double[] output, int delay, double weight, double[] response) {
        for (int t = 0; t < response.length; t++) {
            output[delay + t] += weight * response[t];
        }
    }
}
