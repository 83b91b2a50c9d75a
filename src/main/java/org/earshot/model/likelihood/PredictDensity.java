package org.earshot.model.likelihood;

import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The density of responses per steradian, averaged over a listener's trials, on a Fibonacci grid: for maps. */
public record PredictDensity(Subject subject, Parameters parameters, int points) implements Task<double[]> {
    private static final int SAMPLES = 512;
    private static final int TARGETS_AT_ONCE = 64;

    @Override
    public double[] run(Workspace workspace) {
        List<Target> targets = subject.run(workspace).targets();
        Directions grid =
                subject.observer().learn(subject.hrtfName(), workspace).prior().grid();
        double[] weights = new double[grid.size()];
        for (int from = 0; from < targets.size(); from += TARGETS_AT_ONCE) {
            List<Target> some = targets.subList(from, Math.min(targets.size(), from + TARGETS_AT_ONCE));
            List<EstimateShares> shares = Estimates.of(subject.observer(), some, workspace)
                    .shares(List.of(parameters), Noise.of(0, "density"), SAMPLES)
                    .get(0);
            for (int target = 0; target < some.size(); target++) {
                shares.get(target).addTo(weights, some.get(target).trials().length);
            }
        }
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
