package org.earshot.model.pointing;

import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.ResponseSet;
import org.jspecify.annotations.Nullable;

/**
 * Responses that have nothing to do with the sound. With f the density of an attentive response, and u that of one
 * drawn evenly from all that are possible,
 *
 * <pre>  p = (1 − lapse) · f + lapse · u</pre>
 */
public record Lapse(double rate, double uniform) {
    public static Lapse onSphere(double rate) {
        return new Lapse(rate, 1 / (4 * Math.PI));
    }

    /** @param responses null for the whole sphere */
    public static Lapse among(@Nullable ResponseSet responses, double rate) {
        return responses == null ? onSphere(rate) : new Lapse(rate, 1.0 / responses.size());
    }

    /** The density that no response falls below. */
    public double floor() {
        return rate * uniform;
    }

    public double addTo(double attentive) {
        return (1 - rate) * attentive + floor();
    }

    public double addToLog(double logAttentive) {
        return rate == 0 ? logAttentive : StrictMath.log(addTo(StrictMath.exp(logAttentive)));
    }

    boolean draw(UniformRandomProvider random) {
        return random.nextDouble() < rate;
    }
}
