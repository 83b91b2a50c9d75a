package org.earshot.cues;

/**
 * One auditory band: four complex one-pole filters in a row, half-wave rectified and summed. It shifts the band down to
 * 0 Hz, where the poles are real, and back up, which takes fewer multiplications.
 */
final class Gammatone {
    private static final double WINDOW_SECONDS = 0.05;

    /** After this many time constants less than a millionth of the filter's ringing is left. */
    private static final double RINGING = 22;

    /** −300 dB, so that a band with nothing in it still has a finite level. */
    private static final double SILENCE = 1e-30;

    private final double pole;
    private final double gain;
    private final int ringing;
    private final double[] cosines;
    private final double[] sines;

    /** @param taps the length of the responses */
    Gammatone(double centre, double sampleRate, int taps) {
        double decay = 6.4 * Bands.width(centre) / sampleRate;
        int window = (int) Math.rint(WINDOW_SECONDS * sampleRate);
        pole = StrictMath.exp(-decay);
        gain = StrictMath.pow(1 - pole, 4) / window;
        ringing = (int) Math.ceil(RINGING / decay);
        cosines = new double[Math.min(Math.max(window, taps), taps + ringing)];
        sines = new double[cosines.length];
        double turn = 2 * Math.PI * centre / sampleRate;
        double cosine = StrictMath.cos(turn);
        double sine = StrictMath.sin(turn);
        cosines[0] = 1;
        for (int t = 1; t < cosines.length; t++) {
            cosines[t] = cosines[t - 1] * cosine - sines[t - 1] * sine;
            sines[t] = sines[t - 1] * cosine + cosines[t - 1] * sine;
        }
    }

    /** How far a response must be padded with zeros. */
    int length() {
        return cosines.length;
    }

    /**
     * The band's level in dB.
     *
     * @param padded at least {@link #length} samples
     * @param sounding the number of samples up to the last that is not 0
     */
    double level(double[] padded, int sounding) {
        double sum = rectifiedSum(padded, Math.min(cosines.length, sounding + ringing));
        return 10 * StrictMath.log10(Math.max(sum * gain, SILENCE));
    }

    private double rectifiedSum(double[] x, int length) {
        double real1 = 0;
        double real2 = 0;
        double real3 = 0;
        double real4 = 0;
        double imaginary1 = 0;
        double imaginary2 = 0;
        double imaginary3 = 0;
        double imaginary4 = 0;
        double sum = 0;
        for (int t = 0; t < length; t++) {
            real1 = pole * real1 + x[t] * cosines[t];
            real2 = pole * real2 + real1;
            real3 = pole * real3 + real2;
            real4 = pole * real4 + real3;
            imaginary1 = pole * imaginary1 + x[t] * sines[t];
            imaginary2 = pole * imaginary2 + imaginary1;
            imaginary3 = pole * imaginary3 + imaginary2;
            imaginary4 = pole * imaginary4 + imaginary3;
            double output = real4 * cosines[t] + imaginary4 * sines[t];
            sum += output + Math.abs(output);
        }
        return sum;
    }
}
