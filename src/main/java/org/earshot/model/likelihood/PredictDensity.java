package org.earshot.model.likelihood;

import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The density of responses per steradian, averaged over a listener's trials, on a Fibonacci grid: for maps. */
public record PredictDensity(Subject subject, Parameters parameters, int points) implements Task<double[]> {
    private static final int SAMPLES = 512;

    @Override
    public double[] run(Workspace workspace) {

        Directions grid =
                subject.observer().learn(subject.hrtfName(), workspace).prior().grid();
        double[] weights = new double[grid.size()];
        Estimates.forEach(
                subject,
                parameters,
                SAMPLES,
                workspace,
                (target, shares) -> shares.addTo(weights, target.trials().length));
        EstimateShares mean = EstimateShares.of(weights);
        PointingFromGrid pointing = new PointingFromGrid(grid, parameters, null);
        return Directions.fibonacci(points).toList().stream()
                .mapToDouble(place -> pointing.density(place, mean.cells(), mean.shares()))
                .toArray();
    }

    @Override
    public Class<double[]> resultType() {
        return double[].class;
    }
}
