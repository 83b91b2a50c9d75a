package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/** Some draws from one proposal, with their true log-likelihoods less that at the anchor. */
record ImportanceRound(DrawProposal proposal, List<double[]> draws, double[] logLikelihoods) {

    /** The weight of each draw. They sum to the round's effective number of draws, by which it counts among others. */
    double[] weights() {
        return MathArrays.scale(1 / StatUtils.sumSq(shares(logWeights())), shares(logWeights()));
    }

    /** Its effective number of draws, as a share of all. */
    double efficiency() {
        return StatUtils.sum(weights()) / draws.size();
    }

    double[] logWeights() {
        return IntStream.range(0, draws.size())
                .mapToDouble(i -> logLikelihoods[i] - proposal.at(draws.get(i)))
                .toArray();
    }

    /** Each one's share of the sum of their exponentials. */
    static double[] shares(double[] logs) {
        double logTotal = logSum(logs);
        return Arrays.stream(logs).map(log -> FastMath.exp(log - logTotal)).toArray();
    }

    static double logSum(double[] logs) {
        double highest = StatUtils.max(logs);
        return highest
                + FastMath.log(Arrays.stream(logs)
                        .map(log -> FastMath.exp(log - highest))
                        .sum());
    }
}
