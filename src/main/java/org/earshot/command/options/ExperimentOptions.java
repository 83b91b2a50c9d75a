package org.earshot.command.options;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.inference.live.ExperimentDesign;
import org.earshot.inference.live.Preparation;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.model.MeasuredDirections;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.ResponseSet;
import org.earshot.model.Stimulus;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Coordinates;
import org.earshot.sphere.Directions;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The options of a live experiment. It is no command, since it needs a server and someone to answer. */
public final class ExperimentOptions {
    private static final int MOST_TRIALS = 5000;
    private static final int MOST_CONDITIONS = 8;
    private static final int LONGEST_NAME = 200;
    private static final int USUAL_TRIALS = 99;
    private static final int USUAL_PASSES = 3;

    /** Finer grids would take too much time and memory for each target. */
    private static final int MOST_GRID_POINTS = 10_000;

    private static final Option<String> HRTF =
            Option.file("hrtf", FileKind.HRTF, "The listener's own HRTF.").with(Trait.REQUIRED);
    private static final Option<String> PARTICIPANT =
            Option.text("participant", "The listener's id in the export.").with(Trait.REQUIRED);
    private static final Option<String> DESIGN = Option.choice(
                    "design",
                    List.of("fixed", "adaptive"),
                    word -> word,
                    "A shuffled list, or each target chosen for what its response would tell.")
            .byDefault("fixed");
    private static final Option<String> TARGETS = Option.of(
            "targets",
            "The paper's 33 targets, the measured directions, or a table of azimuth (+90° is left) and elevation."
                    + " Unless given, paper for a fixed design and measured for an adaptive one.",
            TargetOptions.TARGETS.type());
    private static final Option<Integer> TRIALS = Option.whole(
            "trials", 1, MOST_TRIALS, "It finishes at this many counted trials: 99, or three passes of a fixed list.");
    private static final Option<Integer> PRACTICE = Option.whole(
                    "practice", 0, 500, "Trials at the start that do not count.")
            .byDefault("0");
    private static final Option<Double> STOP_RATIO = Option.real(
            "stop_ratio",
            1.01,
            100,
            "It finishes early once each 95% interval's upper end over its lower is at most this.");
    private static final Option<Quantity> STOP_PARAMETERS = Option.choice(
                    "stop_parameters",
                    LiveEstimate.PARAMETERS,
                    Quantity::word,
                    "The parameters that must meet the stop ratio.")
            .byDefault(LiveEstimate.PARAMETERS.stream().map(Quantity::word).toArray(String[]::new))
            .with(Trait.MANY, Trait.ADVANCED);
    private static final Option<Integer> MIN_TRIALS = Option.whole(
                    "min_trials", 1, MOST_TRIALS, "The stop ratio applies from this many counted trials on.")
            .byDefault("20")
            .with(Trait.ADVANCED);
    private static final Option<Integer> MAX_REPEATS = Option.whole(
                    "max_repeats",
                    1,
                    MOST_TRIALS,
                    "How often an adaptive design may play one target: 3, or twice its even share if that is more.")
            .with(Trait.ADVANCED);
    private static final Option<Double> RANDOM_SHARE = Option.real(
                    "random_share", 0, 1, "The share of an adaptive design's targets that are drawn at random.")
            .byDefault("0.2")
            .with(Trait.ADVANCED);
    private static final Option<String> STIMULUS = Option.file(
                    "stimulus", FileKind.HRTF, "The HRTFs that are played in turn, if not the listener's own alone.")
            .with(Trait.MANY, Trait.ADVANCED);
    private static final Option<Double> LAPSE = Option.real(
                    "lapse", 0.001, 0.5, "The share of responses that the estimates allow to be slips.")
            .byDefault("0.02")
            .with(Trait.ADVANCED);
    private static final Option<Boolean> SIMULATE =
            Option.toggle("simulate", "A simulated listener plays the participant, for rehearsal.");
    private static final Option<Double> PACE = Option.real(
                    "pace", 0, 60, "The seconds that a simulated listener takes to respond.")
            .byDefault("1")
            .with(Trait.ADVANCED);
    private static final Option<Double> TRUE_SPECTRAL =
            truth(Quantity.SIGMA_SPECTRAL, 0.1, 50, "6", "spectral noise, in dB");
    private static final Option<Double> TRUE_PRIOR =
            truth(Quantity.SIGMA_PRIOR, 1, 180, "40", "prior width, in degrees");
    private static final Option<Double> TRUE_MOTOR =
            truth(Quantity.SIGMA_MOTOR, 1, 90, "10", "motor noise, in degrees");

