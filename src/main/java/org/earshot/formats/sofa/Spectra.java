package org.earshot.formats.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.formats.hdf5.Hdf5Variable;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import pl.edu.icm.jlargearrays.ConcurrencyUtils;

/** Turns the spectra of a SOFA file into the impulse responses that have exactly those spectra. */
final class Spectra {
    static final String CONJUGATED =
            "its spectra have the opposite sign of phase, as Mesh2HRTF writes them, since sound"
                    + " would reach the louder ear last; their complex conjugates are used";

    /** Hertz. Simulations leave out 0 Hz and sometimes a few bins more, all below the model's bands. */
    private static final double HIGHEST_START = 700;
    /** Seconds; longer than sound takes from an ear to the centre of a head. */
    private static final double LEAD = 0.001;
    /** The share of energy in the responses' last quarter that shows them to wrap around. */
    private static final double WRAPPED = 0.05;
    /** A share of energy that single-precision rounding explains. */
    private static final double ROUNDING = 1e-10;

    /** Seconds by which the louder ear must trail to show a reversed phase. In a head it leads by some 400 µs. */
    private static final double TRAILING = 150e-6;

    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final double[][][] real;
    private final double[][][] imaginary;
    private final double step;
    private final int firstBin;
    private final int length;
    private final boolean reversed;

    private Spectra(double[][][] real, double[][][] imaginary, double step, int firstBin) {
        this.real = real;
        this.imaginary = imaginary;
        this.step = step;
        this.firstBin = firstBin;
        int bins = firstBin + real[0][0].length;
        boolean twoSided = firstBin == 0 && isTwoSided();
        reversed = leadOfLouderEar(twoSided ? bins / 2 : bins - firstBin) < -TRAILING;
        // Only in a response of even length is the last bin real, since it lies at half the sampling rate. Mesh2HRTF
        // simulates up to that frequency, and gives it a phase like any other.
        boolean even = endsReal() || (reversed && isUsualRate(2 * (bins - 1) * step));
        length = twoSided ? bins : 2 * (bins - 1) + (even ? 0 : 1);
    }

    private static boolean isUsualRate(double hertz) {
        return Math.round(hertz) % 8000 == 0 || Math.round(hertz) % 11_025 == 0;
    }

    /**
     * With the frequencies that the variable {@code N} lists.
     *
     * @param real by ear, direction and frequency, as is {@code imaginary}
     */
    static Spectra of(Hdf5File file, double[][][] real, double[][][] imaginary) {
        Hdf5Variable axis = file.find("N")
                .filter(found -> found.size() == real[0][0].length && !found.isEmpty())
                .orElseThrow(() -> new InputException(
                        "the variable N does not list the frequencies of the spectra; save the HRTF again with them"));
        double[] frequencies = axis.values();
        int last = frequencies.length - 1;
        double step = (frequencies[last] - frequencies[0]) / last;
        double firstBin = Math.rint(frequencies[0] / step);
        boolean even = step > 0 && firstBin >= 0 && firstBin + last <= InputLimits.RESPONSE_SAMPLES;
        for (int i = 0; i <= last; i++) {
            even &= Math.abs(frequencies[i] / step - firstBin - i) < 0.01;
        }
        double hertz = hertz(axis);
        if (!even || (firstBin > 1 && frequencies[0] * hertz > HIGHEST_START)) {
            throw new InputException("its frequencies (" + Numbers.brief(frequencies[0]) + " to "
                    + Numbers.brief(frequencies[last]) + ") are not in equal steps from 0 Hz, so they give no impulse"
                    + " responses; resample the spectra to such steps");
        }
        return new Spectra(real, imaginary, step * hertz, (int) firstBin);
    }

    /** What one of the variable's units is in hertz. */
    static double hertz(Hdf5Variable variable) {
        return variable.attribute("Units").toLowerCase(Locale.ROOT).startsWith("k") ? 1000 : 1;
    }

    /** Whether the upper half of each spectrum mirrors the lower, as in the whole output of an FFT. */
    private boolean isTwoSided() {
        double total = 0;
        double unmirrored = 0;
        double phased = 0;
        for (int i = 0; i < real[0].length; i++) {
            double[] re = real[0][i];
            double[] im = imaginary[0][i];
            for (int bin = 1; bin < re.length; bin++) {
                total += power(re[bin], im[bin]);
                phased += power(0, im[bin]);
                unmirrored += power(re[bin] - re[re.length - bin], im[bin] + im[re.length - bin]);
            }
        }
        return unmirrored < ROUNDING * total && phased > ROUNDING * total;
    }

