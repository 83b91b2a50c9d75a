package org.earshot.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.statistics.Mean;
import org.earshot.statistics.Score;

/**
 * How a model listener localises through one HRTF. The repetitions are dealt into batches, whose spread gives the Monte
 * Carlo errors. Two simulations with the same noise have the same noise in each batch, so the error of a difference is
 * taken batch by batch, and is small where the two HRTFs are alike.
 *
 * @param values of all trials, by the index of the {@link Measure}
 * @param batches the same for each batch
 * @param targetErrors each target's mean angular error
 */
public record Appraisal(double[] values, double[][] batches, double[] targetErrors, List<String> warnings) {
    /** Enough to know an error to within a seventh. */
    private static final int BATCHES = 25;

    /** @param trials all repetitions of the first target, then those of the next */
    static Appraisal of(List<TargetAndResponse> trials, int repetitions, Cutoffs cutoffs, List<String> warnings) {
        List<List<TargetAndResponse>> batches = IntStream.range(0, Math.min(BATCHES, repetitions))
                .<List<TargetAndResponse>>mapToObj(batch -> new ArrayList<>())
                .toList();
        double[] targetErrors = new double[trials.size() / repetitions];
        for (int i = 0; i < trials.size(); i++) {
            TargetAndResponse trial = trials.get(i);
            batches.get(i % repetitions % batches.size()).add(trial);
            targetErrors[i / repetitions] += trial.target().angleTo(trial.response()) / repetitions;
        }
        return new Appraisal(
                Measure.values(trials, cutoffs),
                batches.stream().map(batch -> Measure.values(batch, cutoffs)).toArray(double[][]::new),
                targetErrors,
                warnings);
    }

    public Score score(Metric metric) {
        return score(Measure.of(metric));
    }

    public Score score(Measure measure) {
        double[] each = Arrays.stream(batches)
                .mapToDouble(batch -> batch[measure.index()])
                .toArray();
        return new Score(values[measure.index()], Mean.of(each).se());
    }

    /** This value minus that of another simulation with the same noise. */
    public Score changeFrom(Appraisal other, Measure measure) {
        return difference(other, measure, value -> 1);
    }

    /** How much further from the ideal this value is than that of another simulation with the same noise. */
    public Score worseThan(Appraisal other, Measure measure) {
        Score shifted = difference(other, measure, value -> value < measure.ideal() ? -1 : 1);
        double gap = measure.cost(values[measure.index()]) - measure.cost(other.values[measure.index()]);
        return new Score(gap, shifted.error());
    }

    /** A sign comes from the value of all trials, since a single batch may fall on the other side of the ideal. */
    private Score difference(Appraisal other, Measure measure, DoubleUnaryOperator signOf) {
        int at = measure.index();
        double sign = signOf.applyAsDouble(values[at]);
        double otherSign = signOf.applyAsDouble(other.values[at]);
        double[] each = new double[batches.length];
        Arrays.setAll(each, batch -> sign * batches[batch][at] - otherSign * other.batches[batch][at]);
        return new Score(
                sign * values[at] - otherSign * other.values[at], Mean.of(each).se());
    }
}
