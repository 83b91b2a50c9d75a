package org.earshot.command.rank;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.listeners.TrialOptions;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.formats.Phrases;
import org.earshot.model.Parameters;
import org.earshot.model.metrics.Metric;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;
import org.earshot.study.Measure;
import org.earshot.study.ProgressSpan;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Ranks HRTFs for a listener: by simulation if their own is known, and otherwise by the likelihood of their trials. */
public final class RankCommand implements Command {
    private static final Option<String> HRTF = Option.file(
                    "hrtf",
                    FileKind.HRTF,
                    "The listener's own HRTF. With --trials there is none, and it is a candidate.")
            .with(Trait.POSITIONAL, Trait.MANY);

    static final Option<String> CANDIDATES = Option.file(
                    "candidates", FileKind.HRTF, "The HRTFs to rank: files, folders or patterns.")
            .with(Trait.POSITIONAL, Trait.MANY);

    private static final Option<String> TRIALS = Option.file(
            TrialOptions.TRIALS.name(),
            FileKind.TRIALS,
            "The trials of a listener whose own HRTF is unknown. Each candidate is then fitted as their template.");

    private static final Option<String> STIMULUS = Option.file(
                    Listeners.STIMULUS.name(),
                    FileKind.HRTF,
                    "With --trials, the HRTF that was played, or those that --stimulus-column names. Leave it out for"
                            + " loudspeakers.")
            .with(Trait.MANY);

    private static final Option<String> PARTICIPANT = Option.text(
                    TrialOptions.PARTICIPANT.name(),
                    "The listener's row in --parameters; with --trials, only these participants.")
            .with(Trait.MANY);

    private static final Option<Measure> SORT = Option.choice(
                    "sort", Measure.METRICS, Measure::column, "The metric to rank by; nearest its ideal is best.")
            .byDefault(Metric.ANGULAR_ERROR.column());

    private static final Option<Integer> REPETITIONS = TargetOptions.REPETITIONS.byDefault("300");

    private static final List<Option<?>> FOR_SIMULATION = Stream.concat(
                    Stream.of(SORT, TargetOptions.TARGETS, REPETITIONS, KnownParameters.PARAMETERS),
                    MetricOptions.ALL.stream())
            .toList();

    private static final List<Option<?>> FOR_BOTH = Stream.<List<Option<?>>>of(
                    List.of(HRTF, CANDIDATES, PARTICIPANT),
                    ParameterOptions.ALL,
                    ModelOptions.ALL,
                    List.of(SamplingOptions.SEED))
            .flatMap(List::stream)
            .toList();

    private static final List<Option<?>> FOR_TRIALS = Stream.<List<Option<?>>>of(
                    List.of(TRIALS, STIMULUS), others(Listeners.OPTIONS, List.of(TRIALS, STIMULUS)), FitOptions.ALL)
            .flatMap(options -> others(options, FOR_BOTH).stream())
            .toList();

    @Override
    public String name() {
        return "rank";
    }

    @Override
    public String summary() {
        return "Ranks HRTFs by how well a listener would localise through them, or by how well they explain trials.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.HRTFS, "Which suits a listener best?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return RankHighlights.ofRank(outcome);
    }

    @Override
    public String example() {
        return "earshot rank P0001.sofa hrtfs/ --sigma-spectral 4 --sort polar_error";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(FOR_BOTH, FOR_SIMULATION, FOR_TRIALS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        if (!arguments.has(TRIALS)) {
            refuse(arguments, FOR_TRIALS, "needs --trials; without it the candidates are simulated, not fitted");
            return simulated(arguments, workspace);
        }
        refuse(arguments, FOR_SIMULATION, "does nothing with --trials, which ranks by likelihood; leave it out");
        List<FileArgument> offered = Stream.concat(arguments.files(HRTF).stream(), arguments.files(CANDIDATES).stream())
                .toList();
        List<Candidate> candidates = candidates(offered);
        return TemplateRanking.job(arguments, workspace, candidates)
                .doing("Fits the trials with each of " + Phrases.counted(candidates.size(), "HRTF")
                        + " as the listener's own, and ranks them by likelihood.");
    }

    private static Job simulated(Arguments arguments, Workspace workspace) {
        List<FileArgument> own = arguments.files(HRTF);
        if (own.size() != 1) {
            throw HRTF.refuse((own.isEmpty() ? "is missing" : "is " + own.size() + " files")
                    + ": name the listener's own HRTF first and then the candidates, or give their --trials");
        }
        if (arguments.all(PARTICIPANT).size() > 1) {
            throw PARTICIPANT.refuse("takes one id without --trials");
        }
        List<Candidate> candidates = candidates(arguments.files(CANDIDATES));
        ModelOptions model = ModelOptions.read(arguments, workspace);
        HrtfComparison.Design design = HrtfComparison.Design.of(
                arguments,
                model,
                TargetOptions.read(arguments, workspace, TargetOptions.TARGETS, arguments.get(REPETITIONS)));
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        Parameters parameters = known.forOne(arguments.find(PARTICIPANT).orElse(null), design.interpolation());
        Plan<Outcome> plan = design.open(own.get(0).use(), parameters)
                .then(audition -> new ProgressSpan("ranking", 0, 1)
                        .all(candidates.stream()
                                .map(candidate -> candidate.attempt(audition::play))
                                .toList())
                        .map(attempts -> new StimulusRanking(audition, arguments.get(SORT), attempts).outcome()));
        return Job.of(known.warnings(), plan)
                .doing("Simulates the owner of " + own.get(0).name() + " listening through each of "
                        + Phrases.counted(candidates.size(), "HRTF") + ", and ranks them by "
                        + Glossary.of(arguments.get(SORT).column()).noun() + ".");
    }

    private static List<Candidate> candidates(List<FileArgument> offered) {
        if (offered.isEmpty()) {
            throw CANDIDATES.refuse("is missing: name the HRTFs to rank, as files, folders or patterns");
        }
        return Candidate.all(CANDIDATES, offered);
    }

    private static void refuse(Arguments arguments, List<Option<?>> options, String predicate) {
        for (Option<?> option : options) {
            if (arguments.has(option)) {
                throw option.refuse(predicate);
            }
        }
    }

    /** The options that are not called as one of these. */
    private static List<Option<?>> others(List<Option<?>> options, List<Option<?>> these) {
        return options.stream()
                .filter(option -> these.stream().noneMatch(other -> other.name().equals(option.name())))
                .toList();
    }
}
