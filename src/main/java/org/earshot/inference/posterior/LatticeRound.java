package org.earshot.inference.posterior;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Quantity;

/** One lattice, the likelihood that was sampled on it, and what that shows of the posterior. */
record LatticeRound(Surface likelihood, int samples, Assess.Result found) {
    /** A posterior that takes up less than this share of an axis leaves too many points idle. */
    private static final double FILLED = 0.35;

    /** A next lattice that keeps more than this share of every axis comes no closer. */
    private static final double UNCHANGED = 0.85;

    List<Summary> summaries() {
        return found.axes().stream().map(Assess.Axis::summary).toList();
    }

    double worst(ToDoubleFunction<Assess.Axis> error) {
        return found.axes().stream().mapToDouble(error).max().orElseThrow();
    }

    /** Whether the posterior fills the lattice without spilling over. */
    boolean fits() {
        return !cutsPosterior() && isFilled();
    }

    boolean isFilled() {
        return nextKeeps(FILLED);
    }

    /** Whether the points are close enough for the errors to mean something. */
    boolean resolves() {
        return found.overshoot() <= 0;
    }

    /** Whether a lattice with these axes would be much the same as this one. */
    boolean wouldRepeatWith(List<LatticeAxis> next) {
        return !cutsPosterior() && nextKeeps(UNCHANGED) && sizes(next).equals(sizes(likelihood.axes()));
    }

    /** Axes over the range where the posterior was found, with a size for the {@link #isSampled} ones and the rest. */
    List<LatticeAxis> nextAxes(int sampledSize, int otherSize) {
        return found.axes().stream()
                .map(axis -> axis.next().withSize(isSampled(axis) ? sampledSize : otherSize))
                .toList();
    }

    /** Whether each place on this axis needs samples of its own. The others act after the estimate, and share them. */
    static boolean isSampled(Assess.Axis axis) {
        Quantity quantity = axis.summary().quantity();
        return quantity.equals(Quantity.SIGMA_SPECTRAL) || quantity.equals(Quantity.SIGMA_PRIOR);
    }

    private boolean cutsPosterior() {
        return found.axes().stream().anyMatch(Assess.Axis::cut);
    }

    private boolean nextKeeps(double share) {
        return IntStream.range(0, found.axes().size())
                .allMatch(i -> found.axes().get(i).next().width()
                        > share * likelihood.axes().get(i).width());
    }

    private static List<Integer> sizes(List<LatticeAxis> axes) {
        return axes.stream().map(LatticeAxis::size).toList();
    }
}
