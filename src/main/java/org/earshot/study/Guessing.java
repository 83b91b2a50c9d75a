package org.earshot.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.sampling.ArrayMath;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.statistics.Mean;

/**
 * Whether responses have anything to do with their targets, judged without a model. With t and r a trial's target and
 * response as vectors, each less its mean over the listener's n trials, Σ t·r has over all shuffles of the responses
 *
 * <pre>  the mean 0, and the variance trace(Σ ttᵀ · Σ rrᵀ) / (n − 1)</pre>
 */
public final class Guessing {
    /** In standard deviations. Guesses get this far about once in a thousand times. */
    private static final double BEYOND_CHANCE = 3;

    /** Below this variance it is rounding: there is one target, or one response. */
    private static final double NO_SPREAD = 1e-12;

    private Guessing() {}

    /** Whether these listeners, taken together, follow their targets no more than shuffled responses might. */
    public static boolean explains(List<List<TargetAndResponse>> listeners) {
        double sum = 0;
        double variance = 0;
        for (List<TargetAndResponse> trials : listeners) {
            double[][] targets = centred(trials, TargetAndResponse::target);
            double[][] responses = centred(trials, TargetAndResponse::response);
            for (int i = 0; i < 3; i++) {
                sum += dot(targets[i], responses[i]);
                for (int k = 0; k < 3; k++) {
                    variance += dot(targets[i], targets[k])
                            * dot(responses[i], responses[k])
                            / Math.max(1, trials.size() - 1);
                }
            }
        }
        return variance < NO_SPREAD || sum < BEYOND_CHANCE * Math.sqrt(variance);
    }

    /** By axis, then by trial. */
    private static double[][] centred(List<TargetAndResponse> trials, Function<TargetAndResponse, Direction> which) {
        Directions all = Directions.of(trials.stream().map(which).toList());
        return Stream.of(all.x(), all.y(), all.z())
                .map(axis -> {
                    double mean = Mean.of(axis).value();
                    return Arrays.stream(axis).map(value -> value - mean).toArray();
                })
                .toArray(double[][]::new);
    }

    private static double dot(double[] a, double[] b) {
        return ArrayMath.dot(a, b, a.length);
    }
}
