package org.earshot.inference.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.earshot.model.Parameter;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Minimises a cheap, smooth function of one parameter over the whole of its bounds. */
public final class LineSearch {
    private LineSearch() {}

    public static double minimise(Parameter parameter, DoubleUnaryOperator function) {
        SearchScale axis = SearchScale.of(parameter);
        double[] places = axis.evenPlaces(1.2);
        double[] values = Arrays.stream(places)
                .map(place -> function.applyAsDouble(axis.value(place)))
                .toArray();
        int best = lowest(values);
        UnivariatePointValuePair refined = new BrentOptimizer(1e-9, 1e-4)
                .optimize(
                        new MaxEval(200),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(place -> function.applyAsDouble(axis.value(place))),
                        new SearchInterval(
                                places[Math.max(best - 1, 0)], places[Math.min(best + 1, places.length - 1)]));
        return axis.value(refined.getValue() < values[best] ? refined.getPoint() : places[best]);
    }

    /** The index of the first of the lowest values. */
    public static int lowest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] < values[best] ? i : best;
        }
        return best;
    }
}
