package org.earshot.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.earshot.inference.Evaluator.Sums;
import org.earshot.model.Parameters;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;

/** Samples the likelihood at a point until it is as precise as asked. Further points ride along on the same samples. */
final class Convergence {
    /** A noisy standard error should not order a vast round. */
    private static final double MOST_GROWTH = 4;

    /** Rounds aim this far below the precision, in variance, so that one more is seldom needed. */
    private static final double SPARE = 1.2;

    /** Bounds the tasks that are under way at once. */
    private static final int LONGEST_ROUND = 64 * Evaluator.RANGE;

    /** The likelihood at each point, and the running nll of the first after each range of samples. */
    record Result(List<Likelihood> likelihoods, List<ReportedLikelihood.Step> steps) {}

    private final List<Parameters> points;
    private final Accuracy accuracy;
    private final Noise noise;
    private final Function<ReportedLikelihood.Step, PlanProgress> progress;
    private final List<ReportedLikelihood.Step> steps = new ArrayList<>();
    private List<Likelihood> latest = List.of();

    Convergence(
            List<Parameters> points,
            Accuracy accuracy,
            Noise noise,
            Function<ReportedLikelihood.Step, PlanProgress> progress) {
        this.points = points;
        this.accuracy = accuracy;
        this.noise = noise;
        this.progress = progress;
    }

    Plan<Result> run(Evaluator evaluator) {
        return (accuracy.plain() ? Plan.done(evaluator) : evaluator.proposingFor(points.get(0)))
                .then(proposing -> round(proposing, Sums.NONE, 0, accuracy.plain() ? LONGEST_ROUND : Evaluator.RANGE));
    }

    private Plan<Result> round(Evaluator evaluator, Sums before, int from, int wanted) {
        int to = Math.min(wanted, accuracy.samples());
        return Plan.fold(evaluator.ranges(points, noise, from, to, true), () -> before, (sums, next) -> {
                    Sums total = sums.plus(next);
                    latest = evaluator.likelihoods(points, total);
                    int samples = Math.min(to, (steps.size() + 1) * Evaluator.RANGE);
                    ReportedLikelihood.Step step = new ReportedLikelihood.Step(
                            samples, latest.get(0).nll(), latest.get(0).standardError());
                    steps.add(step);
                    return Plan.report(progress.apply(step)).map(unused -> total);
                })
                .then(sums -> {
                    double error = latest.get(0).standardError();
                    if (to == accuracy.samples() || (!accuracy.plain() && error <= accuracy.precision())) {
                        return Plan.done(new Result(latest, List.copyOf(steps)));
                    }
                    return round(evaluator, sums, to, to + moreSamples(to, error));
                });
    }

    private int moreSamples(int done, double error) {
        if (accuracy.plain()) {
            return LONGEST_ROUND;
        }
        double excess = error / accuracy.precision();
        double more = done * (Math.min(MOST_GROWTH, SPARE * excess * excess) - 1);
        return (int) Math.min(LONGEST_ROUND, Math.ceil(more / Evaluator.RANGE) * Evaluator.RANGE);
    }
}
