package org.earshot.cues;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.formats.WavReader;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;

/**
 * The long-term spectrum of a sound. The model has no time in it, so only that spectrum is played through the HRTF: a
 * click and a long white noise give the same cues, and the sound's sampling rate need not be the HRTF's.
 */
public final class Source {
    private static final double FRAME_SECONDS = 0.02;

    /** Decibels below the strongest band. Pink noise falls by 14 dB over the usual bands. */
    private static final double FAR_DOWN = 20;

    /** 80 dB below the strongest frequency, in power. */
    private static final double FLOOR = 1e-8;

    private final double sampleRate;
    private final double[] power;

    private Source(double sampleRate, double[] power) {
        this.sampleRate = sampleRate;
        this.power = power;
    }

    public static Source read(Path file) {
        WavReader.Sound sound = WavReader.read(file);
        return of(sound.channels(), sound.sampleRate());
    }

    /** Welch's method. The squares of half-overlapping sine windows sum to 1, so every sample counts alike. */
    static Source of(float[][] channels, double sampleRate) {
        Fourier fourier = Fourier.holding((int) (FRAME_SECONDS * sampleRate));
        double[] window = new double[fourier.length()];
        Arrays.setAll(window, t -> StrictMath.sin(Math.PI * (t + 0.5) / window.length));
        double[] power = new double[window.length / 2 + 1];
        for (float[] channel : channels) {
            for (int start = -window.length / 2; start < channel.length; start += window.length / 2) {
                double[] frame = fourier.power(frame(channel, start, window));
                Arrays.setAll(power, k -> power[k] + frame[k]);
            }
        }
        if (!(Arrays.stream(power).max().orElseThrow() > 0)) {
            throw new InputException("the sound is silent; give a WAV file of the source that was played");
        }
        return new Source(sampleRate, power);
    }

    private double highestHz() {
        return sampleRate / 2;
    }

    /** Says where the sound leaves these bands all but silent, which the model listener cannot know. */
    Optional<String> warning(double[] centres) {
        double[] powers = Arrays.stream(centres).map(hertz -> at(hertz, 0)).toArray();
        double least = Arrays.stream(powers).max().orElseThrow() / StrictMath.pow(10, FAR_DOWN / 10);
        int[] strong = IntStream.range(0, centres.length)
                .filter(band -> powers[band] > least)
                .toArray();
        if (strong.length == centres.length) {
            return Optional.empty();
        }
        boolean oneRange = strong.length > 1 && strong[strong.length - 1] - strong[0] == strong.length - 1;
        // The silent bands would still count towards the mean level, whatever their weights.
        String remedy = oneRange
                ? "--band-range " + Bands.around(centres[strong[0]], centres[strong[strong.length - 1]])
                : "--band-weights and --level peak";
        return Optional.of((highestHz() <= centres[centres.length - 1]
                        ? "the source's sampling rate ends at " + Numbers.brief(highestHz()) + " Hz, and it"
                        : "the source")
                + " is more than " + Numbers.brief(FAR_DOWN) + " dB down in " + (centres.length - strong.length)
                + " of the " + centres.length
                + " bands. The model listener still trusts those bands, and takes their low level for a sign of direction. For a listener who ignores them, leave them out with "
                + remedy);
    }

    /** A filter with this spectrum for an HRTF's sampling rate, whose mean power gain over these bands is 1. */
    Filter filter(double hrtfRate, double[] centres) {
        Fourier fourier = Fourier.holding((int) (4 * FRAME_SECONDS * hrtfRate));
        double floor = Arrays.stream(power).max().orElseThrow() * FLOOR;
        boolean coversBands = highestHz() > centres[centres.length - 1];
        double beyond = coversBands ? power[power.length - 1] : 0;
        double mean = Arrays.stream(centres).map(hertz -> at(hertz, beyond)).sum() / centres.length;
        double[] logGain = new double[fourier.length() / 2 + 1];
        Arrays.setAll(logGain, k -> {
            double relative = Math.max(at(k * hrtfRate / fourier.length(), beyond), floor) / Math.max(mean, floor);
            return StrictMath.log(relative) / 2;
        });
        return Filter.withGain(logGain, fourier);
    }

    private double at(double hertz, double beyond) {
        double bin = hertz / highestHz() * (power.length - 1);
        int below = (int) bin;
        return below >= power.length - 1 ? beyond : power[below] + (bin - below) * (power[below + 1] - power[below]);
    }

    private static double[] frame(float[] channel, int start, double[] window) {
        double[] frame = new double[window.length];
        for (int t = Math.max(0, -start); t < Math.min(window.length, channel.length - start); t++) {
            frame[t] = window[t] * channel[start + t];
        }
        return frame;
    }
}