    public static final Option<Coordinates> COORDINATES = Option.choice(
                    "coordinates",
                    Coordinates.class,
                    "How the lab's software writes directions: +90° is left in sofa, and right in clockwise and unity.")
            .byDefault("sofa");

    public static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    List.of(
                            HRTF,
                            PARTICIPANT,
                            DESIGN,
                            COORDINATES,
                            TRIALS,
                            PRACTICE,
                            STOP_RATIO,
                            SIMULATE,
                            TARGETS,
                            ResponseOptions.OPTION),
                    List.of(STIMULUS, STOP_PARAMETERS, MIN_TRIALS, MAX_REPEATS, RANDOM_SHARE, LAPSE),
                    List.of(PACE, TRUE_SPECTRAL, TRUE_PRIOR, TRUE_MOTOR, SamplingOptions.SEED),
                    TemplateOptions.ALL.stream()
                            .<Option<?>>map(option -> option.with(Trait.ADVANCED))
                            .toList())
            .flatMap(List::stream)
            .toList();

    private ExperimentOptions() {}

    /** Reads the small inputs, so it may block. */
    public static Protocol read(Arguments arguments, Workspace workspace) {
        ModelOptions model = ModelOptions.read(arguments, workspace);
        if (model.templates().grid().directions(workspace).size() > MOST_GRID_POINTS) {
            throw TemplateOptions.GRID.refuse("can have at most " + MOST_GRID_POINTS + " points in a live experiment");
        }
        String participant = arguments.get(PARTICIPANT).strip();
        if (participant.isEmpty() || participant.length() > LONGEST_NAME) {
            throw PARTICIPANT.refuse("takes an id of 1 to " + LONGEST_NAME + " characters");
        }
        NamedFile own = arguments.file(HRTF).orElseThrow().use();
        List<Stimulus> stimuli = played(arguments, own).stream()
                .map(file -> model.stimulus(own, file))
                .toList();
        ExperimentDesign design = design(arguments, workspace, stimuli.size());
        ResponseSet choices = model.responses().areChoices()
                ? model.responses()
                        .among(Objects.requireNonNullElseGet(
                                design.listed(), () -> new MeasuredDirections(stimuli.get(0)).run(workspace)))
                : null;
        return new Protocol(
                participant,
                own.name(),
                model.bayesian(own, model.templates().onlyInterpolation(), choices),
                stimuli,
                design,
                arguments.get(LAPSE),
                Noise.of(arguments.get(SamplingOptions.SEED), "experiment").and(participant),
                rehearsal(arguments));
    }

    /** Refuses a new experiment that could not do what it says. A stored one must still open, so {@link #read} does not. */
    public static void checkFeasible(Protocol protocol, Workspace workspace) {
        ExperimentDesign design = protocol.design();
        ExperimentDesign.Precision precision = design.precision();
        if (precision != null && precision.minTrials() > design.trials()) {
            throw MIN_TRIALS.refuse("is " + precision.minTrials() + ", but the experiment ends at " + design.trials()
                    + " trials, so --stop-ratio would never apply; lower it, or raise --trials");
        }
        ExperimentDesign.Adaptation adaptation = design.adaptation();
        if (adaptation != null && adaptation.maxRepeats() != null) {
            for (Stimulus stimulus : protocol.stimuli()) {
                Preparation.adaptiveTargets(
                        protocol,
                        adaptation,
                        Objects.requireNonNullElseGet(
                                design.listed(), () -> new MeasuredDirections(stimulus).run(workspace)));
            }
        }
    }

    private static List<NamedFile> played(Arguments arguments, NamedFile own) {
        List<NamedFile> played =
                arguments.files(STIMULUS).stream().map(FileArgument::use).toList();
        if (played.size() > MOST_CONDITIONS) {
            throw STIMULUS.refuse("takes at most " + MOST_CONDITIONS + " files, not " + played.size());
        }
        if (played.stream().map(NamedFile::name).distinct().count() < played.size()) {
            throw STIMULUS.refuse("has two files of one name, which the export could not tell apart; rename one");
        }
        return played.isEmpty() ? List.of(own) : played;
    }

    private static ExperimentDesign design(Arguments arguments, Workspace workspace, int conditions) {
        boolean adaptive = arguments.get(DESIGN).equals("adaptive");
        refuseIdle(arguments, adaptive, "the design is adaptive", MAX_REPEATS, RANDOM_SHARE);
        refuseIdle(arguments, arguments.has(STOP_RATIO), "there is a stop ratio", STOP_PARAMETERS, MIN_TRIALS);
        Directions listed = TargetOptions.read(
                        arguments, workspace, TARGETS.byDefault(adaptive ? "measured" : "paper"), 1)
                .listed();
        int usual = adaptive || listed == null ? USUAL_TRIALS : USUAL_PASSES * listed.size() * conditions;
        int trials = arguments.find(TRIALS).orElse(usual);
        if (trials > MOST_TRIALS) {
            throw TRIALS.refuse("is needed, since three passes of these targets are over the limit of " + MOST_TRIALS);
        }
        ExperimentDesign design = new ExperimentDesign(
                listed,
                trials,
                arguments.get(PRACTICE),
                adaptive
                        ? new ExperimentDesign.Adaptation(
                                arguments.find(MAX_REPEATS).orElse(null), arguments.get(RANDOM_SHARE))
                        : null,
                arguments
                        .find(STOP_RATIO)
                        .map(ratio -> new ExperimentDesign.Precision(
                                ratio, arguments.all(STOP_PARAMETERS), arguments.get(MIN_TRIALS)))
                        .orElse(null));
        if (design.adaptation() != null && listed != null) {
            design.adaptation().cap(design.trialsEach(conditions), listed.size());
        }
        return design;
    }

    private static Protocol.@Nullable Rehearsal rehearsal(Arguments arguments) {
        boolean simulated = arguments.get(SIMULATE);
        refuseIdle(arguments, simulated, "the participant is simulated", PACE, TRUE_SPECTRAL, TRUE_PRIOR, TRUE_MOTOR);
        Parameters truth = Parameters.of(
                        arguments.get(TRUE_SPECTRAL),
                        arguments.get(TRUE_PRIOR),
                        MotorNoise.kappa(arguments.get(TRUE_MOTOR)))
                .with(Parameter.LAPSE, arguments.get(LAPSE));
        return simulated
                ? new Protocol.Rehearsal(truth, Duration.ofMillis(Math.round(1000 * arguments.get(PACE))))
                : null;
    }

    private static void refuseIdle(Arguments arguments, boolean used, String condition, Option<?>... options) {
        for (Option<?> option : options) {
            if (!used && arguments.has(option)) {
                throw option.refuse("does nothing unless " + condition + "; leave it out");
            }
        }
    }

    private static Option<Double> truth(Quantity parameter, double min, double max, String usual, String meaning) {
        return Option.real("true_" + parameter.word(), min, max, "A simulated listener's " + meaning + ".")
                .byDefault(usual)
                .with(Trait.ADVANCED);
    }
}
