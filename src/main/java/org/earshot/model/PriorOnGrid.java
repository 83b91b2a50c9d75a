package org.earshot.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;

/**
 * The grid points that can be an estimate, and what the listener expects of each before hearing anything. By default
 *
 * <pre>  prior(j) ∝ exp(−½((elevationⱼ − prior_centre) / sigma_prior)²)</pre>
 *
 * A <em>cell</em> is an index into this grid, which lacks the points that the prior rules out.
 */
public final class PriorOnGrid {
    private final Prior.Kind kind;
    private final int[] points;
    private final Directions grid;
    private final double[] elevations;
    private final double[] fixedPenalties;
    private final double spacing;

    private PriorOnGrid(Prior.Kind kind, Directions all, double[] weights, int[] points) {
        this.kind = kind;
        this.points = points;
        grid = Directions.of(Arrays.stream(points).mapToObj(all::get).toList());
        elevations =
                Arrays.stream(points).mapToDouble(j -> all.get(j).elevation()).toArray();
        fixedPenalties = Arrays.stream(points)
                .mapToDouble(j -> -StrictMath.log(weights[j]))
                .toArray();
        // A grid may stop short of the poles, and the area of a zone of the sphere goes with its height.
        DoubleSummaryStatistics heights = Arrays.stream(all.z()).summaryStatistics();
        spacing = Math.toDegrees(Math.sqrt(2 * Math.PI * (heights.getMax() - heights.getMin()) / heights.getCount()));
    }

    /** @param order a number for each point of {@code all}, by which the cells are sorted */
    static PriorOnGrid of(Prior prior, Directions all, IntToDoubleFunction order, Workspace workspace) {
        double[] weights = new double[all.size()];
        if (prior.fileHash() == null) {
            Arrays.fill(weights, 1);
        } else {
            DirectionTable.Weighted given = DirectionTable.readWeighted(workspace.file(prior.fileHash()));
            Arrays.setAll(weights, j -> given.weights()[given.directions().nearest(all.get(j))]);
        }
        int[] points = IntStream.range(0, weights.length)
                .filter(j -> weights[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(order::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        if (points.length == 0) {
            throw new InputException("the prior gives every grid point a weight of 0; give some a larger one");
        }
        return new PriorOnGrid(prior.kind(), all, weights, points);
    }

    public Directions grid() {
        return grid;
    }

    /** A cell's index in the grid that this was made from. */
    int point(int cell) {
        return points[cell];
    }

    /** The typical angle between neighbouring points, in degrees. */
    public double spacing() {
        return spacing;
    }

    /** Minus the log of each cell's prior, but for a constant. Nobody writes to the array. */
    public double[] penalties(Parameters parameters) {
        if (kind != Prior.Kind.HORIZON) {
            return fixedPenalties;
        }
        double[] penalties = new double[points.length];
        double half = 0.5 / (parameters.sigmaPrior() * parameters.sigmaPrior());
        double middle = parameters.get(Parameter.PRIOR_CENTRE);
        for (int j = 0; j < penalties.length; j++) {
            penalties[j] = half * (elevations[j] - middle) * (elevations[j] - middle);
        }
        return penalties;
    }
}
