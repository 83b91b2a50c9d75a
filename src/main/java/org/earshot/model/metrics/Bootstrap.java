package org.earshot.model.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.work.Plan;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Percentile bootstrap intervals of the metrics. People are drawn with replacement, and then each one's trials, since a
 * person's trials are not independent evidence about people. For one person that is the plain bootstrap.
 */
public final class Bootstrap {
    public static final double LEVEL = 95;

    /** Trials times resamples that take about a second. */
    public static final long TASK_WORK = 20_000_000;

    /** An end is left empty unless this share of the resamples has the metric at all. */
    private static final double DEFINED = 0.9;

    public record Interval(Metrics lower, Metrics upper) {}

    /** The metrics of some resamples. */
    public record Resampled(List<Metrics> metrics) {}

    /**
     * The resamples with these numbers. Each has its own noise, so it does not matter how they are cut into tasks.
     *
     * @param people how many of the trials, in order, are each person's
     */
    record Resample(
            Directions targets, Directions responses, int[] people, Cutoffs cutoffs, Noise noise, int from, int to)
            implements Task<Resampled> {
        @Override
        public Resampled run(Workspace workspace) {
            return draw();
        }

        Resampled draw() {
            List<TargetAndResponse> trials = IntStream.range(0, targets.size())
                    .mapToObj(i -> new TargetAndResponse(targets.get(i), responses.get(i)))
                    .toList();
            TrialErrors errors = new TrialErrors(trials, cutoffs);
            int[] starts = new int[people.length];
            for (int person = 1; person < people.length; person++) {
                starts[person] = starts[person - 1] + people[person - 1];
            }
            List<Metrics> metrics = new ArrayList<>();
            int[] weights = new int[trials.size()];
            for (int resample = from; resample < to; resample++) {
                UniformRandomProvider random = noise.and(resample).generator();
                Arrays.fill(weights, 0);
                for (int draw = 0; draw < people.length; draw++) {
                    int person = random.nextInt(people.length);
                    for (int trial = 0; trial < people[person]; trial++) {
                        weights[starts[person] + random.nextInt(people[person])]++;
                    }
                }
                metrics.add(errors.metrics(weights));
            }
            return new Resampled(metrics);
        }

        @Override
        public Class<Resampled> resultType() {
            return Resampled.class;
        }
    }

    private final Resample whole;

    /** @param people each person's trials */
    public Bootstrap(List<List<TargetAndResponse>> people, Cutoffs cutoffs, int resamples, Noise noise) {
        List<TargetAndResponse> trials = people.stream().flatMap(List::stream).toList();
        whole = new Resample(
                Directions.of(trials.stream().map(TargetAndResponse::target).toList()),
                Directions.of(trials.stream().map(TargetAndResponse::response).toList()),
                people.stream().mapToInt(List::size).toArray(),
                cutoffs,
                noise,
                0,
                resamples);
    }

    /** On the calling thread, for work too small to be worth a task. */
    public Interval now() {
        return interval(List.of(whole.draw()));
    }

    public Plan<Interval> plan() {
        // Each task first works out every trial's angles, which costs about as much as twenty resamples.
        int step = (int) Math.max(20, TASK_WORK / whole.targets().size());
        List<Plan<Resampled>> parts = new ArrayList<>();
        for (int from = 0; from < whole.to(); from += step) {
            parts.add(Plan.run(new Resample(
                    whole.targets(),
                    whole.responses(),
                    whole.people(),
                    whole.cutoffs(),
                    whole.noise(),
                    from,
                    Math.min(from + step, whole.to()))));
        }
        return Plan.all(parts).map(this::interval);
    }

    private Interval interval(List<Resampled> parts) {
        double[] lower = new double[Metric.values().length];
        double[] upper = new double[lower.length];
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (Metric metric : Metric.values()) {
            double[] values = parts.stream()
                    .flatMap(part -> part.metrics().stream())
                    .mapToDouble(metrics -> metrics.get(metric))
                    .filter(Double::isFinite)
                    .toArray();
            boolean known =
                    values.length >= DEFINED * whole.to() && whole.targets().size() > 1;
            lower[metric.ordinal()] = known ? percentile.evaluate(values, 50 - LEVEL / 2) : Double.NaN;
            upper[metric.ordinal()] = known ? percentile.evaluate(values, 50 + LEVEL / 2) : Double.NaN;
        }
        return new Interval(new Metrics(lower), new Metrics(upper));
    }
}
