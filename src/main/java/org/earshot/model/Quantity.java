package org.earshot.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A parameter as it is reported. Motor noise is in degrees, since means, intervals and correlations of κ say little.
 * Its <em>place</em> in a posterior is the log of its value, unless it {@link #canBeNegative}.
 */
public record Quantity(Parameter parameter) implements Comparable<Quantity> {
    public static final Quantity SIGMA_SPECTRAL = new Quantity(Parameter.SIGMA_SPECTRAL);
    public static final Quantity SIGMA_PRIOR = new Quantity(Parameter.SIGMA_PRIOR);
    public static final Quantity SIGMA_MOTOR = new Quantity(Parameter.KAPPA_MOTOR);
    public static final Quantity LAPSE = new Quantity(Parameter.LAPSE);
    public static final List<Quantity> ALL =
            Arrays.stream(Parameter.values()).map(Quantity::new).toList();

    /** A log scale has no room for a share of 0, and no experiment tells this from it. */
    private static final double LEAST_SHARE = 0.001;

    /** Each once, with motor noise first, as it is fitted first. */
    public static List<Quantity> motorFirst(Collection<Parameter> parameters) {
        return parameters.stream()
                .distinct()
                .sorted()
                .map(Quantity::new)
                .sorted(Comparator.comparing(quantity -> !quantity.isMotor()))
                .toList();
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Quantity stored(String name) {
        return ALL.stream()
                .filter(quantity -> quantity.word().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    @JsonValue
    String storedName() {
        return word().toUpperCase(Locale.ROOT);
    }

    public String word() {
        return isMotor() ? "sigma_motor" : parameter.word();
    }

    public String unit() {
        return isMotor() ? "°" : parameter.unit();
    }

    /** The least value that any prior allows. */
    public double lower() {
        if (isMotor()) {
            return MotorNoise.sigma(parameter.upper());
        }
        return parameter.lower() == 0 ? LEAST_SHARE : parameter.lower();
    }

    public double upper() {
        return isMotor() ? MotorNoise.sigma(parameter.lower()) : parameter.upper();
    }

    /** If so, its place is its value in the steps of its {@link Parameter#bounds scale}. */
    public boolean canBeNegative() {
        return parameter.lower() < 0;
    }

    public double place(double value) {
        return canBeNegative() ? parameter.bounds().place(value) : StrictMath.log(value);
    }

    public double value(double place) {
        return canBeNegative() ? parameter.bounds().value(place) : StrictMath.exp(place);
    }

    public double in(Parameters parameters) {
        return isMotor() ? parameters.sigmaMotor() : parameters.get(parameter);
    }

    public Parameters set(Parameters parameters, double value) {
        return parameters.with(parameter, isMotor() ? MotorNoise.kappa(value) : value);
    }

    @Override
    public int compareTo(Quantity other) {
        return parameter.compareTo(other.parameter);
    }

    private boolean isMotor() {
        return parameter == Parameter.KAPPA_MOTOR;
    }
}
