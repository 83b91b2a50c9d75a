package org.earshot.inference.search;

import java.util.stream.IntStream;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/** The bounds within which a parameter is searched, as places on its {@link Parameter#bounds scale}. */
public record SearchScale(Parameter parameter, double least) {
    public static SearchScale of(Parameter parameter) {
        return new SearchScale(parameter, parameter.lower());
    }

    public double place(double value) {
        return parameter.bounds().place(value);
    }

    public double place(Parameters point) {
        return place(point.get(parameter));
    }

    /** The value at a place; exactly a bound at or beyond one. */
    public double value(double place) {
        if (place <= lower() + 1e-9 || place >= upper() - 1e-9) {
            return place <= lower() + 1e-9 ? least : parameter.upper();
        }
        return parameter.bounds().value(place);
    }

    /** A point with this parameter at a place. */
    public Parameters set(Parameters point, double place) {
        return point.with(parameter, value(place));
    }

    public double lower() {
        return place(least);
    }

    public double upper() {
        return place(parameter.upper());
    }

    public double clamp(double place) {
        return Math.max(lower(), Math.min(upper(), place));
    }

    /** Evenly spaced places from bound to bound, at most {@code step} apart. */
    public double[] evenPlaces(double step) {
        int gaps = (int) Math.ceil((upper() - lower()) / step);
        return IntStream.rangeClosed(0, gaps)
                .mapToDouble(i -> lower() + (upper() - lower()) * i / gaps)
                .toArray();
    }
}
