package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.Evaluator;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Noise;
import org.earshot.work.Batches;
import org.earshot.work.Plan;

/**
 * Cuts the likelihoods at a batch of points into tasks. The cut depends on the problem alone.
 *
 * @param groups the targets of each task, which have noise of their own
 * @param samples per target and point
 */
record DrawEvaluator(
        Observer observer,
        Subject.Prepared prepared,
        List<List<Target>> groups,
        PosteriorSettings settings,
        int samples) {
    /** The noise, in nats, that the likelihood's level may have at the default tolerance. Its shape has far less. */
    private static final double LEVEL_NOISE = 1;

    private static final int FEWEST_SAMPLES = 1024;
    private static final int MOST_SAMPLES = 32_768;

    /** Targets times cells in a task, which bounds the memory of its shares. */
    private static final long MOST_SHARES = 150_000;

    /** Rows times cells times samples at one point of a task. */
    private static final long MOST_SAMPLING = 1_500_000_000L;

    /** Trials times cells at one point of a task. */
    private static final long MOST_EXPLAINED = 4_000_000;

    /** With sampling that suits this point and those near it. */
    static Plan<DrawEvaluator> around(Subject subject, Parameters point, PosteriorSettings settings, int samples) {
        return Plan.run(subject).then(prepared -> {
            Plan<List<Target>> targets = subject.observer() instanceof BayesianObserver bayesian
                            && !settings.accuracy().plain()
                    ? new Evaluator(bayesian, prepared).proposingFor(point).map(Evaluator::targets)
                    : Plan.done(prepared.targets());
            return targets.map(all -> new DrawEvaluator(
                    subject.observer(), prepared, cut(all, prepared.cells(), samples), settings, samples));
        });
    }

    /** How many samples each point needs, to judge by one likelihood that was estimated in full. */
    static int samplesFor(ReportedLikelihood level, PosteriorSettings settings) {
        if (level.samples() == 0 || settings.accuracy().plain()) {
            return level.samples();
        }
        double excess = level.standardError() / LEVEL_NOISE;
        double wanted = Math.max(FEWEST_SAMPLES, level.samples() * excess * excess)
                * Math.max(1, PosteriorSettings.DEFAULT_TOLERANCE / settings.tolerance());
        int pair = 2 * Kernel.SWEEP;
        return Math.min(settings.accuracy().samples(), pair * (int) (Math.min(MOST_SAMPLES, wanted) / pair));
    }

    private static List<List<Target>> cut(List<Target> targets, long cells, int samples) {
        long parts = 1
                + Math.max(
                        targets.size() * cells / MOST_SHARES,
                        Math.max(
                                Target.rows(targets) * cells * samples / MOST_SAMPLING,
                                trials(targets).length * cells / MOST_EXPLAINED));
        return Batches.of(targets, (targets.size() + parts - 1) / parts);
    }

    private static int[] trials(List<Target> targets) {
        return targets.stream()
                .flatMapToInt(target -> Arrays.stream(target.trials()))
                .toArray();
    }

    int trials() {
        return trials(prepared.targets()).length;
    }

    /** The axes on which each place needs samples of its own. */
    int[] sampledAxes() {
        List<Quantity> free = settings.free();
        return IntStream.range(0, free.size())
                .filter(axis ->
                        !SmoothLikelihood.covers(observer, free.get(axis).parameter()))
                .toArray();
    }

    /** The log-likelihood at each point, all from the same noise. */
    Plan<double[]> logLikelihoods(List<Parameters> points, Noise noise) {
        List<Plan<double[]>> parts = IntStream.range(0, groups.size())
                .mapToObj(group -> evaluate(group, points, noise)
                        .map(byPoint -> Arrays.stream(byPoint)
                                .mapToDouble(logs -> ArrayMath.sum(logs, logs.length))
                                .toArray()))
                .toList();
        return Plan.fold(parts, () -> new double[points.size()], (totals, part) -> {
            ArrayMath.addScaled(totals, part, 1, part.length);
            return Plan.done(totals);
        });
    }

    /** The log density of each response, by point and then by trial. */
    Plan<double[][]> logDensities(List<Parameters> points, Noise noise) {
        return Plan.each(IntStream.range(0, groups.size()).boxed().toList(), group -> evaluate(group, points, noise))
                .map(parts -> {
                    double[][] logs = new double[points.size()][trials()];
                    for (int group = 0; group < parts.size(); group++) {
                        int[] trials = trials(groups.get(group));
                        for (int point = 0; point < logs.length; point++) {
                            for (int i = 0; i < trials.length; i++) {
                                logs[point][trials[i]] = parts.get(group)[point][i];
                            }
                        }
                    }
                    return logs;
                });
    }

    private Plan<double[][]> evaluate(int group, List<Parameters> points, Noise noise) {
        Noise own = settings.accuracy().plain()
                ? noise.and(group)
                : noise.and(group).inPairs();
        return Plan.run(new EvaluateDraws(observer, groups.get(group), points, own, samples));
    }
}
