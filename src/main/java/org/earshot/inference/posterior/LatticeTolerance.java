package org.earshot.inference.posterior;

import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.problem.Numbers;

/**
 * Whether a lattice is good enough, and if not, how many more samples and points the next one gets.
 *
 * @param tolerance the error allowed in a median or an interval's end, as a share of the interval's width
 */
record LatticeTolerance(double tolerance, Accuracy accuracy) {
    /** The sizes that an axis goes through. They are odd, so that every other place makes an axis too. */
    static final List<Integer> SIZES = List.of(9, 13, 17, 25, 33, 49);

    /** The share of the tolerance that is left to sampling. */
    private static final double NOISE_SHARE = 0.75;

    /** The share for each axis's spacing. Errors add in squares, and with four axes 0.75² + 4 · 0.33² is just under 1. */
    private static final double AXIS_SHARE = 0.33;

    /** The noise is itself estimated roughly, so samples grow by at most this factor before it is measured again. */
    private static final int MOST_GROWTH = 4;

    /** Going up two sizes halves the spacing, which divides the error by at least this. */
    private static final int GAIN_OF_TWO_SIZES = 4;

    /** The size that is so many steps up in {@link #SIZES}. A smaller one counts as the step before the first. */
    static int grown(int size, int steps) {
        return SIZES.get(Math.min(SIZES.size() - 1, SIZES.indexOf(size) + steps));
    }

    boolean isMetBy(LatticeRound round) {
        return round.fits() && round.resolves() && round.worst(Assess.Axis::error) <= tolerance;
    }

    /** Noise falls with the root of the samples. They are wasted on a lattice that has yet to move or get finer. */
    int nextSamples(LatticeRound round) {
        if (accuracy.plain() || !round.fits() || !round.resolves()) {
            return round.samples();
        }
        double excess = round.worst(Assess.Axis::noise) / (NOISE_SHARE * tolerance);
        double growth = excess <= 1 ? 1 : Math.min(MOST_GROWTH, Math.ceil(excess * excess));
        return (int) Math.min(accuracy.samples(), growth * round.samples());
    }

    /** Noise makes a lattice look coarse too, so an axis is refined only for an error that noise does not explain. */
    List<LatticeAxis> nextAxes(LatticeRound round) {
        double noise = round.worst(Assess.Axis::noise);
        double allowed = noise > NOISE_SHARE * tolerance ? noise : AXIS_SHARE * tolerance;
        return round.found().axes().stream()
                .map(axis -> axis.next().withSize(grown(axis.next().size(), steps(axis, allowed, round))))
                .toList();
    }

    private static int steps(Assess.Axis axis, double allowed, LatticeRound round) {
        if (axis.coarseness() > GAIN_OF_TWO_SIZES * allowed) {
            return 2;
        }
        return axis.coarseness() > allowed || (LatticeRound.isSampled(axis) && !round.resolves()) ? 1 : 0;
    }

    /** For the user, with what to try. */
    String whyNotMet(LatticeRound round) {
        if (!round.fits() || !round.resolves()) {
            return "the lattice could not resolve the posterior, so the intervals may be wrong; try narrower"
                    + " --priors";
        }
        String remedy = accuracy.plain()
                ? "raise --samples, or leave it out"
                : round.samples() == accuracy.samples() ? "raise --max-samples" : "try narrower --priors";
        return "after " + round.samples() + " samples the numerical error is still "
                + Numbers.fixed(100 * round.worst(Assess.Axis::error), 1) + "% of an interval's width; " + remedy;
    }
}
