package org.earshot.model.simulation;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Perception;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Sweep;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** What a {@link BayesianObserver} believes in the first trial of a simulation. */
public record TrialPosterior(Simulation simulation) implements Task<TrialPosterior.Result> {
    /** @param logPosterior for each grid point; the posterior sums to 1 */
    public record Result(
            Directions grid,
            double[] logPosterior,
            Direction target,
            Direction estimate,
            Direction response,
            List<String> warnings) {}

    @Override
    public Result run(Workspace workspace) {
        Direction target = simulation.targets().get(0);
        Simulation first = simulation.of(Directions.of(List.of(target)), 1);
        Simulation.Result trial = first.run(workspace);
        Perception perception = workspace.get((BayesianObserver) first.observer());
        Sweep sweep = new Sweep(Kernels.current(), perception.tiled());
        sweep.draw(first.noise().and(0), 0, 1);
        double[] heard = perception.place(
                first.stimulus().hear(first.targets(), workspace).cues(0));
        double[] scores = perception.prior().penalties(first.parameters()).clone();
        CueNoise noise = first.parameters().cueNoise();
        for (int j = 0; j < scores.length; j++) {
            scores[j] = -scores[j];
            for (int cue = 0; cue < heard.length; cue++) {
                double miss = (heard[cue] - perception.columns[cue][j]) / noise.of(cue) + sweep.noise(0, cue);
                scores[j] -= miss * miss / 2;
            }
        }
        return new Result(
                perception.grid(),
                normalised(scores),
                target,
                trial.estimates().get(0),
                trial.responses().get(0),
                trial.warnings());
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    private static double[] normalised(double[] scores) {
        double best = Arrays.stream(scores).max().orElseThrow();
        double total = 0;
        for (double score : scores) {
            total += StrictMath.exp(score - best);
        }
        double logTotal = best + StrictMath.log(total);
        return Arrays.stream(scores).map(score -> score - logTotal).toArray();
    }
}
