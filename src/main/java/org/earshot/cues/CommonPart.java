package org.earshot.cues;

import java.util.Arrays;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;

/**
 * The part of one ear's HRTF that does not depend on direction: its mean log magnitude over the sphere. Removing it
 * leaves the directional transfer function (DTF) of Middlebrooks and Green (1990).
 */
final class CommonPart {
    private static final int CELLS = 100;
    private static final double SHORTEST_SECONDS = 0.01;

    /** What is 40 dB below the strongest frequency is noise, and is not raised any further. */
    private static final double DEEPEST = StrictMath.log(100);

    private CommonPart() {}

    /** The filter that removes it. */
    static Filter inverse(double[][] responses, Directions directions, double sampleRate) {
        Fourier fourier = Fourier.holding(4 * Math.max(responses[0].length, (int) (SHORTEST_SECONDS * sampleRate)));
        double[] weights = areas(directions);
        double[] mean = new double[fourier.length() / 2 + 1];
        for (int i = 0; i < responses.length; i++) {
            double[] power = fourier.power(responses[i]);
            double floor = Arrays.stream(power).max().orElseThrow() * 1e-12;
            for (int k = 0; k < mean.length; k++) {
                mean[k] += weights[i] * FastMath.log(power[k] + floor) / 2;
            }
        }
        double lowest = Arrays.stream(mean).max().orElseThrow() - DEEPEST;
        return Filter.withGain(
                Arrays.stream(mean).map(log -> -Math.max(log, lowest)).toArray(), fourier);
    }

    /** Weights that sum to 1 and count each measured patch of the sphere alike, however densely it was measured. */
    private static double[] areas(Directions directions) {
        Directions cells = Directions.fibonacci(CELLS);
        int[] cellOf = directions.toList().stream().mapToInt(cells::nearest).toArray();
        int[] counts = new int[CELLS];
        Arrays.stream(cellOf).forEach(cell -> counts[cell]++);
        long occupied = Arrays.stream(counts).filter(count -> count > 0).count();
        return Arrays.stream(cellOf)
                .mapToDouble(cell -> 1.0 / (occupied * counts[cell]))
                .toArray();
    }
}
