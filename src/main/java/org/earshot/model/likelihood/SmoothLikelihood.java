package org.earshot.model.likelihood;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.Target;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.estimates.MixtureEstimates;
import org.earshot.model.pointing.Aim;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A listener's {@link Likelihood} as a function of the parameters that need no sampling, with its derivatives. For a
 * Bayesian observer those are the ones that act after the estimate, on the shares that were sampled at one point; for the
 * mixture they are all. An evaluation takes about a millisecond for 300 trials. It belongs to one thread.
 */
public final class SmoothLikelihood {
    /** The step over which aims and the mixture's shares are differenced, so that each law is written only once. */
    private static final double STEP = 1e-6;

    private final Directions grid;
    private final List<Target> targets;
    private final @Nullable ResponseSet responses;
    private final Function<Parameters, IntFunction<EstimateShares>> shares;
    private final ResponseSums sums;
    private final int trials;

    private SmoothLikelihood(
            Observer observer,
            Directions grid,
            List<Target> targets,
            Function<Parameters, IntFunction<EstimateShares>> shares,
            ResponseSums sums) {
        this.grid = grid;
        this.targets = targets;
        this.responses = observer.responses();
        this.shares = shares;
        this.sums = sums;
        this.trials = Target.trialCount(targets);
    }

    /** One for each point, which share their samples. */
    public static List<SmoothLikelihood> around(
            Observer observer,
            List<Target> targets,
            List<Parameters> points,
            Noise noise,
            int samples,
            Workspace workspace) {
        if (observer instanceof MixtureObserver mixture) {
            return Collections.nCopies(points.size(), of(mixture, targets, workspace));
        }
        Estimates estimates = Estimates.of(observer, targets, workspace);
        ResponseSums sums = new ResponseSums(estimates.grid().size());
        return estimates.shares(points, noise, samples).stream()
                .map(kept -> new SmoothLikelihood(observer, estimates.grid(), targets, point -> kept::get, sums))
                .toList();
    }

    public static SmoothLikelihood of(MixtureObserver observer, List<Target> targets, Workspace workspace) {
        MixtureEstimates estimates = new MixtureEstimates(workspace.get(observer), targets);
        return new SmoothLikelihood(
                observer,
                estimates.grid(),
                targets,
                estimates::at,
                new ResponseSums(estimates.grid().size()));
    }

    /** Whether this can vary the parameter for that observer. */
    public static boolean covers(Observer observer, Parameter parameter) {
        return parameter.actsAfterEstimate() || observer instanceof MixtureObserver;
    }

    /** The log density of each trial's response, in the order of the listener's trials. */
    public double[] logDensities(Parameters point) {
        return evaluate(point, List.of(), new double[0]);
    }

    /** Returns the nll, and sets its derivative by each of some parameters. */
    public double nll(Parameters point, List<Parameter> sloped, double[] slopes) {
        return -ArrayMath.sum(evaluate(point, sloped, slopes), trials);
    }

    private double[] evaluate(Parameters point, List<Parameter> sloped, double[] slopes) {
        Directions aims = Aim.of(grid, point);
        sums.start(Pointing.of(point, responses), aims, !sloped.isEmpty());
        IntFunction<EstimateShares> here = shares.apply(point);
        Map<Integer, IntFunction<EstimateShares>> beside = new TreeMap<>();
        for (int i = 0; i < sloped.size(); i++) {
            slopes[i] = 0;
            if (!sloped.get(i).actsAfterEstimate()) {
                beside.put(i, shares.apply(nudged(point, sloped.get(i))));
            }
        }
        double[] logDensities = new double[trials];
        for (int t = 0; t < targets.size(); t++) {
            int target = t;
            EstimateShares own = here.apply(target);
            sums.add(targets.get(target), own, logDensities);
            beside.forEach((i, other) -> slopes[i] -= (sums.response(other.apply(target)) - sums.response(own)) / STEP);
        }
        for (int i = 0; i < sloped.size(); i++) {
            Parameter parameter = sloped.get(i);
            if (parameter.part() == Parameter.Part.AIM) {
                slopes[i] = -sums.responseToAims(Aim.of(grid, nudged(point, parameter))) / STEP;
            } else if (parameter.actsAfterEstimate()) {
                slopes[i] = -sums.slope(parameter);
            }
        }
        return logDensities;
    }

    private static Parameters nudged(Parameters point, Parameter parameter) {
        return point.with(parameter, point.get(parameter) + STEP);
    }
}
