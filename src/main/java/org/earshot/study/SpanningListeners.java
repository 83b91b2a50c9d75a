package org.earshot.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.earshot.cues.CueKind;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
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
                listeners.set(i, new Quantity(parameter).set(listeners.get(i), column[i]));
            }
        }
        return List.copyOf(listeners);
    }

    /** Motor noise is in degrees here. */
    private static double level(Parameter parameter, double share, CueKind cues) {
        boolean gradient = parameter == Parameter.SIGMA_SPECTRAL && cues == CueKind.GRADIENT;
        return parameter.usual().at(share) * (gradient ? GRADIENT_SCALE : 1);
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
}
