package org.earshot.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earshot.inference.Accuracy;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.model.simulation.Simulation;
import org.earshot.problem.Numbers;
import org.earshot.statistics.Mean;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.StoredAs;

/**
 * How one simulated listener's nll, at the true parameters, varies from seed to seed and departs from a well converged
 * one. A shorter experiment is the first repetitions of the longest.
 *
 * @param simulation of the longest experiment
 * @param samples the sizes of the plain estimator
 * @param converged the estimator that is set beside it
 * @param runs the seeds for each estimate
 */
@StoredAs("org.earshot.study.Stability")
public record Stability(
        String participant,
        Simulation simulation,
        List<Integer> repetitions,
        List<Integer> samples,
        Accuracy converged,
        int runs)
        implements Algorithm<Stability.Result> {
    /** The reference is this much more precise than the converged estimator. */
    public static final double FINER = 5;

    /**
     * @param samples the mean number drawn
     * @param bias the mean nll minus the reference
     */
    public record Spread(boolean plain, int repetitions, double samples, double sd, double bias) {}

    /** @param spreads the plain ones by samples and then by repetitions; then the converged by repetitions */
    public record Result(List<Spread> spreads, List<String> warnings) {}

    @Override
    public Plan<Result> plan() {
        Accuracy finer = Accuracy.converged(converged.precision() / FINER, converged.samples());
        return simulation.plan().then(simulated -> {
            Trials trials = Trials.of(simulation.stimulus(), simulation.pointings(simulated));
            return estimate(trials, finer, -1)
                    .then(reference -> new ProgressSpan("repeating the likelihood", 0.1, 1)
                            .all(parts(trials, reference))
                            .map(parts -> new Result(
                                    parts.stream().flatMap(List::stream).toList(), warnings(simulated, reference))));
        });
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public String variant() {
        return ((BayesianObserver) simulation.observer())
                .template()
                .interpolation()
                .word();
    }

    private List<String> warnings(Simulation.Result simulated, ReportedLikelihood reference) {
        List<String> warnings = new ArrayList<>(simulated.warnings());
        if (reference.standardError() > converged.precision() / 2) {
            warnings.add(participant + ": the nll that the bias is measured from has a standard error of "
                    + Numbers.fixed(reference.standardError(), 2) + "; raise --max-samples for a finer one");
        }
        return warnings;
    }

    /** A plain estimate holds those of the shorter experiments; a converged one does not, as it would stop sooner. */
    private List<Plan<List<Spread>>> parts(Trials trials, ReportedLikelihood reference) {
        List<Plan<List<Spread>>> parts = new ArrayList<>();
        for (int size : samples) {
            parts.add(repeated(trials, Accuracy.plain(size, size))
                    .map(estimates -> repetitions.stream()
                            .map(count -> spread(true, count, estimates, within(count), reference))
                            .toList()));
        }
        for (int count : repetitions) {
            parts.add(repeated(trials.where(within(count)), converged)
                    .map(estimates -> List.of(spread(false, count, estimates, trial -> true, reference))));
        }
        return parts;
    }

    private Spread spread(
            boolean plain,
            int count,
            List<ReportedLikelihood> estimates,
            IntPredicate counted,
            ReportedLikelihood reference) {
        Mean nll = Mean.of(estimates, estimate -> nll(estimate, counted));
        return new Spread(
                plain,
                count,
                Mean.of(estimates, ReportedLikelihood::samples).value(),
                nll.sd(),
                nll.value() - nll(reference, within(count)));
    }

    private Plan<List<ReportedLikelihood>> repeated(Trials trials, Accuracy accuracy) {
        return Plan.each(IntStream.range(0, runs).boxed().toList(), run -> estimate(trials, accuracy, run));
    }

    private Plan<ReportedLikelihood> estimate(Trials trials, Accuracy accuracy, int run) {
        Subject subject = new Subject(simulation.hrtfName(), simulation.observer(), trials);
        long seed = simulation.noise().and("stability").and(run).key();
        return new EstimateLikelihood(participant, variant(), subject, simulation.parameters(), accuracy, seed)
                .plan()
                .withoutProgress();
    }

    private IntPredicate within(int count) {
        return trial -> trial % simulation.repetitions() < count;
    }

    private static double nll(ReportedLikelihood estimate, IntPredicate counted) {
        return -IntStream.range(0, estimate.logDensities().length)
                .filter(counted)
                .mapToDouble(trial -> estimate.logDensities()[trial])
                .sum();
    }
}
