package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.listeners.TrialSources;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** What gives a model listener's estimates, and which options each kind has a use for. */
public enum ModelKind {
    BAYESIAN,
    MIXTURE;

    public static final Option<ModelKind> OPTION = Option.choice(
                    "model",
                    List.of(values()),
                    ModelKind::word,
                    "The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none.")
            .byDefault(BAYESIAN.word());

    /** Stands for the HRTF of a listener who needs none. */
    public static final NamedFile NO_HRTF = new NamedFile("", "");

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A command's options with the choice of a model, under which the HRTF may be left out. */
    public static List<Option<?>> offeredWith(Collection<Option<?>> options) {
        List<Option<?>> all = new ArrayList<>();
        for (Option<?> option : options) {
            boolean hrtf = option.name().equals(Listeners.HRTF.name());
            all.add(hrtf ? option.without(Trait.REQUIRED) : option);
            if (hrtf && options.stream().noneMatch(other -> other.name().equals(OPTION.name()))) {
                all.add(OPTION);
            }
        }
        Parameter.of(Parameter.Part.MIXTURE).forEach(parameter -> all.add(ParameterOptions.flag(parameter)));
        return List.copyOf(all);
    }

    /** The one model, or each of a list. */
    public static List<ModelKind> chosen(Arguments arguments) {
        return arguments.all(OPTION.with(Trait.MANY)).stream().distinct().toList();
    }

    /** The listeners of a trial table, with their HRTFs if a model needs them. */
    public static Listeners listeners(Arguments arguments, Workspace workspace) {
        return Listeners.read(
                needs(arguments, Listeners.HRTF) ? arguments : arguments.without(List.of(Listeners.HRTF.name())),
                workspace);
    }

    /** The one HRTF that an option names, or {@link #NO_HRTF}. */
    public static NamedFile hrtf(Arguments arguments, Option<?> option) {
        return needs(arguments, option) ? arguments.file(option).orElseThrow().use() : NO_HRTF;
    }

    boolean uses(Parameter parameter) {
        return parameter.part() != (this == BAYESIAN ? Parameter.Part.MIXTURE : Parameter.Part.CUES);
    }

    /** The options that do nothing for this kind, by name. They are also its idle words of --free and --vary. */
    public List<String> idleOptions() {
        Stream<Option<?>> hearing = Stream.<List<Option<?>>>of(
                        TemplateOptions.ALL,
                        List.of(
                                ModelOptions.BAND_WEIGHTS,
                                ModelOptions.DECISION,
                                Listeners.STIMULUS,
                                Listeners.STIMULUS_COLUMN,
                                TrialSources.COLUMN))
                .flatMap(List::stream)
                .filter(option -> this == MIXTURE && !option.equals(TemplateOptions.GRID));
        return Stream.concat(
                        hearing.map(Option::name),
                        Arrays.stream(Parameter.values())
                                .filter(parameter -> !uses(parameter))
                                .map(Parameter::word))
                .toList();
    }

    void refuseIdle(Arguments arguments) {
        for (String name : idleOptions()) {
            Option<String> option = Option.text(name, "");
            if (arguments.has(option)) {
                throw option.refuse(idleBecause());
            }
        }
    }

    /** Completes the sentence "--flag …". */
    String idleBecause() {
        return this == MIXTURE
                ? "does nothing with --model mixture, which hears no cues; leave one of them out"
                : "belongs to --model mixture; add that, or leave this out";
    }

    private static boolean needs(Arguments arguments, Option<?> hrtf) {
        boolean needed = chosen(arguments).contains(BAYESIAN);
        if (needed && !arguments.has(hrtf)) {
            throw hrtf.refuse("is missing: " + hrtf.help() + " Only --model mixture does without.");
        }
        return needed;
    }
}
