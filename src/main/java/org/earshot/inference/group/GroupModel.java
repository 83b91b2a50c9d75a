package org.earshot.inference.group;

import java.util.List;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.model.Quantity;
import org.hipparchus.util.FastMath;

/**
 * A log-normal population for each parameter, over members whose likelihoods are known on lattices.
 *
 * @param likelihoods one for each member, found under the widest priors
 * @param priors those of each parameter's group means
 * @param spreadScale the scale of the half-normal prior of every spread, on the log scale
 */
public record GroupModel(
        GroupDesign design, List<Surface> likelihoods, List<ParameterPrior> priors, double spreadScale) {
    /** Allows for listeners who differ by a factor of ten. */
    public static final double DEFAULT_SPREAD_SCALE = 1;

    /**
     * Whether a member's lattice stops at this end of an axis because the likelihood has died away. Otherwise it stops at
     * the parameter's limit, and a listener beyond a limit behaves as one on it.
     */
    boolean diesAway(int member, int axis, boolean above) {
        LatticeAxis latticeAxis = likelihoods.get(member).axes().get(axis);
        Quantity quantity = priors.get(axis).quantity();
        double gap = above
                ? FastMath.log(quantity.upper()) - latticeAxis.last()
                : latticeAxis.first() - FastMath.log(quantity.lower());
        return gap > 1e-9;
    }

    /** The log prior density of a population's shape, but for a constant. */
    double logPrior(int axis, double[] shape) {
        ParameterPrior prior = priors.get(axis);
        double log = 0;
        for (int i = 0; i < design.levels(); i++) {
            if (shape[i] < prior.lowest() || shape[i] > prior.highest()) {
                return Double.NEGATIVE_INFINITY;
            }
            log += prior.logShape(shape[i]);
        }
        for (int i = design.levels(); i < shape.length; i++) {
            double z = FastMath.exp(shape[i]) / spreadScale;
            log += shape[i] - z * z / 2;
        }
        return log;
    }
}
