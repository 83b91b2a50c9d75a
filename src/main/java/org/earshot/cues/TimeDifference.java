package org.earshot.cues;

/**
 * The interaural time difference, from the cross-correlation of the two ears' low-passed envelopes. Each transform
 * carries both ears, one as the real part and one as the imaginary part.
 */
final class TimeDifference {
    private static final double CUTOFF_HZ = 3000;

    private static final int FILTER_ORDER = 10;
    private static final double THRESHOLD_SECONDS = 32.5e-6;
    private static final double WEBER_FRACTION = 0.095;

    /** Peaks that differ by no more than rounding are a tie. */
    private static final double TIE = 1e-12;

    private final LowPass lowPass;
    private final Fourier own;
    private final Fourier doubled;

    TimeDifference(double sampleRate, int taps) {
        lowPass = new LowPass(FILTER_ORDER, CUTOFF_HZ, sampleRate);
        own = new Fourier(taps);
        doubled = Fourier.holding(2 * taps - 1);
    }

    /** The cue: the number of just noticeable differences from 0 to this delay. */
    static double cue(double seconds) {
        return Math.signum(seconds)
                * StrictMath.log1p(WEBER_FRACTION * Math.abs(seconds) / THRESHOLD_SECONDS)
                / WEBER_FRACTION;
    }

    /** The inverse of {@link #cue}. */
    static double seconds(double cue) {
        return Math.signum(cue) * StrictMath.expm1(WEBER_FRACTION * Math.abs(cue)) * THRESHOLD_SECONDS / WEBER_FRACTION;
    }

    /** The whole samples by which the left ear trails the right; the most negative on a tie. */
    int lag(double[] leftResponse, double[] rightResponse) {
        double[] left = lowPass.apply(leftResponse);
        double[] right = lowPass.apply(rightResponse);
        toEnvelopes(left, right);
        double[] correlation = doubled.invert(crossSpectrum(doubled.spectrum(left, right)), doubled.length());
        int wrap = doubled.length() - 1;
        int best = 1 - left.length;
        double peak = 0;
        for (int lag = best; lag < left.length; lag++) {
            if (correlation[lag & wrap] > peak * (1 + TIE)) {
                peak = correlation[lag & wrap];
                best = lag;
            }
        }
        return best;
    }

    private void toEnvelopes(double[] left, double[] right) {
        double[] hilbert = own.spectrum(left, right);
        int taps = left.length;
        for (int k = 0; k < taps; k++) {
            int sign = k == 0 ? 0 : Integer.signum(taps - 2 * k);
            double real = hilbert[2 * k];
            hilbert[2 * k] = sign * hilbert[2 * k + 1];
            hilbert[2 * k + 1] = -sign * real;
        }
        own.invert(hilbert, 0);
        for (int t = 0; t < taps; t++) {
            left[t] = Math.sqrt(left[t] * left[t] + hilbert[2 * t] * hilbert[2 * t]);
            right[t] = Math.sqrt(right[t] * right[t] + hilbert[2 * t + 1] * hilbert[2 * t + 1]);
        }
    }

    /** From the spectrum of left + i · right, four times the left's spectrum times the conjugate of the right's. */
    private static double[] crossSpectrum(double[] both) {
        int length = both.length / 2;
        double[] cross = new double[both.length];
        for (int k = 0; k < length; k++) {
            int opposite = (length - k) & (length - 1);
            double leftReal = both[2 * k] + both[2 * opposite];
            double leftImaginary = both[2 * k + 1] - both[2 * opposite + 1];
            double rightReal = both[2 * k + 1] + both[2 * opposite + 1];
            double rightImaginary = both[2 * opposite] - both[2 * k];
            cross[2 * k] = leftReal * rightReal + leftImaginary * rightImaginary;
            cross[2 * k + 1] = leftImaginary * rightReal - leftReal * rightImaginary;
        }
        return cross;
    }
}
