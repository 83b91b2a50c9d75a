package org.earshot.inference.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.work.Plan;

/**
 * Finds the basin of the best fit. Spectral noise and prior width trade off against each other, so they are scanned as a
 * lattice, first over all their bounds and then more closely; every other parameter is scanned along its own line.
 */
public final class Scan {
    /** A little more than a doubling: no basin of these likelihoods is narrower. */
    private static final double COARSE_STEP = 0.8;
    /** The close lattice has this step, and this many on each side, so that it fills the gaps of the coarse one. */
    private static final double CLOSE_STEP = 0.3;

    private static final int CLOSE_REACH = 2;

    private final Objective objective;
    private final List<SearchScale> lattice;
    private final List<SearchScale> lines;

    public Scan(Objective objective, List<Parameter> searched) {
        this.objective = objective;
        this.lattice =
                searched.stream().filter(Scan::inLattice).map(SearchScale::of).toList();
        this.lines = searched.stream()
                .filter(p -> !inLattice(p))
                .map(SearchScale::of)
                .toList();
    }

    public Plan<Parameters> from(Parameters start) {
        Plan<Parameters> plan = best(start, lattice, axis -> axis.evenPlaces(COARSE_STEP), SampleBudget.SCAN);
        for (SearchScale line : lines) {
            plan = plan.then(
                    point -> best(point, List.of(line), axis -> axis.evenPlaces(COARSE_STEP), SampleBudget.ROUGH));
        }
        return plan.then(point -> best(point, lattice, axis -> around(point, axis), SampleBudget.ROUGH));
    }

    private Plan<Parameters> best(
            Parameters centre, List<SearchScale> axes, Function<SearchScale, double[]> places, SampleBudget budget) {
        if (axes.isEmpty()) {
            return Plan.done(centre);
        }
        List<Parameters> points = List.of(centre);
        for (SearchScale axis : axes) {
            List<Parameters> crossed = new ArrayList<>();
            for (Parameters point : points) {
                for (double place : places.apply(axis)) {
                    crossed.add(point.with(axis.parameter(), axis.value(place)));
                }
            }
            points = crossed;
        }
        List<Parameters> all = points;
        return objective.round(centre, all, budget).map(nlls -> all.get(LineSearch.lowest(nlls)));
    }

    private static double[] around(Parameters point, SearchScale axis) {
        double middle = axis.place(point.get(axis.parameter()));
        return IntStream.rangeClosed(-CLOSE_REACH, CLOSE_REACH)
                .mapToDouble(step -> axis.clamp(middle + step * CLOSE_STEP))
                .distinct()
                .toArray();
    }

    private static boolean inLattice(Parameter parameter) {
        return parameter == Parameter.SIGMA_SPECTRAL || parameter == Parameter.SIGMA_PRIOR;
    }
}
