package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Quantity;

/**
 * What draws are proposed from, over the priors: an approximate likelihood to a power below 1, which widens it. The
 * sampled axes get few distinct places, so those near and beyond the ends of their intervals are favoured besides.
 *
 * @param middles by axis, the range that is not favoured
 */
record DrawProposal(ApproximateLikelihood likelihood, double power, List<LatticeAxis> middles) {
    /** It widens a normal likelihood by 12%. */
    private static final double POWER = 0.8;

    /** While the approximation is only a guess. */
    private static final double FIRST_POWER = 0.6;

    private static final double LOG_FAVOUR = StrictMath.log(3);

    /** The share of an interval at each end that is favoured too, since the ends are not yet known well. */
    private static final double MARGIN = 0.05;

    static DrawProposal first(ApproximateLikelihood guess) {
        return new DrawProposal(guess, FIRST_POWER, guess.limits());
    }

    /** @param favoured the axes whose ends are favoured */
    static DrawProposal of(ApproximateLikelihood likelihood, List<Summary> soFar, int[] favoured) {
        List<LatticeAxis> middles = new ArrayList<>(likelihood.limits());
        for (int axis : favoured) {
            Quantity quantity = soFar.get(axis).quantity();
            double lower = quantity.place(soFar.get(axis).interval().lower());
            double upper = quantity.place(soFar.get(axis).interval().upper());
            middles.set(axis, LatticeAxis.between(lower + MARGIN * (upper - lower), upper - MARGIN * (upper - lower)));
        }
        return new DrawProposal(likelihood, POWER, middles);
    }

    /** Its log. */
    double at(double[] places) {
        double log = power * likelihood.at(places);
        for (int axis = 0; axis < places.length; axis++) {
            log += onAxis(axis, places[axis]);
        }
        return log;
    }

    /** The same along one axis, but for a constant. */
    DoubleUnaryOperator along(int axis, double[] places) {
        DoubleUnaryOperator along = likelihood.along(axis, places);
        return place -> power * along.applyAsDouble(place) + onAxis(axis, place);
    }

    private double onAxis(int axis, double place) {
        if (likelihood.clamp(axis, place) != place) {
            return Double.NEGATIVE_INFINITY;
        }
        return place < middles.get(axis).first() || place > middles.get(axis).last() ? LOG_FAVOUR : 0;
    }
}
