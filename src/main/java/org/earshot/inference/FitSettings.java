package org.earshot.inference;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/**
 * What a fit may change, and how well it works.
 *
 * @param fixed the values of the parameters that are not free; the free ones start there
 * @param free those that are fitted, all of which BIC counts
 * @param joint whether a free motor noise is fitted on the full likelihood, and not on lateral angles alone
 * @param leastLapse a free lapse rate stays at this or more, so that one stray response cannot dominate
 * @param held those that were to be free, but that the design cannot inform; a fit finds them itself
 */
public record FitSettings(
        Parameters fixed,
        List<Parameter> free,
        boolean joint,
        Accuracy accuracy,
        long seed,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) double leastLapse,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Parameter> held) {
    /** The three that Barumerli et al. (2026) fit. */
    public static final List<Parameter> USUAL =
            List.of(Parameter.SIGMA_SPECTRAL, Parameter.SIGMA_PRIOR, Parameter.KAPPA_MOTOR);

    public static final FitSettings DEFAULT = new FitSettings(Parameters.DEFAULT, USUAL, false, Accuracy.DEFAULT, 1, 0);

    /** What the full model frees besides, where it applies. */
    public static final List<Parameter> FULL = Stream.concat(
                    Stream.of(Parameter.LAPSE, Parameter.SIGMA_ILD),
                    Parameter.of(Parameter.Part.AIM, Parameter.Part.PLANES).stream())
            .toList();

    /** The full model's least lapse rate: about one stray response in 250. */
    public static final double FULL_LEAST_LAPSE = 0.004;

    public FitSettings {
        free = free.stream().sorted().distinct().toList();
        joint = free.contains(Parameter.KAPPA_MOTOR)
                && (joint || fixed.hasPulls() || free.stream().anyMatch(FitSettings::needsJointFit));
        leastLapse = free.contains(Parameter.LAPSE) ? leastLapse : 0;
        held = held == null ? List.of() : held;
    }

    public FitSettings(
            Parameters fixed, List<Parameter> free, boolean joint, Accuracy accuracy, long seed, double leastLapse) {
        this(fixed, free, joint, accuracy, seed, leastLapse, List.of());
    }

    /** The first stage knows nothing of these, and would take their effects for motor noise. */
    public static boolean needsJointFit(Parameter parameter) {
        return parameter.part() == Parameter.Part.PLANES
                || parameter.part() == Parameter.Part.MIXTURE
                || parameter == Parameter.GAIN_LATERAL
                || parameter == Parameter.GAIN_ELEVATION;
    }

    /** These as the full model, for this observer. */
    public FitSettings full(Observer observer) {
        List<Parameter> all = Stream.of(free, FULL, Parameter.of(Parameter.Part.MIXTURE))
                .flatMap(List::stream)
                .filter(observer::uses)
                .toList();
        return new FitSettings(fixed, all, true, accuracy, seed, FULL_LEAST_LAPSE);
    }

    /** Whether motor noise is fitted first, on lateral angles alone. */
    public boolean hasTwoStages() {
        return !joint && free.contains(Parameter.KAPPA_MOTOR);
    }

    /** The bounds of each free parameter. */
    public List<SearchScale> scales() {
        return free.stream()
                .map(parameter -> parameter == Parameter.LAPSE
                        ? new SearchScale(parameter, leastLapse)
                        : SearchScale.of(parameter))
                .toList();
    }

    public FitSettings withFree(List<Parameter> others) {
        return new FitSettings(fixed, others, joint, accuracy, seed, leastLapse);
    }

    /** With some of the free parameters held where they start. */
    FitSettings holding(List<Parameter> some) {
        return new FitSettings(
                some.contains(Parameter.LAPSE) ? fixed.with(Parameter.LAPSE, leastLapse) : fixed,
                free.stream().filter(parameter -> !some.contains(parameter)).toList(),
                joint,
                accuracy,
                seed,
                leastLapse,
                some);
    }

    public FitSettings withFixed(Parameters others) {
        return new FitSettings(others, free, joint, accuracy, seed, leastLapse);
    }

    public FitSettings withJoint(boolean together) {
        return new FitSettings(fixed, free, together, accuracy, seed, leastLapse);
    }

    public FitSettings withAccuracy(Accuracy other) {
        return new FitSettings(fixed, free, joint, other, seed, leastLapse);
    }

    public FitSettings withSeed(long other) {
        return new FitSettings(fixed, free, joint, accuracy, other, leastLapse);
    }

    /** The parameters that are searched on the full likelihood. */
    List<Parameter> searched() {
        return free.stream()
                .filter(parameter -> joint || parameter != Parameter.KAPPA_MOTOR)
                .toList();
    }
}
