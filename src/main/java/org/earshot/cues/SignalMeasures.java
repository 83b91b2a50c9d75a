package org.earshot.cues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;

/**
 * What task 2 of the Listener Acoustic Personalisation challenge measures at each direction of an HRTF. The ITD and the
 * ILD are the model's own, except that the challenge takes no notice of {@code Data.Delay}.
 *
 * @param length the samples in each response
 * @param itd in seconds, from the responses alone
 * @param ild in dB
 * @param levels in dB, by direction, ear and DFT bin from 20 Hz to 20 kHz
 * @param delays the differences in {@code Data.Delay} that the ITDs leave out, in samples
 */
public record SignalMeasures(
        Directions directions,
        double sampleRate,
        int length,
        double[] itd,
        double[] ild,
        double[][][] levels,
        double[] delays,
        List<String> warnings) {
    public static final double LOWEST_HZ = 20;
    public static final double HIGHEST_HZ = 20_000;

    private static final double DECIBELS = 10 / FastMath.log(10);

    public static SignalMeasures of(Hrtf hrtf) {
        double rate = hrtf.sampleRate();
        int length = hrtf.length();
        int[] bins = IntStream.range(0, length / 2)
                .filter(bin -> bin * rate / length >= LOWEST_HZ && bin * rate / length <= HIGHEST_HZ)
                .toArray();
        if (bins.length == 0) {
            throw new InputException("its responses are too short to have a spectrum");
        }
        TimeDifference timeDifference = new TimeDifference(rate, length);
        Fourier fourier = new Fourier(length);
        double[] itd = new double[hrtf.size()];
        double[] ild = new double[hrtf.size()];
        double[][][] levels = new double[hrtf.size()][][];
        for (int i = 0; i < hrtf.size(); i++) {
            itd[i] = timeDifference.lag(hrtf.left(i), hrtf.right(i)) / rate;
            ild[i] = CueExtractor.levelDifference(hrtf.left(i), hrtf.right(i));
            levels[i] = new double[][] {
                levels(fourier.power(hrtf.left(i)), bins), levels(fourier.power(hrtf.right(i)), bins)
            };
        }
        return new SignalMeasures(hrtf.directions(), rate, length, itd, ild, levels, hrtf.delays(), hrtf.warnings());
    }

    public long bytes() {
        return levels.length * (2L * levels[0][0].length + 16) * Double.BYTES;
    }

    /** The challenge has no floor under a level, so an empty bin counts as far down as a number can say. */
    private static double[] levels(double[] power, int[] bins) {
        return Arrays.stream(bins)
                .mapToDouble(bin -> DECIBELS * FastMath.log(Math.max(power[bin], Double.MIN_NORMAL)))
                .toArray();
    }
}
