package org.earshot.inference.posterior.lattice;

import java.util.List;
import java.util.stream.IntStream;

/** Whether a lattice holds its posterior, and where the next one should lie. */
public record Reach(Marginals posterior, List<LatticeAxis> axes, List<ParameterPrior> priors) {
    /** The mass that a lattice may leave out on each side, before its margin. */
    private static final double TAIL = 1e-4;

    /** A lattice cuts the posterior off if the marginal at its end is this high: 3.3 standard deviations of a normal. */
    private static final double CUT_OFF = 0.004;

    /** If it is this high, much may lie beyond. */
    private static final double CUT_DEEP = 0.1;

    public boolean isCut(int axis) {
        return Math.max(heightBelow(axis), heightAbove(axis)) > CUT_OFF;
    }

    /**
     * Where the mass is, with a margin for what interpolation may miss. A ridge that is cut off on one axis looks as if it
     * ended on the others too, so then all margins are wide.
     */
    public LatticeAxis next(int axis) {
        LatticeAxis own = axes.get(axis);
        double from = posterior.quantile(axis, TAIL);
        double to = posterior.quantile(axis, 1 - TAIL);
        double share = IntStream.range(0, axes.size()).anyMatch(this::isCut) ? 0.3 : 0.05;
        double margin = Math.max(0.4 * own.step(), share * (to - from));
        double stride = 0.6 * own.width();
        return new LatticeAxis(
                Math.max(priors.get(axis).lowest(), from - (heightBelow(axis) > CUT_DEEP ? stride : margin)),
                Math.min(priors.get(axis).highest(), to + (heightAbove(axis) > CUT_DEEP ? stride : margin)),
                own.size());
    }

    /** Of the marginal at the lattice's end; 0 where the prior ends too. */
    private double heightBelow(int axis) {
        double end = axes.get(axis).first();
        return end > priors.get(axis).lowest() ? posterior.height(axis, end) : 0;
    }

    private double heightAbove(int axis) {
        double end = axes.get(axis).last();
        return end < priors.get(axis).highest() ? posterior.height(axis, end) : 0;
    }
}
