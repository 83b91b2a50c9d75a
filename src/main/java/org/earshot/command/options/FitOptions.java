package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.cues.CueKind;
import org.earshot.cues.CueSettings;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.model.Decision;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.model.Trials;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;
import org.earshot.template.Interpolation;
import org.earshot.work.Workspace;

/** The options of a fit, but for those that name the trials and HRTFs, and what the user chose. */
public record FitOptions(ModelOptions model, FitSettings settings) {
    /** The words for parameters, with {@code sigma_motor} as a second name for motor noise. */
    private static final List<String> WORDS = Stream.concat(
                    Arrays.stream(Parameter.values()).map(Parameter::word),
                    Stream.of(ParameterOptions.SIGMA_MOTOR.name()))
            .toList();

    public static final Option<String> FREE = Option.choice(
                    "free",
                    WORDS,
                    word -> word,
                    "More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull makes the fit joint.")
            .with(Trait.MANY);
    public static final Option<Boolean> JOINT = Option.toggle(
            "joint", "Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.");

    public static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    ModelOptions.ALL, List.of(JOINT, FREE), ParameterOptions.ALL, SamplingOptions.ALL)
            .flatMap(List::stream)
            .toList();

    public static FitOptions read(Arguments given, Workspace workspace) {
        return readApplied(Preset.applied(given), workspace);
    }

    /** From arguments to which their preset has been applied already, and which may have been changed since. */
    static FitOptions readApplied(Arguments arguments, Workspace workspace) {
        ModelOptions model = ModelOptions.read(arguments, workspace);
        Map<Parameter, Double> fixed = ParameterOptions.given(arguments);
        ParameterOptions.requireMotorNoise(fixed);
        model.refuseIdle(fixed.keySet());
        List<Parameter> free = new ArrayList<>(freed(arguments));
        model.refuseIdle(free);
        for (Parameter parameter : free) {
            if (fixed.containsKey(parameter)) {
                throw FREE.refuse("has " + parameter.word() + ", which its own flag fixes; keep one");
            }
        }
        if (arguments.get(JOINT) && fixed.containsKey(Parameter.KAPPA_MOTOR)) {
            throw JOINT.refuse("fits the motor noise, which another flag fixes; keep one");
        }
        model.usual().stream()
                .filter(parameter -> !fixed.containsKey(parameter))
                .forEach(free::add);
        Parameters held = Parameters.of(parameter -> fixed.getOrDefault(parameter, parameter.byDefault()));
        if (free.stream()
                        .filter(parameter -> parameter.part() == Parameter.Part.PLANES)
                        .distinct()
                        .toList()
                        .equals(List.of(Parameter.SIGMA_PLANE))
                && !held.hasPulls()) {
            throw FREE.refuse(
                    "has sigma_plane, which does nothing without a pull; free or give one, such as pull_median");
        }
        return new FitOptions(
                model,
                new FitSettings(
                        held,
                        free,
                        arguments.get(JOINT) || model.isAlwaysJoint(),
                        SamplingOptions.accuracy(arguments),
                        arguments.get(SamplingOptions.SEED),
                        Preset.FULL.isChosen(arguments) ? FitSettings.FULL_LEAST_LAPSE : 0));
    }

    /** With {@link #JOINT}, unless there is no motor noise to fit. */
    static Arguments jointly(Arguments arguments) {
        return ParameterOptions.given(arguments).containsKey(Parameter.KAPPA_MOTOR)
                ? arguments
                : arguments.with(JOINT.name(), "true");
    }

    /** With some words of {@link #FREE} taken out, and then some put in. */
    static Arguments freeing(Arguments arguments, List<String> removed, List<String> added) {
        return arguments.with(
                FREE.name(),
                Stream.concat(arguments.all(FREE).stream().filter(word -> !removed.contains(word)), added.stream())
                        .distinct()
                        .toArray(String[]::new));
    }

    /** @throws org.earshot.problem.InputException if the listener has a problem */
    public Fit fit(Listener listener, Interpolation interpolation) {
        return fit(listener, model.trials(listener), interpolation);
    }

    public Fit fit(Listener listener, Trials trials, Interpolation interpolation) {
        return new Fit(
                listener.participant(),
                ListenerRow.variant(listener, model.label(interpolation)) + departures(),
                model.subject(listener, trials, interpolation),
                settings);
    }

    /** A report's methods paragraph. */
    public String methods() {
        List<Parameter> held = model.inPlay(settings.fixed()).stream()
                .filter(parameter -> !settings.free().contains(parameter))
                .toList();

        return model.methods()
                + (settings.free().isEmpty() ? "" : " Fitted by maximum likelihood: " + freeWords(", ") + ".")
                + (settings.leastLapse() > 0
                        ? " The lapse rate was kept at " + Numbers.brief(settings.leastLapse()) + " or more."
                        : "")
                + (settings.hasTwoStages()
                        ? " Motor noise was fitted first, to the lateral angles of responses to targets within 30° of"
                                + " the median plane, and then held."
                        : "")
                + (held.isEmpty() ? "" : " Fixed: " + ParameterOptions.describe(held, settings.fixed()::get) + ".")
                + " " + model.likelihoodMethods(settings.accuracy(), settings.seed())
                + " BIC (Schwarz, 1978) is k ln N + 2 nll, with k = "
                + settings.free().size()
                + (model.responses().areChoices()
                        ? ", less any parameter that the design could not inform, which was held at its default."
                        : ".");
    }

    String freeWords(String separator) {
        return String.join(
                separator, settings.free().stream().map(Parameter::word).toList());
    }

    /** How the model differs from the paper's, such as "+joint+lapse", to tell a participant's fits apart. */
    private String departures() {
        CueSettings cues = model.templates().cues();
        StringBuilder words = new StringBuilder()
                .append(
                        cues.kind() == CueKind.AMPLITUDE
                                ? ""
                                : "+" + cues.kind().word())
                .append(cues.dtf() ? "+dtf" : "")
                .append(cues.sourceHash() != null || model.templates().sourcePerTrial() ? "+source" : "")
                .append(model.prior().equals(Prior.HORIZON) ? "" : "+" + model.priorWord())
                .append(model.bandWeights().isEmpty() ? "" : "+band_weights");
        boolean full = settings.leastLapse() > 0;
        List<Parameter> implied = Stream.concat(
                        model.usual().stream(), full ? FitSettings.FULL.stream().filter(model::uses) : Stream.empty())
                .toList();
        if (!model.isMixture()) {
            words.append(
                    model.decision() == (full ? Decision.SAMPLE : Decision.MAP)
                            ? ""
                            : "+" + model.decision().word());
        }
        words.append(full ? "+full" : settings.joint() && !model.isAlwaysJoint() ? "+joint" : "");
        for (Parameter parameter : Parameter.values()) {
            if (settings.free().contains(parameter) != implied.contains(parameter)
                    && !model.usual().contains(parameter)) {
                words.append(implied.contains(parameter) ? '-' : '+').append(parameter.word());
            }
        }
        return words.toString();
    }

    private static List<Parameter> freed(Arguments arguments) {
        return arguments.all(FREE).stream()
                .map(word -> Arrays.stream(Parameter.values())
                        .filter(parameter -> parameter.word().equals(word))
                        .findFirst()
                        .orElse(Parameter.KAPPA_MOTOR))
                .toList();
    }
}
