package org.earshot.model.pointing;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/**
 * From an {@link Aim} a to a response r. On the sphere and among a fixed set alike, an attentive response has the density
 *
 * <pre>  f(r | a) = Σₘ wₘ(r) · exp(κ(uₘ(r)·a − 1)) / Z(a)</pre>
 *
 * with a few {@link Term}s m for each response, and Z the total over all responses. {@link Lapse}s come on top.
 *
 * <p>Arrays of <em>slopes</em> hold derivatives: by the x, y and z of the aim, and then by each of {@link #SLOPED}.
 */
public sealed interface Pointing permits PointingOnSphere, PointingAmongChoices {
    List<Parameter> SLOPED = List.of(
            Parameter.KAPPA_MOTOR,
            Parameter.PULL_FRONTAL,
            Parameter.PULL_MEDIAN,
            Parameter.PULL_HORIZON,
            Parameter.SIGMA_PLANE);

    /** Where the slopes by the parameters begin. */
    int BY_KAPPA = 3;

    int SLOPES = BY_KAPPA + SLOPED.size();

    /** One way in which a response comes about: from aims near {@code centre}, u, with the weight w. */
    record Term(Direction centre, double logWeight, double[] slopes) {
        static Term of(Direction response) {
            return new Term(response, 0, new double[SLOPES]);
        }
    }

    /** @param responses null for the whole sphere */
    static Pointing of(Parameters parameters, @Nullable ResponseSet responses) {
        return responses == null ? new PointingOnSphere(parameters) : new PointingAmongChoices(parameters, responses);
    }

    Scatter scatter();

    Lapse lapse();

    /** Whether it is the scatter alone: one term for each response, and the same Z for every aim. */
    boolean isScatterAlone();

    /** The log of a typical 1 / Z, by which likelihoods are scaled. It is exact for the scatter alone. */
    double logScale();

    List<Term> terms(Direction response);

    /** Returns ln Z, and sets its slopes. */
    double logTotal(Direction aim, double[] slopes);

    /** Draws a response, lapses included. */
    Direction draw(Direction aim, UniformRandomProvider random);
}
