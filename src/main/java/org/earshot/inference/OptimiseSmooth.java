package org.earshot.inference;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.search.QuasiNewton;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * At each of some points, samples the estimates once, and then finds the best values of the parameters that need no more
 * sampling. The shares stay on the worker.
 *
 * @param points also where those parameters start
 * @param curvature that of an earlier optimum, or empty
 */
public record OptimiseSmooth(
        Observer observer,
        List<Target> targets,
        List<Parameters> points,
        List<SearchScale> scales,
        double[] curvature,
        int mostSteps,
        Noise noise,
        int samples)
        implements Task<OptimiseSmooth.Result> {
    public record Result(List<QuasiNewton.Optimum> optima) {}

    @Override
    public Result run(Workspace workspace) {
        List<Parameter> sloped = mostSteps == 0
                ? List.of()
                : scales.stream().map(SearchScale::parameter).toList();
        List<SmoothLikelihood> likelihoods =
                SmoothLikelihood.around(observer, targets, points, noise, samples, workspace);
        return new Result(IntStream.range(0, points.size())
                .mapToObj(i -> new QuasiNewton(
                                (point, slopes) -> likelihoods.get(i).nll(point, sloped, slopes), scales)
                        .from(points.get(i), curvature, mostSteps))
                .toList());
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long samplesDrawn() {
        return (long) samples * points.size() * Target.rows(targets);
    }
}
