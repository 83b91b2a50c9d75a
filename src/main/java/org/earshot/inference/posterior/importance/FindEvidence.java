package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.distribution.multivariate.MultivariateNormalDistribution;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.Well19937c;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.Covariance;
import org.hipparchus.util.FastMath;

/**
 * The log of the likelihood averaged over the priors, less the log-likelihood at the anchor: a round's mean weight,
 * times the integral of its proposal. That in turn is found by importance sampling from a normal distribution.
 */
record FindEvidence(ImportanceRound round, List<ParameterPrior> priors, Noise noise)
        implements Task<FindEvidence.Result> {
    /** Enough to find the integral to a few percent. */
    private static final int DRAWS = 4096;

    /** The variance of the normal distribution, over the proposal's. */
    private static final double WIDER = 1.3;

    record Result(double log, double error) {}

    @Override
    public Result run(Workspace workspace) {
        Result weight = logMean(round.logWeights(), AdaptiveImportance.BATCH);
        Result integral = logMean(integrands(), 1);
        double logMass =
                priors.stream().mapToDouble(prior -> FastMath.log(prior.mass())).sum();
        return new Result(weight.log + integral.log - logMass, StrictMath.hypot(weight.error, integral.error));
    }

    /** The logs of the proposal over the normal density. */
    private double[] integrands() {
        double[] mean = IntStream.range(0, priors.size())
                .mapToDouble(axis -> round.draws().stream()
                        .mapToDouble(places -> places[axis])
                        .average()
                        .orElseThrow())
                .toArray();
        RealMatrix covariance = new Covariance(round.draws().toArray(double[][]::new)).getCovarianceMatrix();
        MultivariateNormalDistribution normal = new MultivariateNormalDistribution(
                new Well19937c(noise.generator().nextLong()),
                mean,
                covariance.scalarMultiply(WIDER).getData());

        return Arrays.stream(normal.sample(DRAWS))
                .mapToDouble(places -> round.proposal().at(places)
                        + ProposeDraws.logPrior(priors, places)
                        - FastMath.log(normal.density(places)))
                .toArray();
    }

    /** Of some exponentials, which come in independent runs of this length. */
    private static Result logMean(double[] logs, int run) {
        double[] shares = ImportanceRound.shares(logs);
        double[] byRun = IntStream.range(0, logs.length / run)
                .mapToDouble(i -> StatUtils.sum(shares, i * run, run))
                .toArray();
        return new Result(
                ImportanceRound.logSum(logs) - FastMath.log(logs.length),
                Math.sqrt(byRun.length * StatUtils.variance(byRun)));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
