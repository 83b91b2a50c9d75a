package org.earshot.model.likelihood;

import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.estimates.Sampler;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.StrictExp;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Partial likelihoods of some targets, at some points, over a range of samples.
 *
 * @param blocked whether to keep what a standard error needs
 */
public record SampleTargets(
        BayesianObserver observer, List<Target> targets, List<Parameters> points, SampleRange samples, boolean blocked)
        implements Task<SampleTargets.Result> {
    /** @param partials by point, then by target */
    public record Result(PartialLikelihood[][] partials) {}

    @Override
    public Result run(Workspace workspace) {
        Perception perception = workspace.get(observer);
        return run(perception, new Sampler(Kernels.current(), perception, targets));
    }

    /** The same, on a sampler that was made for these targets. */
    public Result run(Perception perception, Sampler sampler) {
        List<PointingFromGrid> pointings = points.stream()
                .map(point -> new PointingFromGrid(perception.grid(), point, observer.responses()))
                .toList();
        PartialLikelihood[][] partials = new PartialLikelihood[points.size()][targets.size()];
        StrictExp exp = new StrictExp();
        sampler.sample(points, samples, (sharing, target, tally) -> {
            for (int point : sharing) {
                partials[point][target] = PartialLikelihood.of(
                        tally, targets.get(target).responses(), pointings.get(point), blocked, exp);
            }
        });
        return new Result(partials);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long samplesDrawn() {
        return samples.count()
                * points.stream().map(Parameters::perceptual).distinct().count()
                * Target.rows(targets);
    }
}
