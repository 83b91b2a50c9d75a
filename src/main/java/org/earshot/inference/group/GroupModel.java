package org.earshot.inference.group;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.importance.ApproximateLikelihood;
import org.earshot.inference.posterior.importance.ImportanceResult;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.model.Quantity;
import org.hipparchus.util.FastMath;

/**
 * A log-normal population for each parameter, or a normal one if it can be negative, over members whose likelihoods are known.
 *
 * @param likelihoods one for each member, found under the widest priors; none if there are {@code approximations}
 * @param priors those of each parameter's group means
 * @param spreadScale the scale of the half-normal prior of every spread, in places
 * @param approximations one for each member, where there are too many parameters for a lattice
 */
public record GroupModel(
        GroupDesign design,
        List<Surface> likelihoods,
        List<ParameterPrior> priors,
        double spreadScale,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ApproximateLikelihood> approximations) {
    /** Allows for listeners who differ by a factor of ten. */
    public static final double DEFAULT_SPREAD_SCALE = 1;

    /** An interval that ends within this share of a range's width from its edge reaches it. */
    private static final double EDGE = 0.03;

    public GroupModel {
        approximations = Objects.requireNonNullElse(approximations, List.of());
    }

    /** Over these members' own posteriors, which were all found by one method. */
    public static GroupModel of(
            GroupDesign design,
            List<? extends ListenerPosterior> members,
            List<ParameterPrior> priors,
            double spreadScale) {
        List<Surface> lattices = new ArrayList<>();
        List<ApproximateLikelihood> approximations = new ArrayList<>();
        for (ListenerPosterior member : members) {
            if (member instanceof ImportanceResult weighted) {
                approximations.add(weighted.likelihood());
            } else {
                lattices.add(((PosteriorResult) member).likelihood());
            }
        }
        return new GroupModel(design, lattices, priors, spreadScale, approximations);
    }

    /** The places at which a member's likelihood was computed. */
    LatticeAxis range(int member, int axis) {
        return (approximations.isEmpty()
                        ? likelihoods.get(member).axes()
                        : approximations.get(member).known())
                .get(axis);
    }

    /** A member's log-likelihood along one axis, but for a constant. It keeps and overwrites the other places' array. */
    DoubleUnaryOperator along(int member, int axis, double[] places) {
        if (!approximations.isEmpty()) {
            return approximations.get(member).along(axis, places);
        }
        return place -> {
            places[axis] = place;
            return likelihoods.get(member).at(places);
        };
    }

    /** Whether the group pulls a member to where their likelihood is cut off, or only extrapolated. */
    boolean strains(int member, int axis, Interval shrunken) {
        Quantity quantity = priors.get(axis).quantity();
        LatticeAxis range = range(member, axis);
        double near = EDGE * range.width();
        if (!approximations.isEmpty()) {
            double median = approximations.get(member).clamp(axis, quantity.place(shrunken.median()));
            return median < range.first() - near || median > range.last() + near;
        }
        return (diesAway(member, axis, false) && quantity.place(shrunken.lower()) < range.first() + near)
                || (diesAway(member, axis, true) && quantity.place(shrunken.upper()) > range.last() - near);
    }

    /**
     * Whether a member's lattice stops at this end of an axis because the likelihood has died away. Otherwise it stops at
     * the parameter's limit, and a listener beyond a limit behaves as one on it.
     */
    boolean diesAway(int member, int axis, boolean above) {
        if (!approximations.isEmpty()) {
            return false;
        }
        LatticeAxis latticeAxis = range(member, axis);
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
