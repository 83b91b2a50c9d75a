package org.earshot.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/** A parameter as studies report it. Motor noise is in degrees, since means and correlations of κ say little. */
public record Estimand(Parameter parameter) {
    /** Each once, with motor noise first, as it is fitted first. */
    public static List<Estimand> of(Collection<Parameter> parameters) {
        return parameters.stream()
                .distinct()
                .sorted()
                .map(Estimand::new)
                .sorted(Comparator.comparing(estimand -> !estimand.isMotor()))
                .toList();
    }

    public String name() {
        return isMotor() ? "sigma_motor" : parameter.word();
    }

    public String unit() {
        return isMotor() ? "°" : parameter.unit();
    }

    public double in(Parameters parameters) {
        return isMotor() ? parameters.sigmaMotor() : parameters.get(parameter);
    }

    private boolean isMotor() {
        return parameter == Parameter.KAPPA_MOTOR;
    }
}
