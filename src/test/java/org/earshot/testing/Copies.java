package org.earshot.testing;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.earshot.formats.sofa.Hrtf;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/** Processed copies of an HRTF, made with none of the code that takes cues. */
public final class Copies {
    private static final int PADDED = 1024;

    private Copies() {}

    public static Hrtf scaled(Hrtf hrtf, double leftGain, double rightGain) {
        return with(hrtf, filter(leftGain), filter(rightGain), hrtf.delays());
    }

    /** Both ears through one FIR filter, as another microphone would colour them. */
    public static Hrtf filtered(Hrtf hrtf, double... taps) {
        return with(hrtf, filter(taps), filter(taps), hrtf.delays());
    }

    /** With the left ear some samples later. */
    public static Hrtf delayed(Hrtf hrtf, double samples) {
        double[] delays = Arrays.stream(hrtf.delays()).map(d -> d + samples).toArray();
        return with(hrtf, x -> x, x -> x, delays);
    }

    /** At twice the sampling rate, by padding the spectrum of responses of even length. */
    public static Hrtf atTwiceTheRate(Hrtf hrtf) {
        UnaryOperator<double[]> resample = response -> {
            int length = response.length;
            Complex[] spectrum = spectrum(response);
            Complex[] padded = new Complex[2 * length];
            Arrays.fill(padded, Complex.ZERO);
            System.arraycopy(spectrum, 0, padded, 0, length / 2);
            System.arraycopy(spectrum, length / 2 + 1, padded, length + length / 2 + 1, length / 2 - 1);
            return signal(padded, padded.length);
        };
        return Hrtf.of(
                hrtf.directions(), 2 * hrtf.sampleRate(), each(hrtf.left(), resample), each(hrtf.right(), resample));
    }

    /**
     * With the least phase, so that the ITD is only what the delays give.
     *
     * @param detail the cepstral coefficients that are kept; a few smooth the peaks and notches away
     */
    public static Hrtf minimumPhase(Hrtf hrtf, int detail, double[] delays) {
        UnaryOperator<double[]> change = response -> {
            Complex[] logs = Arrays.stream(spectrum(Arrays.copyOf(response, PADDED)))
                    .map(bin -> new Complex(Math.log(bin.norm() + 1e-9)))
                    .toArray(Complex[]::new);
            double[] cepstrum = signal(logs, PADDED);
            Arrays.setAll(
                    cepstrum, t -> t >= Math.min(detail, PADDED / 2) ? 0 : t == 0 ? cepstrum[0] : 2 * cepstrum[t]);
            Complex[] spectrum =
                    Arrays.stream(spectrum(cepstrum)).map(Complex::exp).toArray(Complex[]::new);
            return signal(spectrum, response.length);
        };
        return with(hrtf, change, change, delays);
    }

    private static UnaryOperator<double[]> filter(double... taps) {
        return response -> {
            double[] output = new double[response.length];
            for (int k = 0; k < taps.length; k++) {
                for (int t = k; t < output.length; t++) {
                    output[t] += taps[k] * response[t - k];
                }
            }
            return output;
        };
    }

    private static Hrtf with(Hrtf hrtf, UnaryOperator<double[]> left, UnaryOperator<double[]> right, double[] delays) {
        return new Hrtf(
                hrtf.directions(),
                hrtf.sampleRate(),
                each(hrtf.left(), left),
                each(hrtf.right(), right),
                delays,
                hrtf.warnings());
    }

    private static double[][] each(double[][] responses, UnaryOperator<double[]> change) {
        return Arrays.stream(responses).map(change).toArray(double[][]::new);
    }

    private static Complex[] spectrum(double[] signal) {
        double[] pairs = Arrays.copyOf(signal, 2 * signal.length);
        new DoubleFFT_1D(signal.length).realForwardFull(pairs);
        Complex[] spectrum = new Complex[signal.length];
        Arrays.setAll(spectrum, k -> new Complex(pairs[2 * k], pairs[2 * k + 1]));
        return spectrum;
    }

    private static double[] signal(Complex[] spectrum, int length) {
        double[] pairs = new double[2 * spectrum.length];
        Arrays.setAll(pairs, i -> i % 2 == 0 ? spectrum[i / 2].getReal() : spectrum[i / 2].getImaginary());
        new DoubleFFT_1D(spectrum.length).complexInverse(pairs, true);
        double[] signal = new double[length];
        Arrays.setAll(signal, t -> pairs[2 * t]);
        return signal;
    }
}
