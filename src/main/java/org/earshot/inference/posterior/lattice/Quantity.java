package org.earshot.inference.posterior.lattice;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/** A parameter that a posterior can be over, as it is reported. Its <em>place</em> is the log of its value. */
public enum Quantity {
    SIGMA_SPECTRAL(Parameter.SIGMA_SPECTRAL),
    SIGMA_PRIOR(Parameter.SIGMA_PRIOR),
    SIGMA_MOTOR(Parameter.KAPPA_MOTOR),
    LAPSE(Parameter.LAPSE);

    /** A log scale has no room for 0, and no experiment tells this from it. */
    private static final double LEAST_LAPSE = 0.001;

    private final Parameter parameter;

    Quantity(Parameter parameter) {
        this.parameter = parameter;
    }

    public static Optional<Quantity> of(Parameter parameter) {
        return Arrays.stream(values()).filter(q -> q.parameter == parameter).findFirst();
    }

    public Parameter parameter() {
        return parameter;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return this == SIGMA_MOTOR ? "°" : parameter.unit();
    }

    /** The least value that any prior allows. */
    public double lower() {
        return switch (this) {
            case SIGMA_MOTOR -> MotorNoise.sigma(parameter.upper());
            case LAPSE -> LEAST_LAPSE;
            default -> parameter.lower();
        };
    }

    public double upper() {
        return this == SIGMA_MOTOR ? MotorNoise.sigma(parameter.lower()) : parameter.upper();
    }

    public double in(Parameters parameters) {
        return this == SIGMA_MOTOR ? parameters.sigmaMotor() : parameters.get(parameter);
    }

    public Parameters set(Parameters parameters, double value) {
        return parameters.with(parameter, this == SIGMA_MOTOR ? MotorNoise.kappa(value) : value);
    }
}
