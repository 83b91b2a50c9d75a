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
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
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
                    "More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given.")
            .with(Trait.MANY);
    public static final Option<Boolean> JOINT = Option.toggle(
            "joint", "Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.");

    public static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    ModelOptions.ALL, List.of(JOINT, FREE), ParameterOptions.ALL, SamplingOptions.ALL)
            .flatMap(List::stream)
            .toList();

    public static FitOptions read(Arguments given, Workspace workspace) {
        Arguments arguments = SamplingOptions.withPreset(given);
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
        FitSettings.USUAL.stream()
                .filter(parameter ->
                        !fixed.containsKey(parameter) && model.prior().leavesRoleFor(parameter))
                .forEach(free::add);
        return new FitOptions(
                model,
                new FitSettings(
                        Parameters.of(parameter -> fixed.getOrDefault(parameter, parameter.byDefault())),
                        free,
                        arguments.get(JOINT),
                        SamplingOptions.accuracy(arguments),
                        arguments.get(SamplingOptions.SEED),
                        0));
    }

    /** @throws org.earshot.problem.InputException if the listener has a problem */
    public Fit fit(Listener listener, Interpolation interpolation) {
        return new Fit(
                listener.participant(),
                ListenerRow.variant(listener, interpolation) + departures(),
                model.subject(listener, interpolation),
                settings);
    }

    /** A report's methods paragraph. */
    public String methods() {
        List<Parameter> held = model.inPlay(settings.fixed()).stream()
                .filter(parameter -> !settings.free().contains(parameter))
                .toList();
        boolean twoStages = !settings.joint() && settings.free().contains(Parameter.KAPPA_MOTOR);
        return model.methods()
                + (settings.free().isEmpty() ? "" : " Fitted by maximum likelihood: " + freeWords(", ") + ".")
                + (twoStages
                        ? " Motor noise was fitted first, to the lateral angles of responses to targets within 30° of"
                                + " the median plane, and then held."
                        : "")
                + (held.isEmpty() ? "" : " Fixed: " + ParameterOptions.describe(held, settings.fixed()::get) + ".")
                + " " + SamplingOptions.methods(settings.accuracy(), settings.seed())
                + " BIC (Schwarz, 1978) is k ln N + 2 nll, with k = "
                + settings.free().size() + ".";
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
                .append(model.bandWeights().isEmpty() ? "" : "+band_weights")
                .append(settings.joint() ? "+joint" : "");
        settings.free().stream()
                .filter(parameter -> !FitSettings.USUAL.contains(parameter))
                .forEach(parameter -> words.append('+').append(parameter.word()));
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
