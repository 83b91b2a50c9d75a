package org.earshot.inference;

import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/**
 * What a fit may change, and how well it works.
 *
 * @param fixed the values of the parameters that are not free; the free ones start there
 * @param free those that are fitted, all of which BIC counts
 * @param joint whether a free motor noise is fitted on the full likelihood, and not on lateral angles alone
 */
public record FitSettings(Parameters fixed, List<Parameter> free, boolean joint, Accuracy accuracy, long seed) {
    /** The three that Barumerli et al. (2026) fit. */
    public static final List<Parameter> USUAL =
            List.of(Parameter.SIGMA_SPECTRAL, Parameter.SIGMA_PRIOR, Parameter.KAPPA_MOTOR);

    public static final FitSettings DEFAULT = new FitSettings(Parameters.DEFAULT, USUAL, false, Accuracy.DEFAULT, 1);

    public FitSettings {
        free = free.stream().sorted().distinct().toList();
        joint = joint && free.contains(Parameter.KAPPA_MOTOR);
    }

    public FitSettings withFree(List<Parameter> others) {
        return new FitSettings(fixed, others, joint, accuracy, seed);
    }

    public FitSettings withFixed(Parameters others) {
        return new FitSettings(others, free, joint, accuracy, seed);
    }

    public FitSettings withJoint(boolean together) {
        return new FitSettings(fixed, free, together, accuracy, seed);
    }

    public FitSettings withAccuracy(Accuracy other) {
        return new FitSettings(fixed, free, joint, other, seed);
    }

    public FitSettings withSeed(long other) {
        return new FitSettings(fixed, free, joint, accuracy, other);
    }

    /** The parameters that are searched on the full likelihood. */
    List<Parameter> searched() {
        return free.stream()
                .filter(parameter -> joint || parameter != Parameter.KAPPA_MOTOR)
                .toList();
    }
}
