package org.earshot.cues;

/** A Butterworth low-pass filter of even order, as second-order sections from the bilinear transform. */
final class LowPass {
    private record Section(double gain, double a1, double a2) {}

    private final Section[] sections;

    LowPass(int order, double cutoff, double sampleRate) {
        double warped = StrictMath.tan(Math.PI * cutoff / sampleRate);
        double squared = warped * warped;
        sections = new Section[order / 2];
        for (int k = 0; k < sections.length; k++) {
            double damping = 2 * warped * StrictMath.sin(Math.PI * (2 * k + 1) / (2 * order));
            double a0 = 1 + damping + squared;
            sections[k] = new Section(squared / a0, 2 * (squared - 1) / a0, (1 - damping + squared) / a0);
        }
    }

    /** Filters once, forwards. */
    double[] apply(double[] input) {
        double[] signal = input.clone();
        for (Section section : sections) {
            filter(signal, section.gain(), section.a1(), section.a2());
        }
        return signal;
    }

    private static void filter(double[] signal, double gain, double a1, double a2) {
        double first = 0;
        double second = 0;
        for (int t = 0; t < signal.length; t++) {
            double in = gain * signal[t];
            double out = in + first;
            first = 2 * in + second - a1 * out;
            second = in - a2 * out;
            signal[t] = out;
        }
    }
}
