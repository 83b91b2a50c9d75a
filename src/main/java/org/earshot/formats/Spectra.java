package org.earshot.formats;

import java.util.List;
import java.util.Locale;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Turns the one-sided spectra of a SOFA file into impulse responses, at twice the highest frequency. */
final class Spectra {
    /** Hertz. Simulations leave out 0 Hz and sometimes a few bins more, all below the model's bands. */
    private static final double HIGHEST_START = 700;
    /** Seconds; longer than sound takes from an ear to the centre of a head. */
    private static final double LEAD = 0.001;
    /** The share of energy in the responses' last quarter that shows them to wrap around. */
    private static final double WRAPPED = 0.05;

    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final double step;
    private final int firstBin;
    private final int lastBin;

    private Spectra(double step, int firstBin, int lastBin) {
        this.step = step;
        this.firstBin = firstBin;
        this.lastBin = lastBin;
    }

    /** From the variable {@code N}, which lists the frequencies. */
    static Spectra of(Hdf5File file, SofaLayout layout) {
        Hdf5Variable axis = file.find("N")
                .filter(found -> found.size() == layout.length() && !found.isEmpty())
                .orElseThrow(() -> new InputException(
                        "the variable N does not list the frequencies of the spectra; save the HRTF again with them"));
        double[] frequencies = axis.values();
        int last = frequencies.length - 1;
        double step = (frequencies[last] - frequencies[0]) / last;
        double firstBin = Math.rint(frequencies[0] / step);
        boolean even = step > 0 && firstBin >= 0 && firstBin + last <= Limits.RESPONSE_SAMPLES;
        for (int i = 0; i <= last; i++) {
            even &= Math.abs(frequencies[i] / step - firstBin - i) < 0.01;
        }
        double hertz = hertz(axis);
        if (!even || (firstBin > 1 && frequencies[0] * hertz > HIGHEST_START)) {
            throw new InputException("its frequencies (" + Numbers.brief(frequencies[0]) + " to "
                    + Numbers.brief(frequencies[last]) + ") are not in equal steps from 0 Hz, so they give no impulse"
                    + " responses; resample the spectra to such steps");
        }
        return new Spectra(step * hertz, (int) firstBin, (int) firstBin + last);
    }

    /** What one of the variable's units is in hertz. */
    static double hertz(Hdf5Variable variable) {
        return variable.attribute("Units").toLowerCase(Locale.ROOT).startsWith("k") ? 1000 : 1;
    }

    double sampleRate() {
        return 2 * lastBin * step;
    }

    /** Replaces each row of {@code real} by its impulse response. */
    void invert(double[][][] real, double[][][] imaginary, List<String> warnings) {
        int length = 2 * lastBin;
        Limits.checkMemory(3L * real[0].length * length * Double.BYTES);
        DoubleFFT_1D transform = new DoubleFFT_1D(length);
        double total = 0;
        double late = 0;
        for (int ear = 0; ear < 2; ear++) {
            for (int i = 0; i < real[ear].length; i++) {
                double[] response = packed(real[ear][i], imaginary[ear][i]);
                transform.realInverse(response, true);
                real[ear][i] = response;
                for (int t = 0; t < length; t++) {
                    total += response[t] * response[t];
                    late += t >= length - length / 4 ? response[t] * response[t] : 0;
                }
            }
        }
        if (late > WRAPPED * total) {
            int shift = (int) Math.min(length / 2, Math.round(LEAD * sampleRate()));
            delay(real, shift);
            warnings.add("its responses start before time 0, as simulated spectra do; all are delayed by "
                    + Phrases.counted(shift, "sample"));
        }
    }

    /** In the layout of JTransforms. Bins below the first take its magnitude and a share of its phase. */
    private double[] packed(double[] real, double[] imaginary) {
        double[] packed = new double[2 * lastBin];
        double magnitude = StrictMath.hypot(real[0], imaginary[0]);
        for (int bin = 0; bin < firstBin; bin++) {
            double phase = StrictMath.atan2(imaginary[0], real[0]) * bin / firstBin;
            packed[2 * bin] = magnitude * StrictMath.cos(phase);
            packed[2 * bin + 1] = magnitude * StrictMath.sin(phase);
        }
        for (int bin = firstBin; bin < lastBin; bin++) {
            packed[2 * bin] = real[bin - firstBin];
            packed[2 * bin + 1] = imaginary[bin - firstBin];
        }
        packed[1] = real[lastBin - firstBin];
        return packed;
    }

    private static void delay(double[][][] ears, int shift) {
        for (double[][] ear : ears) {
            for (double[] response : ear) {
                double[] before = response.clone();
                System.arraycopy(before, 0, response, shift, before.length - shift);
                System.arraycopy(before, before.length - shift, response, 0, shift);
            }
        }
    }
}
