package org.earshot.inference;

import java.util.stream.IntStream;
import org.earshot.model.Parameter;

/** The scale on which a parameter is searched, chosen so that a step of 0.7 is about a doubling for all of them. */
public record SearchScale(Parameter parameter) {
    /** Added to a lapse rate before its log, so that 0 is on the axis. */
    private static final double LAPSE_OFFSET = 0.004;

    private static final double PRIOR_CENTRE_DEGREES = 25;
    private static final double BIAS_DEGREES = 10;

    public double place(double value) {
        return switch (parameter) {
            case LAPSE -> StrictMath.log(value + LAPSE_OFFSET);
            case PRIOR_CENTRE -> value / PRIOR_CENTRE_DEGREES;
            case BIAS_LATERAL, BIAS_ELEVATION -> value / BIAS_DEGREES;
            default -> StrictMath.log(value);
        };
    }

    /** The value at a place; exactly a bound at or beyond one. */
    public double value(double place) {
        if (place <= lower() + 1e-9 || place >= upper() - 1e-9) {
            return place <= lower() + 1e-9 ? parameter.lower() : parameter.upper();
        }
        return switch (parameter) {
            case LAPSE -> StrictMath.exp(place) - LAPSE_OFFSET;
            case PRIOR_CENTRE -> place * PRIOR_CENTRE_DEGREES;
            case BIAS_LATERAL, BIAS_ELEVATION -> place * BIAS_DEGREES;
            default -> StrictMath.exp(place);
        };
    }

    public double lower() {
        return place(parameter.lower());
    }

    public double upper() {
        return place(parameter.upper());
    }

    public double clamp(double place) {
        return Math.max(lower(), Math.min(upper(), place));
    }

    /** Evenly spaced places from bound to bound, at most {@code step} apart. */
    public double[] ladder(double step) {
        int gaps = (int) Math.ceil((upper() - lower()) / step);
        return IntStream.rangeClosed(0, gaps)
                .mapToDouble(i -> lower() + (upper() - lower()) * i / gaps)
                .toArray();
    }
}
