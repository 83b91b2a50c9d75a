package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.Draws;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.search.LineSearch;
import org.earshot.model.Parameters;
import org.earshot.sampling.Noise;
import org.earshot.work.Batches;
import org.earshot.work.Plan;
import org.hipparchus.stat.StatUtils;

/**
 * The log density of each response under each of some draws. Estimates are sampled at only some of the draws, and each
 * of the rest takes those of the nearest. For one trial that matters less than the sampling noise does.
 */
final class PointwiseLikelihoods {
    private static final int MOST_SAMPLED = 128;

    private final DrawEvaluator evaluator;
    private final PosteriorSettings settings;
    private final int[] sampledAxes;

    /** By axis, then by draw. */
    private final double[][] places;

    private final double[] variances;

    PointwiseLikelihoods(DrawEvaluator evaluator, Draws draws) {
        this.evaluator = evaluator;
        settings = evaluator.settings();
        sampledAxes = evaluator.sampledAxes();
        places = new double[settings.priors().size()][];
        // A group may put a listener beyond a limit, where they behave as on it.
        Arrays.setAll(
                places,
                axis -> Arrays.stream(draws.values()[axis])
                        .map(settings.priors().get(axis).quantity()::place)
                        .map(settings.priors().get(axis)::clamp)
                        .toArray());
        variances = Arrays.stream(places).mapToDouble(StatUtils::variance).toArray();
    }

    /** By trial, then by draw. */
    Plan<float[][]> run() {
        int count = places[0].length;
        int sampled = Math.min(count, MOST_SAMPLED);
        int[] hosts = IntStream.range(0, sampled).map(i -> i * count / sampled).toArray();
        Map<Integer, Map<Parameters, List<Integer>>> byHost = new TreeMap<>();
        for (int draw = 0; draw < count; draw++) {
            int host = nearest(draw, hosts);
            byHost.computeIfAbsent(host, key -> new LinkedHashMap<>())
                    .computeIfAbsent(point(draw, host), key -> new ArrayList<>())
                    .add(draw);
        }
        List<Map.Entry<Parameters, List<Integer>>> distinct =
                byHost.values().stream().flatMap(own -> own.entrySet().stream()).toList();
        Noise noise = Noise.of(settings.seed(), "pointwise");
        float[][] scores = new float[evaluator.trials()][count];
        return Plan.each(
                        Batches.of(distinct, AdaptiveImportance.BATCH),
                        batch -> evaluator
                                .logDensities(
                                        batch.stream().map(Map.Entry::getKey).toList(), noise)
                                .map(byPoint -> fill(scores, batch, byPoint)))
                .map(unused -> scores);
    }

    private static float[][] fill(
            float[][] scores, List<Map.Entry<Parameters, List<Integer>>> batch, double[][] byPoint) {
        for (int point = 0; point < byPoint.length; point++) {
            for (int draw : batch.get(point).getValue()) {
                for (int trial = 0; trial < scores.length; trial++) {
                    scores[trial][draw] = (float) byPoint[point][trial];
                }
            }
        }
        return scores;
    }

    private int nearest(int draw, int[] hosts) {
        return hosts[
                LineSearch.lowest(Arrays.stream(hosts)
                        .mapToDouble(host -> distance(draw, host))
                        .toArray())];
    }

    private double distance(int draw, int other) {
        double sum = 0;
        for (int axis : sampledAxes) {
            double gap = places[axis][draw] - places[axis][other];
            sum += gap == 0 ? 0 : gap * gap / variances[axis];
        }
        return sum;
    }

    private Parameters point(int draw, int host) {
        double[] own = Arrays.stream(places).mapToDouble(axis -> axis[draw]).toArray();
        for (int axis : sampledAxes) {
            own[axis] = places[axis][host];
        }
        return settings.at(own);
    }
}
