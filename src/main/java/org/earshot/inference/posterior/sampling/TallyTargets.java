package org.earshot.inference.posterior.sampling;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.estimates.Sampler;
import org.earshot.sampling.Kernels;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The plain tallies of some targets at some points. */
record TallyTargets(BayesianObserver observer, List<double[]> cues, List<Parameters> points, SampleRange samples)
        implements Task<TallyTargets.Result> {
    record Result(List<TargetTallies> byTarget) {}

    @Override
    public Result run(Workspace workspace) {
        TargetTallies[][] tallies = new TargetTallies[cues.size()][points.size()];
        new Sampler(
                        Kernels.current(),
                        workspace.get(observer),
                        cues.stream().map(Target::of).toList())
                .sample(points, samples, (sharing, target, tally) -> {
                    for (int point : sharing) {
                        tallies[target][point] = TargetTallies.of(tally);
                    }
                });
        List<TargetTallies> byTarget = new ArrayList<>();
        for (TargetTallies[] own : tallies) {
            byTarget.add(TargetTallies.concatenate(List.of(own)));
        }
        return new Result(byTarget);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long samplesDrawn() {
        return (long) samples.count() * points.size() * cues.size();
    }
}
