package org.earshot.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.inference.Objective.Care;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.work.Plan;

/**
 * Walks down to the nearest minimum by trust-region steps. Each round evaluates a stencil on shared samples and fits a
 * quadratic, which smooths over the small jumps that a sampled likelihood has.
 */
final class Refinement {
    private static final double FIRST_STEP = 0.15;
    private static final double LEAST_STEP = 0.01;
    private static final double MOST_STEP = 0.45;

    /** Steps are sized so that the nll curves up this much over one: well above the noise, and still quadratic. */
    private static final double RISE = 2;

    /** How many steps from its centre a quadratic is trusted. */
    private static final double TRUST = 2.5;

    /** Gains in nats: below the first the rounds become fine, and a fine one below the second is the last. */
    private static final double NEARLY = 2;

    private static final double SETTLED = 0.4;

    /** A difference in the nll between points of a fine round that is not noise. Other rounds have twice the noise. */
    private static final double REAL = 0.4;

    private static final int MOST_ROUNDS = 24;
    private static final int MOST_FINE_ROUNDS = 6;

    /** @param settled false if it was still going down when its rounds ran out */
    record End(Parameters point, boolean settled) {}

    private final Objective objective;
    private final List<SearchScale> axes;
    private final double[] steps;
    private final double[] longestSteps;
    private int rounds;
    private int fineRounds;

    Refinement(Objective objective, List<Parameter> searched) {
        this.objective = objective;
        this.axes = searched.stream().map(SearchScale::new).toList();
        this.steps = new double[axes.size()];
        this.longestSteps = new double[axes.size()];
        Arrays.fill(steps, FIRST_STEP);
        Arrays.fill(longestSteps, MOST_STEP);
    }

    Plan<End> from(Parameters start) {
        return axes.isEmpty() ? Plan.done(new End(start, true)) : round(start, start, Care.CLOSE);
    }

    /** @param fallback the best point that the round before evaluated, in case the step from there went wrong */
    private Plan<End> round(Parameters guess, Parameters fallback, Care care) {
        double[] centre = new double[axes.size()];
        Arrays.setAll(
                centre,
                i -> Math.max(
                        axes.get(i).lower() + steps[i], Math.min(axes.get(i).upper() - steps[i], place(guess, i))));
        List<Parameters> points = new ArrayList<>();
        for (double[] offset : Quadratic.stencil(axes.size())) {
            points.add(point(guess, centre, offset));
        }
        int stencil = points.size();
        points.add(guess);
        points.add(fallback);
        return objective.round(guess, points, care).then(nlls -> {
            Quadratic model = new Quadratic(axes.size(), nlls);
            double[] lowest = lowestTrusted(model, centre, guess);
            int best = LineSearch.lowest(nlls);
            // The quadratic is wrong if a point beats its minimum, and then the steps were too long.
            boolean sound = nlls[best] > model.at(lowest) - (care == Care.FINE ? REAL : 2 * REAL);
            double gain = Math.max(model.at(offsets(guess, centre)) - model.at(lowest), nlls[stencil] - nlls[best]);
            Parameters next = sound ? point(guess, centre, lowest) : points.get(best);
            boolean suited = resize(model, sound);
            rounds++;
            fineRounds += care == Care.FINE ? 1 : 0;
            if (care == Care.FINE && suited && gain < SETTLED) {
                return Plan.done(new End(next, true));
            }
            if (rounds == MOST_ROUNDS || (fineRounds >= MOST_FINE_ROUNDS && gain < NEARLY)) {
                return Plan.done(new End(points.get(best), gain < NEARLY));
            }
            return round(next, points.get(best), gain < NEARLY ? Care.FINE : Care.CLOSE);
        });
    }

    private double[] lowestTrusted(Quadratic model, double[] centre, Parameters guess) {
        double[] lower = new double[axes.size()];
        double[] upper = new double[axes.size()];
        Arrays.setAll(lower, i -> Math.max(-TRUST, (axes.get(i).lower() - centre[i]) / steps[i]));
        Arrays.setAll(upper, i -> Math.min(TRUST, (axes.get(i).upper() - centre[i]) / steps[i]));
        return model.lowest(offsets(guess, centre), lower, upper);
    }

    /** Sets the next round's steps, and returns whether this round's were short enough. */
    private boolean resize(Quadratic model, boolean sound) {
        boolean suited = sound;
        for (int i = 0; i < steps.length; i++) {
            double change = Math.sqrt(RISE / Math.max(model.rise(i), RISE / 4));
            suited &= change > 0.5 || steps[i] == LEAST_STEP;
            longestSteps[i] = sound ? longestSteps[i] : Math.max(LEAST_STEP, 0.6 * steps[i]);
            steps[i] = Math.max(LEAST_STEP, Math.min(longestSteps[i], steps[i] * Math.max(change, 0.25)));
        }
        return suited;
    }

    private double place(Parameters point, int axis) {
        return axes.get(axis).place(point.get(axes.get(axis).parameter()));
    }

    private double[] offsets(Parameters point, double[] centre) {
        double[] offsets = new double[centre.length];
        Arrays.setAll(offsets, i -> (place(point, i) - centre[i]) / steps[i]);
        return offsets;
    }

    /** Along an axis on which it stays where {@code base} is, a point has base's very value, and so shares its samples. */
    private Parameters point(Parameters base, double[] centre, double[] offsets) {
        Parameters point = base;
        for (int i = 0; i < centre.length; i++) {
            double place = centre[i] + offsets[i] * steps[i];
            if (place != place(base, i)) {
                point = point.with(axes.get(i).parameter(), axes.get(i).value(place));
            }
        }
        return point;
    }
}
