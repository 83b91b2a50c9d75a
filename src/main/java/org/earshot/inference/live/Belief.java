package org.earshot.inference.live;

import java.util.ArrayList;
import java.util.List;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.model.Quantity;
import org.earshot.sampling.Noise;

/**
 * A posterior, summed up.
 *
 * @param pointWeights the mass near each point of the lattice
 */
record Belief(List<LiveEstimate> intervals, double[] pointWeights) {
    /** Per axis. They move an interval's ends by a few percent of its width at most, and take about a millisecond. */
    private static final int BINS = 26;

    private static final int DRAWS = 512;
    private static final Noise NOISE = Noise.of(0, "point weights");
    private static final List<ParameterPrior> LOG_UNIFORM =
            LiveEstimate.PARAMETERS.stream().map(ParameterPrior::widest).toList();

    static Belief of(LiveLattice lattice, double[] logLikelihoods) {
        Marginals marginals = Marginals.of(new Surface(lattice.axes(), logLikelihoods), LOG_UNIFORM, BINS);
        List<LiveEstimate> intervals = new ArrayList<>();
        for (Quantity parameter : LiveEstimate.PARAMETERS) {
            int axis = intervals.size();
            LatticeAxis ends = lattice.axes().get(axis);
            Interval found = Interval.of(marginals, axis);
            intervals.add(new LiveEstimate(
                    parameter,
                    found.median(),
                    found.lower(),
                    found.upper(),
                    marginals.runsInto(axis, ends.first()),
                    marginals.runsInto(axis, ends.last())));
        }
        return new Belief(List.copyOf(intervals), pointWeights(lattice, marginals.draw(DRAWS, NOISE.generator())));
    }

    double sigmaMotor() {
        return intervals
                .get(LiveEstimate.PARAMETERS.indexOf(Quantity.SIGMA_MOTOR))
                .median();
    }

    /** Each draw is shared among the four points around it, so that even a narrow posterior leaves some to tell apart. */
    private static double[] pointWeights(LiveLattice lattice, double[][] draws) {
        double[] weights = new double[lattice.points()];
        int row = lattice.prior().size();
        for (int draw = 0; draw < DRAWS; draw++) {
            double spectral = index(lattice.spectral(), draws[0][draw]);
            double prior = index(lattice.prior(), draws[1][draw]);
            int point = ((int) spectral) * row + (int) prior;
            double s = spectral - (int) spectral;
            double p = prior - (int) prior;
            weights[point] += (1 - s) * (1 - p) / DRAWS;
            weights[point + 1] += (1 - s) * p / DRAWS;
            weights[point + row] += s * (1 - p) / DRAWS;
            weights[point + row + 1] += s * p / DRAWS;
        }
        return weights;
    }

    private static double index(LatticeAxis latticeAxis, double place) {
        return Math.max(
                0,
                Math.min(Math.nextDown(latticeAxis.size() - 1.0), (place - latticeAxis.first()) / latticeAxis.step()));
    }
}
