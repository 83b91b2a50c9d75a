package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.sampling.Noise;
import org.earshot.statistics.Slice;
import org.earshot.work.RightOfWay;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Draws places from the priors times a {@link DrawProposal}, by slice sampling along one axis after
 * another. Runs of {@link #SHARING} draws agree on the sampled axes, and so share the samples of their estimates.
 */
record ProposeDraws(DrawProposal proposal, List<ParameterPrior> priors, int[] sampledAxes, int count, Noise noise)
        implements Task<double[][]> {
    /** Sampling the estimates takes longer than this many likelihoods on them. */
    static final int SHARING = 4;

    private static final int WARM_UP = 100;

    /** Sweeps over all axes between runs, and over the others within a run. They cost little beside a likelihood. */
    private static final int SWEEPS_BETWEEN = 16;

    private static final int SWEEPS_WITHIN = 3;

    /** But for a constant. */
    static double logPrior(List<ParameterPrior> priors, double[] places) {
        double sum = 0;
        for (int axis = 0; axis < places.length; axis++) {
            sum += priors.get(axis).logShape(places[axis]);
        }
        return sum;
    }

    /** By draw, then by axis. */
    @Override
    public double[][] run(Workspace workspace) {
        UniformRandomProvider random = noise.generator();
        int[] all = IntStream.range(0, priors.size()).toArray();
        int[] others = Arrays.stream(all)
                .filter(axis -> Arrays.binarySearch(sampledAxes, axis) < 0)
                .toArray();
        double[] places = proposal.likelihood().centre().clone();
        sweep(places, all, WARM_UP, random);
        double[][] draws = new double[count][];
        for (int draw = 0; draw < count; draw++) {
            boolean fresh = draw % SHARING == 0 || others.length == 0;
            sweep(places, fresh ? all : others, fresh ? SWEEPS_BETWEEN : SWEEPS_WITHIN, random);
            draws[draw] = places.clone();
            RightOfWay.giveWay();
        }
        return draws;
    }

    private void sweep(double[] places, int[] axes, int sweeps, UniformRandomProvider random) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int axis : axes) {
                DoubleUnaryOperator along = proposal.along(axis, places);
                ParameterPrior prior = priors.get(axis);
                double from = places[axis];
                places[axis] += Slice.step(
                        step -> along.applyAsDouble(from + step) + prior.logShape(from + step),
                        proposal.likelihood().known().get(axis).width() / 2,
                        random);
            }
        }
    }

    @Override
    public Class<double[][]> resultType() {
        return double[][].class;
    }
}
