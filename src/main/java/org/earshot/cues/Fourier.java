package org.earshot.cues;

import org.jtransforms.fft.DoubleFFT_1D;
import pl.edu.icm.jlargearrays.ConcurrencyUtils;

/** Discrete Fourier transforms of one length, in place, with real and imaginary parts interleaved. */
final class Fourier {
    static {
        // JTransforms would start threads of its own for long signals.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int length;
    private final DoubleFFT_1D transform;

    Fourier(int length) {
        this.length = length;
        transform = new DoubleFFT_1D(length);
    }

    /** Of the shortest power of two that holds this many samples. */
    static Fourier holding(int samples) {
        return new Fourier(Integer.highestOneBit(Math.max(2, samples) * 2 - 1));
    }

    int length() {
        return length;
    }

    /** The spectrum of real + i · imaginary, padded with zeros. */
    double[] spectrum(double[] real, double[] imaginary) {
        double[] signal = new double[2 * length];
        interleave(signal, 0, real);
        interleave(signal, 1, imaginary);
        transform.complexForward(signal);
        return signal;
    }

    double[] spectrum(double[] real) {
        return spectrum(real, new double[0]);
    }

    /** The squared magnitude of each bin up to half the sampling rate. */
    double[] power(double[] real) {
        double[] spectrum = spectrum(real);
        double[] power = new double[length / 2 + 1];
        for (int k = 0; k < power.length; k++) {
            power[k] = spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        }
        return power;
    }

    /** Turns a spectrum into its signal, and gives the first samples of the real part. */
    double[] invert(double[] spectrum, int samples) {
        transform.complexInverse(spectrum, true);
        double[] real = new double[samples];
        for (int t = 0; t < samples; t++) {
            real[t] = spectrum[2 * t];
        }
        return real;
    }

    private static void interleave(double[] signal, int part, double[] values) {
        for (int t = 0; t < values.length; t++) {
            signal[2 * t + part] = values[t];
        }
    }
}