    private boolean endsReal() {
        int last = real[0][0].length - 1;
        double total = 0;
        double unreal = 0;
        for (int i = 0; i < real[0].length; i++) {
            total += power(real[0][i][last / 2], imaginary[0][i][last / 2]);
            unreal += power(imaginary[0][i][last], imaginary[1][i][last]);
        }
        return unreal <= ROUNDING * total;
    }

    private static double power(double a, double b) {
        return a * a + b * b;
    }

    /** Whole hertz, where only the rounding of the frequencies says otherwise. */
    double sampleRate() {
        double rate = length * step;
        return Math.abs(rate - Math.rint(rate)) < 0.01 ? Math.rint(rate) : rate;
    }

    /** Replaces each row of the real parts by its impulse response. */
    void invert(List<String> warnings) {
        if (reversed) {
            conjugate();
            warnings.add(CONJUGATED);
        }
        InputLimits.checkMemory(3L * real[0].length * length * Double.BYTES);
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
            delay(shift);
            warnings.add("its responses start before time 0, as those of simulated spectra do; all are delayed by "
                    + Phrases.counted(shift, "sample"));
        }
    }

    /**
     * The seconds by which sound reaches the louder ear first, on average, with each direction weighted by its level
     * difference. Conjugate spectra reverse time, and so this sign; swapped ears or azimuths do not.
     */
    private double leadOfLouderEar(int bins) {
        double lead = 0;
        double weights = 0;

        for (int i = 0; i < real[0].length; i++) {
            double weight = StrictMath.log(energy(0, i) / energy(1, i));
            if (Double.isFinite(weight)) {
                // Unlike the angle itself, its sine does not change sign abruptly where a short response wraps around.
                lead += weight * StrictMath.sin(interauralTurn(i, bins));
                weights += Math.abs(weight);
            }
        }
        return weights == 0 ? 0 : lead / weights / (2 * Math.PI * step);
    }

    private double energy(int ear, int direction) {
        double sum = 0;
        for (int bin = 0; bin < real[ear][direction].length; bin++) {
            sum += power(real[ear][direction][bin], imaginary[ear][direction][bin]);
        }
        return sum;
    }

    /** The radians by which the left ear's phase gains on the right's from bin to bin, weighted by their power. */
    private double interauralTurn(int i, int bins) {
        Complex sum = Complex.ZERO;
        Complex previous = Complex.ZERO;
        for (int bin = 0; bin < bins; bin++) {
            Complex cross = new Complex(real[0][i][bin], imaginary[0][i][bin])
                    .multiply(new Complex(real[1][i][bin], -imaginary[1][i][bin]));
            sum = sum.add(cross.multiply(previous.conjugate()));
            previous = cross;
        }
        return StrictMath.atan2(sum.getImaginary(), sum.getReal());
    }

    private void conjugate() {
        for (double[][] ear : imaginary) {
            for (double[] spectrum : ear) {
                Arrays.setAll(spectrum, bin -> -spectrum[bin]);
            }
        }
    }

    /** In the layout of JTransforms. Bins below the first take its magnitude and a share of its phase. */
    private double[] packed(double[] re, double[] im) {
        double[] packed = new double[length];
        double magnitude = StrictMath.hypot(re[0], im[0]);
        for (int bin = 0; bin < firstBin; bin++) {
            double phase = StrictMath.atan2(im[0], re[0]) * bin / firstBin;
            packed[2 * bin] = magnitude * StrictMath.cos(phase);
            packed[2 * bin + 1] = magnitude * StrictMath.sin(phase);
        }
        int lastBin = length / 2;
        for (int bin = firstBin; bin < lastBin; bin++) {
            packed[2 * bin] = re[bin - firstBin];
            packed[2 * bin + 1] = im[bin - firstBin];
        }
        if (length % 2 == 0) {
            packed[1] = re[lastBin - firstBin];
        } else {
            packed[length - 1] = re[lastBin - firstBin];
            packed[1] = im[lastBin - firstBin];
        }
        return packed;
    }

    private void delay(int shift) {
        for (double[][] ear : real) {
            for (double[] response : ear) {
                double[] before = response.clone();
                System.arraycopy(before, 0, response, shift, length - shift);
                System.arraycopy(before, length - shift, response, 0, shift);
            }
        }
    }
}
