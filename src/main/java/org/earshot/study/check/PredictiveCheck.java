package org.earshot.study.check;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.sampling.Noise;
import org.earshot.statistics.ReplicaRange;
import org.earshot.study.ProgressSpan;
import org.earshot.study.check.Replicate.Sitting;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.StoredAs;

/** A listener's observed metrics beside those of a model listener who sits the same experiment many times. */
@StoredAs("org.earshot.study.PredictiveCheck")
public record PredictiveCheck(
        String participant,
        String variant,
        Subject subject,
        Parameters parameters,
        int runs,
        Cutoffs cutoffs,
        long seed)
        implements Algorithm<PredictiveCheck.Result> {
    private static final int TRIALS_PER_TASK = 1 << 15;

    /**
     * @param metrics one for each {@link CheckedMetric}; release 0.1.0 stored only the first five, and no bands
     * @param profile one for each of {@link AngleBin#ALL}
     */
    public record Result(
            List<ReplicaRange> metrics,
            List<ReplicaRange> profile,
            List<ResponseCounts.Band> bands,
            List<String> warnings) {
        public Result {
            bands = Objects.requireNonNullElse(bands, List.of());
        }

        public ReplicaRange of(CheckedMetric metric) {
            return metrics.get(metric.ordinal());
        }

        public Result withWarnings(List<String> others) {
            return new Result(metrics, profile, bands, others);
        }
    }

    /** The stored result; or, if that lacks the newer metrics, the same sittings simulated again. */
    public Plan<Result> whole() {
        return Plan.child(this)
                .then(stored -> stored.metrics.size() == CheckedMetric.values().length
                        ? Plan.done(stored)
                        : plan().withoutProgress());
    }

    @Override
    public Plan<Result> plan() {
        Noise noise = Noise.of(seed, "check").and(participant);
        int step = Math.max(1, TRIALS_PER_TASK / subject.trials().size());
        List<Plan<Replicate.Result>> parts = IntStream.iterate(0, first -> first < runs, first -> first + step)
                .mapToObj(first -> Plan.run(
                        new Replicate(subject, parameters, Math.min(step, runs - first), cutoffs, noise.and(first))))
                .toList();
        return new ProgressSpan("simulating", 0, 1).all(parts).map(this::summary);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    private Result summary(List<Replicate.Result> parts) {
        Sitting observed = Sitting.of(subject.trials().pointings(), cutoffs);
        List<Sitting> replicas =
                parts.stream().flatMap(part -> part.sittings().stream()).toList();
        return new Result(
                IntStream.range(0, CheckedMetric.values().length)
                        .mapToObj(metric -> predict(observed, replicas, sitting -> sitting.metrics()[metric]))
                        .toList(),
                IntStream.range(0, AngleBin.ALL.size())
                        .mapToObj(bin -> predict(observed, replicas, sitting -> sitting.profile()[bin]))
                        .toList(),
                IntStream.range(0, parts.get(0).responses().size())
                        .mapToObj(at -> parts.stream()
                                .map(part -> part.responses().get(at))
                                .reduce(ResponseCounts::plus)
                                .orElseThrow()
                                .band())
                        .toList(),
                parts.get(0).warnings());
    }

    private static ReplicaRange predict(Sitting observed, List<Sitting> replicas, ToDoubleFunction<Sitting> value) {
        return ReplicaRange.of(
                value.applyAsDouble(observed),
                replicas.stream().mapToDouble(value).toArray());
    }
}
