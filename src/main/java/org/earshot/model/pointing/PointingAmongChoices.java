package org.earshot.model.pointing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.sampling.ArrayMath;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;

/**
 * Naming one of n directions rₖ, such as loudspeakers. For the aim a, an attentive listener names the k-th with the
 * probability
 *
 * <pre>  f(k | a) = exp(κ rₖ·a) / Σᵢ exp(κ rᵢ·a)</pre>
 *
 * and in a lapse each with the probability 1 / n.
 */
final class PointingAmongChoices implements Pointing {
    /** A term this many nats below the largest cannot show in a sum. */
    private static final double NEGLIGIBLE = 36;

    private final Scatter scatter;
    private final Lapse lapse;
    private final Directions choices;

    PointingAmongChoices(Parameters parameters, ResponseSet choices) {
        this.scatter = new Scatter(parameters.kappaMotor());
        this.lapse = Lapse.among(choices, parameters.lapse());
        this.choices = choices.directions();
    }

    @Override
    public Scatter scatter() {
        return scatter;
    }

    @Override
    public Lapse lapse() {
        return lapse;
    }

    @Override
    public boolean isScatterAlone() {
        return false;
    }

    @Override
    public double logScale() {
        return 0;
    }

    @Override
    public List<Term> terms(Direction response) {
        return List.of(Term.of(response));
    }

    @Override
    public double logTotal(Direction aim, double[] slopes) {
        double[] weights = new double[choices.size()];
        double logLargest = weigh(aim, weights);
        double total = ArrayMath.sum(weights, weights.length);
        Arrays.fill(slopes, 0);
        for (int i = 0; i < weights.length; i++) {
            double share = weights[i] / total;
            slopes[0] += share * scatter.kappa() * choices.x()[i];
            slopes[1] += share * scatter.kappa() * choices.y()[i];
            slopes[2] += share * scatter.kappa() * choices.z()[i];
            slopes[BY_KAPPA] += share * (choices.dot(i, aim) - 1);
        }
        return logLargest + FastMath.log(total);
    }

    @Override
    public Direction draw(Direction aim, UniformRandomProvider random) {
        boolean lapsed = lapse.draw(random);
        double share = random.nextDouble();
        if (lapsed) {
            return choices.get((int) (share * choices.size()));
        }
        if (!Double.isFinite(scatter.kappa())) {
            return choices.get(choices.nearest(aim));
        }
        double[] weights = new double[choices.size()];
        weigh(aim, weights);
        double left = share * ArrayMath.sum(weights, weights.length);
        int chosen = 0;
        for (; chosen < weights.length - 1 && left >= weights[chosen]; chosen++) {
            left -= weights[chosen];
        }
        return choices.get(chosen);
    }

    /** Sets each choice's weight over the largest, and returns the log of that. */
    private double weigh(Direction aim, double[] weights) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = scatter.exponent(choices.dot(i, aim));
            largest = weights[i] > largest ? weights[i] : largest;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weights[i] > largest - NEGLIGIBLE ? FastMath.exp(weights[i] - largest) : 0;
        }
        return largest;
    }
}
