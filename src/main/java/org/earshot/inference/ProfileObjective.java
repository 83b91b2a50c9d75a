package org.earshot.inference;

import java.util.List;
import org.earshot.inference.search.LineSearch;
import org.earshot.inference.search.Objective;
import org.earshot.inference.search.QuasiNewton;
import org.earshot.inference.search.Refinement;
import org.earshot.inference.search.SampleBudget;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Noise;
import org.earshot.work.Batches;
import org.earshot.work.Plan;

/**
 * The nll as a function of the parameters that need sampling, with those that act after the estimate at their best for
 * each point. Each search for those starts from the best so far, with its curvature, and so takes only a few steps.
 */
final class ProfileObjective implements Objective {
    /** Enough from anywhere. */
    private static final int MOST_STEPS = 200;
    /** Enough from nearby. A point that needs more is too far off to be the best. */
    private static final int NEARBY_STEPS = 15;
    /** Rows times cells times samples times points in a task: about a fifth of a second. */
    private static final long MOST_WORK = 3_000_000_000L;
    /** Trials times cells times points in a task, for the same. */
    private static final long MOST_EXPLAINED = 12_000_000;

    private final BayesianObserver observer;
    private final int cells;
    private final Accuracy accuracy;
    private final Noise noise;
    private final SearchHistory history;
    private final List<SearchScale> inner;
    private Evaluator evaluator;
    private QuasiNewton.Optimum best;

    ProfileObjective(
            BayesianObserver observer,
            Subject.Prepared prepared,
            FitSettings settings,
            Parameters start,
            SearchHistory history) {
        this.observer = observer;
        this.cells = prepared.cells();
        this.accuracy = settings.accuracy();
        this.noise = Noise.of(settings.seed(), "search").inPairs();
        this.history = history;
        this.inner = settings.scales().stream()
                .filter(scale -> scale.parameter().actsAfterEstimate())
                .toList();
        this.evaluator = new Evaluator(observer, prepared);
        this.best = new QuasiNewton.Optimum(start, Double.NaN, new double[0], false);
    }

    /** With its latest proposal. */
    Evaluator evaluator() {
        return evaluator;
    }

    /** The scan of the bounds only has to find the basin, for which usual pointing will do. */
    @Override
    public Plan<double[]> round(Parameters centre, List<Parameters> points, SampleBudget budget) {
        boolean scanning = budget == SampleBudget.SCAN;
        Plan<?> ready = scanning ? Plan.done(best) : settleAt(centre, budget);
        return ready.then(unused -> optimise(points, budget, scanning ? 0 : NEARBY_STEPS))
                .then(optima -> {
                    double[] nlls = optima.stream()
                            .mapToDouble(QuasiNewton.Optimum::nll)
                            .toArray();
                    best = optima.get(LineSearch.lowest(nlls));
                    List<Parameters> found =
                            optima.stream().map(QuasiNewton.Optimum::point).toList();
                    return Plan.report(history.note(budget, found, nlls)).map(reported -> nlls);
                });
    }

    /** A likelihood that is flat around a point can fall away at the edge of a quadratic's reach, so its end is checked. */
    Plan<QuasiNewton.Optimum> finish(Refinement.End end) {
        return settleAt(end.evaluated(), SampleBudget.FINE)
                .then(evaluated -> end.point().equals(end.evaluated())
                        ? Plan.done(evaluated)
                        : optimise(List.of(end.point()), SampleBudget.FINE, MOST_STEPS)
                                .map(other -> other.get(0).nll() < evaluated.nll() ? other.get(0) : evaluated));
    }

    /** The best pointing at one point, and a proposal that suits it. */
    private Plan<QuasiNewton.Optimum> settleAt(Parameters centre, SampleBudget budget) {
        boolean proposing = !accuracy.plain() && budget != SampleBudget.ROUGH;
        return (proposing ? evaluator.proposingFor(withBestPointing(centre)) : Plan.done(evaluator))
                .then(ready -> {
                    evaluator = ready;
                    return optimise(List.of(centre), budget, MOST_STEPS);
                })
                .map(optima -> best = optima.get(0));
    }

    private Plan<List<QuasiNewton.Optimum>> optimise(List<Parameters> points, SampleBudget budget, int steps) {
        List<Target> targets = evaluator.targets();
        int samples = accuracy.samples(budget);
        long work = (long) Target.rows(targets) * cells * samples;
        long explained = (long) Target.trialCount(targets) * cells;
        List<Parameters> starts = points.stream().map(this::withBestPointing).toList();
        List<Parameters> distinct = starts.stream().distinct().toList();
        long most = Math.min((distinct.size() + 1) / 2, Math.min(MOST_WORK / work, MOST_EXPLAINED / explained));
        return Plan.each(
                        Batches.of(distinct, most),
                        batch -> Plan.run(new OptimiseSmooth(
                                observer, targets, batch, inner, best.curvature(), steps, noise, samples)))
                .map(results -> results.stream()
                        .flatMap(result -> result.optima().stream())
                        .toList())
                .map(optima -> starts.stream()
                        .map(start -> optima.get(distinct.indexOf(start)))
                        .toList());
    }

    private Parameters withBestPointing(Parameters point) {
        return point.with(inner.stream().map(SearchScale::parameter).toList(), best.point());
    }
}
