package org.earshot.model.pointing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** {@link Pointing} from each cell of a grid of estimates. It belongs to one thread. */
public final class PointingFromGrid {
    /** A map does not show what is this many nats below the peak of the scatter. */
    private static final double FAINT = 16;

    private final Pointing law;
    private final Directions aims;
    /** By cell, ln Z times the law's scale; NaN until it is needed. */
    private final double[] logTotals;

    public PointingFromGrid(Directions grid, Parameters parameters, @Nullable ResponseSet responses) {
        law = Pointing.of(parameters, responses);
        aims = Aim.of(grid, parameters);
        logTotals = new double[law.isScatterAlone() ? 0 : grid.size()];
        Arrays.fill(logTotals, Double.NaN);
    }

    /** From aims that are known already, at each of several motor noises. */
    public static List<PointingFromGrid> around(Directions aims, double[] kappas, @Nullable ResponseSet responses) {
        return Arrays.stream(kappas)
                .mapToObj(kappa ->
                        new PointingFromGrid(aims, Parameters.DEFAULT.with(Parameter.KAPPA_MOTOR, kappa), responses))
                .toList();
    }

    public Pointing law() {
        return law;
    }

    public Directions aims() {
        return aims;
    }

    /** For each cell, the log density of this response without lapses, less {@link Pointing#logScale}. */
    public IntToDoubleFunction logKernel(Direction response) {
        Scatter scatter = law.scatter();
        if (law.isScatterAlone()) {
            return cell -> scatter.exponent(aims.dot(cell, response));
        }
        List<Pointing.Term> terms = law.terms(response);
        return cell -> {
            double sum = Double.NEGATIVE_INFINITY;
            for (Pointing.Term term : terms) {
                sum = logSum(sum, term.logWeight() + scatter.exponent(aims.dot(cell, term.centre())));
            }
            return sum - logTotal(cell);
        };
    }

    /** The density of a response, lapses included, when the cells are the estimate with these shares. */
    public double density(Direction response, int[] cells, double[] shares) {
        IntToDoubleFunction logKernel = logKernel(response);
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            double exponent = logKernel.applyAsDouble(cells[i]);
            sum += exponent > -FAINT ? shares[i] * FastMath.exp(exponent) : 0;
        }
        return law.lapse().addTo(StrictMath.exp(law.logScale()) * sum);
    }

    /** The {@link #density} of each of some responses. */
    public double[] densities(Directions responses, int[] cells, double[] shares) {
        return responses.toList().stream()
                .mapToDouble(response -> density(response, cells, shares))
                .toArray();
    }

    public Direction draw(int cell, UniformRandomProvider random) {
        return law.draw(aims.get(cell), random);
    }

    private double logTotal(int cell) {
        if (Double.isNaN(logTotals[cell])) {
            logTotals[cell] = law.logTotal(aims.get(cell), new double[Pointing.SLOPES]) + law.logScale();
        }
        return logTotals[cell];
    }

    private static double logSum(double a, double b) {
        double larger = a > b ? a : b;
        double gap = a > b ? b - a : a - b;
        return gap < -2 * FAINT ? larger : larger + FastMath.log(1 + FastMath.exp(gap));
    }
}
