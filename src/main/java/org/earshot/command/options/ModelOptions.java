package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.command.listeners.Listener;
import org.earshot.cues.Level;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.formats.trials.Trial;
import org.earshot.inference.Accuracy;
import org.earshot.inference.FitSettings;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Decision;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.model.ResponseSet;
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
import org.earshot.sphere.Directions;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The options that make a model listener, but for the parameters, and what the user chose. */
public record ModelOptions(
        TemplateOptions templates,
        Prior prior,
        BandWeights bandWeights,
        ModelKind kind,
        Decision decision,
        ResponseOptions responses) {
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

    public static final Option<Decision> DECISION = Option.choice(
                    "decision",
                    Decision.class,
                    "Whether the listener takes the peak of the posterior, as in the paper, or draws from it.")
            .byDefault(Decision.MAP.word())
            .with(Trait.ADVANCED);

    public static final List<Option<?>> ALL = Stream.concat(
                    TemplateOptions.ALL.stream(), Stream.of(ResponseOptions.OPTION, PRIOR, BAND_WEIGHTS, DECISION))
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
        ModelKind kind = arguments.get(ModelKind.OPTION);
        kind.refuseIdle(arguments);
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
        return new ModelOptions(
                TemplateOptions.read(ResponseOptions.applied(arguments), workspace),
                prior,
                weights,
                kind,
                arguments.get(DECISION),
                ResponseOptions.read(arguments, workspace));
    }

    /** As the column {@code prior} has it. */
    public String priorWord() {
        return prior.kind().name().toLowerCase(Locale.ROOT);
    }

    public boolean isMixture() {
        return kind == ModelKind.MIXTURE;
    }

    /** Whether it has no first stage, which fits motor noise to freely pointed lateral angles. */
    boolean isAlwaysJoint() {
        return isMixture() || responses.areChoices();
    }

    /** As the column {@code interpolation} has it. The mixture has one row for each listener, and no interpolation. */
    public String interpolationWord(Interpolation interpolation) {
        return isMixture() ? "" : interpolation.word();
    }

    /** What a variant's name begins with. */
    public String label(Interpolation interpolation) {
        return isMixture() ? kind.word() : interpolation.word();
    }

    /**
     * The mixture ignores the HRTF, here and in {@link #stimulus}.
     *
     * @param targets all that the listener hears, which may be their choices
     */
    public Observer observer(NamedFile hrtf, Interpolation interpolation, Directions targets) {
        ResponseSet set = responses.among(targets);
        return isMixture() ? new MixtureObserver(grid(set), prior, set) : bayesian(hrtf, interpolation, set);
    }

    /** To ask what kind of observer it is, before any targets are known. A ring stands for them. */
    public Observer observer(NamedFile hrtf, Interpolation interpolation) {
        return observer(hrtf, interpolation, ResponseSet.ring().directions());
    }

    /** For a command that offers no other model. */
    public BayesianObserver bayesian(NamedFile hrtf, Interpolation interpolation, @Nullable ResponseSet set) {
        return new BayesianObserver(
                new TemplateRecipe(templates.measured(hrtf), interpolation, grid(set), templates.shOrder()),
                prior,
                bandWeights.left(),
                decision == Decision.SAMPLE,
                set,
                bandWeights.right());
    }

    private GridChoice grid(@Nullable ResponseSet set) {
        return set != null && responses.isGrid() ? GridChoice.of(set.members()) : templates.grid();
    }

    public Stimulus stimulus(NamedFile own, NamedFile played) {
        return isMixture() ? Stimulus.WITHOUT_HRTF : new Stimulus(played.name(), templates.heard(own, played));
    }

    /** @throws InputException if the listener has a problem with a file that the model needs */
    public Subject subject(Listener listener, Interpolation interpolation) {
        return subject(listener, trials(listener), interpolation);
    }

    /** @param trials the listener's, which are the same under every interpolation */
    Subject subject(Listener listener, Trials trials, Interpolation interpolation) {
        NamedFile own = hrtfOf(listener);
        Observer observer = observer(own, interpolation, trials.targets());
        ResponseSet set = observer.responses();
        if (set != null) {
            responses.refuseFar(set, trials);
        }
        return new Subject(own.name(), observer, trials);
    }

    public Trials trials(Listener listener) {
        if (listener.problem() != null && !isMixture()) {
            throw new InputException(listener.problem());
        }
        if (listener.trials().size() > MOST_TRIALS) {
            throw new InputException(listener.trials().size() + " trials are over the limit of " + MOST_TRIALS
                    + " for one listener; select some with --where, or split them with --by");
        }
        List<Stimulus> heard = isMixture()
                ? Collections.nCopies(listener.trials().size(), Stimulus.WITHOUT_HRTF)
                : stimuli(listener, hrtfOf(listener));
        List<Stimulus> distinct = heard.stream().distinct().toList();
        return Trials.of(
                distinct,
                heard.stream().mapToInt(distinct::indexOf).toArray(),
                listener.pointings(),
                listener.trials().stream().mapToInt(Trial::row).toArray());
    }

    private NamedFile hrtfOf(Listener listener) {
        return isMixture() ? ModelKind.NO_HRTF : Objects.requireNonNull(listener.hrtf());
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

    /** Whether the parameter does anything in this model. */
    public boolean uses(Parameter parameter) {
        return kind.uses(parameter) && prior.leavesRoleFor(parameter) && !isPullAmongChoices(parameter);
    }

    boolean isPullAmongChoices(Parameter parameter) {
        return responses.areChoices() && parameter.part() == Parameter.Part.PLANES;
    }

    /** The parameters that are fitted unless they are given. */
    public List<Parameter> usual() {
        return Stream.concat(FitSettings.USUAL.stream(), Parameter.of(Parameter.Part.MIXTURE).stream())
                .filter(this::uses)
                .toList();
    }

    /** Refuses parameters that the user sets or frees though they do nothing in this model. */
    void refuseIdle(Collection<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if (!prior.leavesRoleFor(parameter)) {
                throw PRIOR.refuse("is not 'horizon', so " + parameter.word() + " does nothing; leave one of them out");
            }
            if (isPullAmongChoices(parameter)) {
                throw ResponseOptions.OPTION.refuse("leaves no pointing for a plane to pull, so " + parameter.word()
                        + " does nothing; leave one of them out");
            }
            if (!kind.uses(parameter)) {
                throw FitOptions.FREE.refuse("has " + parameter.word() + ", which " + kind.idleBecause());
            }
        }
    }

    /** The parameters that make a difference: those that every such model has, and the others unless they are off. */
    public List<Parameter> inPlay(Parameters parameters) {
        return Stream.of(Parameter.values())
                .filter(this::uses)
                .filter(parameter -> parameter.part() == Parameter.Part.CUES
                        || usual().contains(parameter)
                        || !parameters.isDefault(parameter))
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
        String expectation = switch (prior.kind()) {
            case HORIZON -> " The prior was normal in elevation.";
            case UNIFORM -> " The prior was uniform.";
            case FILE -> " The prior was the given table of weights.";
        };
        String grid = responses.isGrid() ? "the possible responses" : templates.gridWords();
        if (isMixture()) {
            return "The model was a mixture of scatter around the target and around its front-back mirror image, after"
                    + " Sztandera et al. (2026), on "
                    + grid
                    + ". It used no HRTF." + expectation + responses.methods();
        }
        return "The model was that of Barumerli et al. (2026). " + templates.methods(grid)
                + " Any other HRTF that was played was matched to the listener's own in "
                + (templates.level() == Level.PEAK ? "peak sample." : "mean level.")
                + expectation + responses.methods()
                + (bandWeights.isEmpty() ? "" : " The spectral cues had the given weights.")
                + (decision == Decision.SAMPLE
                        ? " The estimate was drawn from the posterior, in place of its peak."
                        : "");
    }

    /** A sentence on how the likelihood was found. */
    public String likelihoodMethods(Accuracy accuracy, long seed) {
        return isMixture() ? "Its likelihood is exact." : SamplingOptions.methods(accuracy, seed);
    }
}
