package org.earshot.cues;

import java.util.BitSet;

/**
 * One auditory band: four complex one-pole filters in a row, half-wave rectified and summed. It shifts the band down to
 * 0 Hz, where the poles are real, and back up, which takes fewer multiplications.
 */
final class Gammatone {
    private static final int POLES = 4;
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
        gain = StrictMath.pow(1 - pole, POLES) / window;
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

    /**
     * The band's level in dB, for each of some responses. They are filtered side by side, in loops that the JIT compiler
     * vectorises.
     *
     * @param samples by time, then by response
     * @param sounding for each response, the number of samples up to the last that is not 0
     */
    double[] levels(double[][] samples, int[] sounding) {
        int count = sounding.length;
        int[] ends = new int[count];
        BitSet anyEnds = new BitSet();
        for (int i = 0; i < count; i++) {
            ends[i] = Math.min(cosines.length, sounding[i] + ringing);
            anyEnds.set(ends[i]);
        }
        double[] silence = new double[count];
        double[][] real = new double[POLES][count];
        double[][] imaginary = new double[POLES][count];
        double[] sums = new double[count];
        double[] levels = new double[count];
        for (int t = 0; t + 1 < anyEnds.length(); t++) {
            double[] input = t < samples.length ? samples[t] : silence;
            filter(input, cosines[t], pole, real);
            filter(input, sines[t], pole, imaginary);
            addRectified(sums, real[POLES - 1], cosines[t], imaginary[POLES - 1], sines[t]);
            if (anyEnds.get(t + 1)) {
                noteLevels(sums, ends, t + 1, levels);
            }
        }
        return levels;
    }

    private static void filter(double[] input, double factor, double pole, double[][] states) {
        double[] first = states[0];
        double[] second = states[1];
        double[] third = states[2];
        double[] fourth = states[3];
        for (int i = 0; i < input.length; i++) {
            double one = pole * first[i] + input[i] * factor;
            double two = pole * second[i] + one;
            double three = pole * third[i] + two;
            double four = pole * fourth[i] + three;
            first[i] = one;
            second[i] = two;
            third[i] = three;
            fourth[i] = four;
        }
    }

    private static void addRectified(double[] sums, double[] real, double cosine, double[] imaginary, double sine) {
        for (int i = 0; i < sums.length; i++) {
            double output = real[i] * cosine + imaginary[i] * sine;
            sums[i] += output + Math.abs(output);
        }
    }

    private void noteLevels(double[] sums, int[] ends, int end, double[] levels) {
        for (int i = 0; i < sums.length; i++) {
            if (ends[i] == end) {
                levels[i] = 10 * StrictMath.log10(Math.max(sums[i] * gain, SILENCE));
            }
        }
    }
}
