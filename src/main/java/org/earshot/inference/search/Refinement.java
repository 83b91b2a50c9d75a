package org.earshot.inference.search;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.work.Plan;

/**
 * Walks down to the nearest minimum by trust-region steps. Each round evaluates a stencil on shared samples, fits a
 * quadratic, which smooths over the small jumps that a sampled likelihood has, and moves to its lowest trusted point.
 */
public final class Refinement {
    /** A promised gain, in nats, below which the rounds take {@link SampleBudget#FINE}. */
    private static final double NEARLY_THERE = 2;
    /** A fine round that promises less than this is the last. */
    private static final double SETTLED = 0.4;
    /** A difference in the nll between points of a fine round that is not noise. Other rounds have twice the noise. */
    private static final double REAL_DIFFERENCE = 0.4;
    /** Several times what a search takes that does settle. */
    private static final int MOST_ROUNDS = 24;
    /** After this many fine rounds the search is only following noise. */
    private static final int MOST_FINE_ROUNDS = 6;

    /**
     * @param point the lowest point of the last quadratic, which has not been evaluated
     * @param evaluated the best point of the last round
     * @param settled false if it was still going down when its rounds ran out
     */
    public record End(Parameters point, Parameters evaluated, boolean settled) {}

    /**
     * Where the search stands before a round.
     *
     * @param fallback the best point that the round before evaluated, in case the step from there went wrong
     */
    private record State(
            Parameters guess, Parameters fallback, StepSizes steps, SampleBudget budget, int rounds, int fineRounds) {
        boolean isFine() {
            return budget == SampleBudget.FINE;
        }
    }

    /**
     * What a round found.
     *
     * @param best the best point that it evaluated
     * @param next where to go
     * @param sound whether the quadratic describes the points; if not, the steps were too long
     * @param gain how far the nll can still fall, as far as it can tell
     */
    private record Finding(Quadratic model, Parameters best, Parameters next, boolean sound, double gain) {}

    private final Objective objective;
    private final List<SearchScale> scales;

    public Refinement(Objective objective, List<Parameter> searched) {
        this.objective = objective;
        this.scales = searched.stream().map(SearchScale::of).toList();
    }

    public Plan<End> from(Parameters start) {
        return scales.isEmpty()
                ? Plan.done(new End(start, start, true))
                : round(new State(start, start, StepSizes.first(scales.size()), SampleBudget.CLOSE, 0, 0));
    }

    private Plan<End> round(State state) {
        Stencil stencil = new Stencil(scales, state.guess, state.steps.lengths());
        List<Parameters> points = new ArrayList<>(stencil.points());
        points.add(state.guess);
        points.add(state.fallback);
        return objective
                .round(state.guess, points, state.budget)
                .map(nlls -> judge(state, stencil, points, nlls))
                .then(finding -> stopOrGoOn(state, finding));
    }

    private Finding judge(State state, Stencil stencil, List<Parameters> points, double[] nlls) {
        Quadratic model = new Quadratic(scales.size(), nlls);
        double[] lowest = stencil.lowestTrusted(model);
        int best = LineSearch.lowest(nlls);
        boolean sound = nlls[best] > model.at(lowest) - (state.isFine() ? REAL_DIFFERENCE : 2 * REAL_DIFFERENCE);
        double promised = model.at(stencil.offsetsOfGuess()) - model.at(lowest);
        double seen = nlls[points.size() - 2] - nlls[best];
        return new Finding(
                model,
                points.get(best),
                sound ? stencil.point(lowest) : points.get(best),
                sound,
                Math.max(promised, seen));
    }

    private Plan<End> stopOrGoOn(State state, Finding finding) {
        if (state.isFine() && finding.sound && state.steps.suit(finding.model) && finding.gain < SETTLED) {
            return Plan.done(new End(finding.next, finding.best, true));
        }
        boolean nearlyThere = finding.gain < NEARLY_THERE;
        int rounds = state.rounds + 1;
        int fineRounds = state.fineRounds + (state.isFine() ? 1 : 0);
        if (rounds == MOST_ROUNDS || (fineRounds >= MOST_FINE_ROUNDS && nearlyThere)) {
            return Plan.done(new End(finding.best, finding.best, nearlyThere));
        }
        return round(new State(
                finding.next,
                finding.best,
                state.steps.after(finding.model, finding.sound),
                nearlyThere ? SampleBudget.FINE : SampleBudget.CLOSE,
                rounds,
                fineRounds));
    }
}
