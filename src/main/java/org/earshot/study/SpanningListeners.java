package org.earshot.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.earshot.cues.CueKind;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.sampling.Noise;
import org.earshot.statistics.Correlation;

/**
 * Made-up listeners whose parameters span the range seen in people, paired so that they are uncorrelated: the design of
 * Barumerli et al. (2026), extended to the parameters that they do not fit.
 */
public final class SpanningListeners {
    public static final int PAPER_SIZE = 28;

    private static final double UNCORRELATED = 0.1;
    private static final int MOST_SHUFFLES = 2000;

    /** Rises between neighbouring bands are about this much smaller than differences in level. */
    private static final double GRADIENT_SCALE = 0.25;

    private SpanningListeners() {}

    /** With very few listeners no pairing is uncorrelated, and they get the best that was found. */
    public static List<Parameters> of(int size, List<Parameter> varied, Parameters fixed, CueKind cues, long seed) {
        List<Parameters> listeners =
                new ArrayList<>(IntStream.range(0, size).mapToObj(i -> fixed).toList());
        List<double[]> columns = new ArrayList<>();
        for (Parameter parameter : varied) {
            double[] levels = IntStream.range(0, size)
                    .mapToDouble(i -> level(parameter, size == 1 ? 0.5 : i / (size - 1.0), cues))
                    .toArray();
            double[] column = shuffled(
                    levels,
                    columns,
                    Noise.of(seed, "population").and(parameter.word()).generator());
            columns.add(column);
            for (int i = 0; i < size; i++) {
                double value = parameter == Parameter.KAPPA_MOTOR ? MotorNoise.kappa(column[i]) : column[i];
                listeners.set(i, listeners.get(i).with(parameter, value));
            }
        }
        return List.copyOf(listeners);
    }

    /** Motor noise is in degrees here. */
    private static double level(Parameter parameter, double share, CueKind cues) {
        return switch (parameter) {
            case KAPPA_MOTOR -> even(5, 16, share);
            case SIGMA_SPECTRAL -> logarithmic(2, 15, share) * (cues == CueKind.GRADIENT ? GRADIENT_SCALE : 1);
            case SIGMA_PRIOR -> logarithmic(5, 90, share);
            case SIGMA_ITD -> logarithmic(0.25, 1.5, share);
            case SIGMA_ILD -> logarithmic(0.5, 3, share);
            case LAPSE -> even(0, 0.15, share);
            case PRIOR_CENTRE -> even(-20, 20, share);
            case BIAS_LATERAL, BIAS_ELEVATION -> even(-8, 8, share);
        };
    }

    private static double[] shuffled(double[] levels, List<double[]> others, UniformRandomProvider random) {
        PermutationSampler permutations = new PermutationSampler(random, levels.length, levels.length);
        double[] best = levels;
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < MOST_SHUFFLES && least >= UNCORRELATED; attempt++) {
            double[] candidate = Arrays.stream(permutations.sample())
                    .mapToDouble(i -> levels[i])
                    .toArray();
            double worst = others.stream()
                    .mapToDouble(other ->
                            Math.abs(Correlation.pearson(candidate, other).statistic()))
                    .max()
                    .orElse(0);
            if (worst < least) {
                least = worst;
                best = candidate;
            }
        }
        return best;
    }

    private static double even(double low, double high, double share) {
        return low + share * (high - low);
    }

    private static double logarithmic(double low, double high, double share) {
        return low * StrictMath.pow(high / low, share);
    }
}
