package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Reach;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Jackknife;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.inference.posterior.summaries.Summary.Constraint;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Summarises the posterior on one lattice, and finds how far its summaries can be trusted. The lattice's error comes from how
 * far they move when an axis loses every other place; sampling's is a jackknife standard error.
 *
 * @param changes how the likelihood changes without each block of samples; with none, no errors are found
 */
record Assess(Surface likelihood, double[][] changes, List<ParameterPrior> priors) implements Task<Assess.Result> {
    private static final double[] SHARES = {Interval.LOWER, 0.5, Interval.UPPER};

    /** If doubling the spacing makes an error at least four times as large, the move is at least three such errors. */
    private static final double ERRORS_PER_MOVE = 3;

    /** In nats. On a lattice that resolves a posterior, the best point is nearer than this to the peak. */
    private static final double TRUST = 2;

    /**
     * One axis. Errors are shares of the interval's width on the log scale.
     *
     * @param next the range that the next lattice should cover
     * @param cut whether this lattice misses some of the posterior
     * @param coarseness the largest error in any parameter that this axis's spacing causes
     * @param noise the error that sampling causes in this parameter
     * @param error both kinds together, in this parameter
     */
    record Axis(Summary summary, LatticeAxis next, boolean cut, double coarseness, double noise, double error) {}

    /**
     * @param occam the log evidence less the log-likelihood at the medians, in which most of the noise cancels
     * @param overshoot in nats; above 0 the lattice is too coarse for its errors to mean anything
     */
    record Result(List<Axis> axes, Evidence evidence, Evidence occam, double overshoot) {}

    /** The posterior, and its variations by axis halved and by block left out. */
    private record Variants(Marginals whole, List<Marginals> halved, List<Marginals> leftOut) {
        double move(int axis, ToDoubleFunction<Marginals> figure) {
            Marginals coarse = halved.isEmpty() ? whole : halved.get(axis);
            return Math.abs(figure.applyAsDouble(coarse) - figure.applyAsDouble(whole)) / ERRORS_PER_MOVE;
        }

        double noise(ToDoubleFunction<Marginals> figure) {
            return Jackknife.standardError(leftOut.stream().mapToDouble(figure).toArray());
        }

        double error(ToDoubleFunction<Marginals> figure) {
            double error = noise(figure);
            for (int axis = 0; axis < halved.size(); axis++) {
                error = StrictMath.hypot(error, move(axis, figure));
            }
            return error;
        }

        Evidence evidence(ToDoubleFunction<Marginals> figure) {
            return new Evidence(figure.applyAsDouble(whole), error(figure));
        }
    }

    @Override
    public Result run(Workspace workspace) {
        Marginals whole = Marginals.cautious(likelihood, priors, TRUST);
        List<Marginals> halved = new ArrayList<>();
        for (int axis = 0; changes.length > 0 && axis < priors.size(); axis++) {
            halved.add(whole.with(likelihood.halved(axis)));
        }
        List<Marginals> leftOut = new ArrayList<>();
        for (double[] change : changes) {
            double[] values = likelihood.values().clone();
            Arrays.setAll(values, i -> values[i] + change[i]);
            leftOut.add(whole.with(new Surface(likelihood.axes(), values)));
        }
        Variants variants = new Variants(whole, halved, leftOut);
        double[] medians = IntStream.range(0, priors.size())
                .mapToDouble(axis -> whole.quantile(axis, 0.5))
                .toArray();
        return new Result(
                IntStream.range(0, priors.size())
                        .mapToObj(axis -> axis(variants, axis))
                        .toList(),
                variants.evidence(Marginals::logEvidence),
                variants.evidence(marginals -> marginals.logEvidence() - marginals.logLikelihood(medians)),
                whole.overshoot());
    }

    private Axis axis(Variants variants, int axis) {
        Marginals whole = variants.whole;
        Interval interval = Interval.of(whole, axis);
        double coarseness = 0;
        double noise = 0;
        double error = 0;
        double errorInUnits = 0;
        for (double share : SHARES) {
            ToDoubleFunction<Marginals> place = marginals -> marginals.quantile(axis, share);
            noise = Math.max(noise, variants.noise(place) / interval.logWidth());
            error = Math.max(error, variants.error(place) / interval.logWidth());
            errorInUnits = Math.max(errorInUnits, variants.error(place) * StrictMath.exp(place.applyAsDouble(whole)));
            for (int other = 0; other < priors.size(); other++) {
                int moved = other;
                double move = variants.move(axis, marginals -> marginals.quantile(moved, share));
                coarseness =
                        Math.max(coarseness, move / Interval.of(whole, moved).logWidth());
            }
        }
        Reach reach = new Reach(whole, likelihood.axes(), priors);
        return new Axis(
                new Summary(priors.get(axis).quantity(), interval, errorInUnits, constraint(whole, axis, interval)),
                reach.next(axis),
                reach.isCut(axis),
                coarseness,
                noise,
                error);
    }

    private Constraint constraint(Marginals whole, int axis, Interval interval) {
        ParameterPrior prior = priors.get(axis);
        return Constraint.of(
                whole.runsInto(axis, prior.lowest()),
                whole.runsInto(axis, prior.highest()),
                interval.logWidth(),
                prior);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
