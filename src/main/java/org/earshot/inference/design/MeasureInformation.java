package org.earshot.inference.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.Target;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * The Fisher information that one trial is expected to hold. With pₜₖ the probability of choice k for target t, wₜ the
 * target's share of the trials, and ∂ᵢ the slope along the scale of parameter i,
 *
 * <pre>  Iᵢⱼ = 4 Σₜ wₜ Σₖ ∂ᵢ√pₜₖ · ∂ⱼ√pₜₖ</pre>
 *
 * @param observer one who chooses among a set
 */
record MeasureInformation(Observer observer, List<Target> targets, Parameters point, List<Parameter> parameters)
        implements Task<double[][]> {
    private static final int SAMPLES = 2048;

    /** Not the run's own, so that the result depends on the design alone. */
    private static final Noise NOISE = Noise.of(0, "design").inPairs();

    /** Either way along a scale: long enough to show above the sampling noise. */
    private static final double SAMPLED_STEP = 0.3;

    private static final double SMOOTH_STEP = 0.01;

    @Override
    public double[][] run(Workspace workspace) {
        Estimates estimates = Estimates.of(observer, targets, workspace);
        List<Parameters> ends = new ArrayList<>();
        for (Parameter parameter : parameters) {
            SearchScale scale = SearchScale.of(parameter);
            ends.add(scale.set(point, scale.place(point) - step(parameter)));
            ends.add(scale.set(point, scale.place(point) + step(parameter)));
        }
        List<List<EstimateShares>> shares = estimates.shares(ends, NOISE, SAMPLES);
        double[][] slopes = new double[parameters.size()][];
        for (int i = 0; i < slopes.length; i++) {
            double[] below = roots(estimates.grid(), ends.get(2 * i), shares.get(2 * i));
            double[] above = roots(estimates.grid(), ends.get(2 * i + 1), shares.get(2 * i + 1));
            double step = step(parameters.get(i));
            slopes[i] = IntStream.range(0, below.length)
                    .mapToDouble(at -> (above[at] - below[at]) / step)
                    .toArray();
        }
        return Arrays.stream(slopes)
                .map(one -> Arrays.stream(slopes)
                        .mapToDouble(other -> ArrayMath.dot(one, other, one.length))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Class<double[][]> resultType() {
        return double[][].class;
    }

    private double step(Parameter parameter) {
        return SmoothLikelihood.covers(observer, parameter) ? SMOOTH_STEP : SAMPLED_STEP;
    }

    /** √(wₜ pₜₖ), by target and then by choice. */
    private double[] roots(Directions grid, Parameters at, List<EstimateShares> shares) {
        ResponseSet set = Objects.requireNonNull(observer.responses());
        PointingFromGrid pointing = new PointingFromGrid(grid, at, set);
        double trials = Target.trialCount(targets);
        return IntStream.range(0, targets.size())
                .boxed()
                .flatMapToDouble(t -> Arrays.stream(pointing.densities(
                                set.directions(),
                                shares.get(t).cells(),
                                shares.get(t).shares()))
                        .map(probability ->
                                Math.sqrt(probability * targets.get(t).trials().length / trials)))
                .toArray();
    }
}
