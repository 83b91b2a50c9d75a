package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.command.listeners.Listener;
import org.earshot.cues.Level;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.formats.trials.Trial;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** The options that make a model listener from an HRTF, but for the parameters, and what the user chose. */
public record ModelOptions(TemplateOptions templates, Prior prior, BandWeights bandWeights) {
    static final Option<String> PRIOR = Option.of(
                    "prior",
                    "Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight.",
                    new ValueType.File(FileKind.TABLE, List.of("horizon", "uniform"), false))
            .byDefault("horizon")
            .with(Trait.ADVANCED);
    static final Option<String> BAND_WEIGHTS = Option.file(
                    "band_weights",
                    FileKind.TABLE,
                    "A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is divided by it.")
            .with(Trait.ADVANCED);

    public static final List<Option<?>> ALL = Stream.concat(
                    TemplateOptions.ALL.stream(), Stream.of(PRIOR, BAND_WEIGHTS))
            .toList();

    /** For a command that has no row per interpolation. */
    public static final List<Option<?>> ONE_INTERPOLATION = ALL.stream()
            .<Option<?>>map(option -> option.equals(TemplateOptions.INTERPOLATION)
                    ? Option.choice(
                                    option.name(),
                                    List.of(Interpolation.values()),
                                    Interpolation::word,
                                    "How cues get from the measured directions to the grid.")
                            .byDefault(Interpolation.SHMAX.word())
                    : option)
            .toList();

    /** The jackknife keeps 64 sums for each trial. */
    public static final int MOST_TRIALS = 50_000;

    public static ModelOptions read(Arguments arguments, Workspace workspace) {
        Prior prior = arguments
                .file(PRIOR)
                .map(FileArgument::use)
                .map(file -> {
                    file.naming(() -> DirectionTable.readWeighted(workspace.file(file.hash())));
                    return Prior.ofFile(file.hash());
                })
                .orElseGet(() -> arguments.get(PRIOR).equals("uniform") ? Prior.UNIFORM : Prior.HORIZON);
        BandWeights weights = arguments
                .file(BAND_WEIGHTS)
                .map(FileArgument::use)
                .map(file -> file.naming(() -> BandWeights.read(workspace.file(file.hash()))))
                .orElse(BandWeights.NONE);
        return new ModelOptions(TemplateOptions.read(arguments, workspace), prior, weights);
    }

    /** As the column {@code prior} has it. */
    public String priorWord() {
        return prior.kind().name().toLowerCase(Locale.ROOT);
    }

    public BayesianObserver observer(NamedFile hrtf, Interpolation interpolation) {
        return new BayesianObserver(
                templates.template(hrtf, interpolation), prior, bandWeights.left(), false, null, bandWeights.right());
    }

    public Stimulus stimulus(NamedFile own, NamedFile played) {
        return new Stimulus(played.name(), templates.heard(own, played));
    }

    /** @throws InputException if the listener has a problem */
    public Subject subject(Listener listener, Interpolation interpolation) {
        if (listener.problem() != null) {
            throw new InputException(listener.problem());
        }
        if (listener.trials().size() > MOST_TRIALS) {
            throw new InputException(listener.trials().size() + " trials are over the limit of " + MOST_TRIALS
                    + " for one listener; select some with --where, or split them with --by");
        }
        NamedFile own = Objects.requireNonNull(listener.hrtf());
        List<Stimulus> heard = stimuli(listener, own);
        List<Stimulus> distinct = heard.stream().distinct().toList();
        Trials trials = Trials.of(
                distinct,
                heard.stream().mapToInt(distinct::indexOf).toArray(),
                listener.pointings(),
                listener.trials().stream().mapToInt(Trial::row).toArray());
        return new Subject(own.name(), observer(own, interpolation), trials);
    }

    /** What each trial's sound was played through, and with {@code --source-column} which sound it was. */
    private List<Stimulus> stimuli(Listener listener, NamedFile own) {
        List<Stimulus> stimuli = new ArrayList<>();
        for (int trial = 0; trial < listener.trials().size(); trial++) {
            NamedFile played = listener.stimuli().get(trial);
            NamedFile source = templates.sourcePerTrial()
                    ? listener.sources().get(listener.trials().get(trial))
                    : null;
            stimuli.add(
                    source == null
                            ? stimulus(own, played)
                            : new Stimulus(
                                    played.name() + " with " + source.name(),
                                    templates.withSource(source).heard(own, played)));
        }
        return stimuli;
    }

    /** Refuses parameters that the user sets or frees though they do nothing under this prior. */
    void refuseIdle(Collection<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if (!prior.leavesRoleFor(parameter)) {
                throw PRIOR.refuse("is not 'horizon', so " + parameter.word() + " does nothing; leave one of them out");
            }
        }
    }

    /** The parameters that make a difference: not those that are 0, nor those that the prior leaves idle. */
    public List<Parameter> inPlay(Parameters parameters) {
        return Stream.of(Parameter.values())
                .filter(parameter -> parameters.get(parameter) != 0 && prior.leavesRoleFor(parameter))
                .toList();
    }

    /** A listener's parameters, for a report's methods paragraph. */
    public String describe(Parameters parameters) {
        List<Parameter> finite = inPlay(parameters).stream()
                .filter(parameter -> Double.isFinite(parameters.get(parameter)))
                .toList();
        return ParameterOptions.describe(finite, parameters::get)
                + (Double.isFinite(parameters.kappaMotor()) ? "" : " and no motor noise");
    }

    /** Sentences for a report's methods paragraph. */
    public String methods() {
        return "The model was that of Barumerli et al. (2026). " + templates.methods()
                + " Any other HRTF that was played was matched to the listener's own in "
                + (templates.level() == Level.PEAK ? "peak sample." : "mean level.")
                + switch (prior.kind()) {
                    case HORIZON -> " The prior was normal in elevation.";
                    case UNIFORM -> " The prior was uniform.";
                    case FILE -> " The prior was the given table of weights.";
                }
                + (bandWeights.isEmpty() ? "" : " The spectral cues had the given weights.");
    }
}
