package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Highlights;
import org.earshot.study.CompareAcoustics;
import org.earshot.study.ProgressSpan;
import org.earshot.study.UpsamplingScore;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** What processing an HRTF does to a listener who learned the original. */
public final class EvaluateCommand implements Command {
    private static final Option<String> ORIGINAL = Option.file(
                    "original", FileKind.HRTF, "The HRTF that the listener learned, or a folder or pattern of them.")
            .with(Trait.REQUIRED, Trait.POSITIONAL, Trait.MANY);

    private static final Option<String> PROCESSED = Option.file(
                    "processed",
                    FileKind.HRTF,
                    "The HRTFs that are played: files, folders or patterns, paired with the originals by name.")
            .with(Trait.REQUIRED, Trait.POSITIONAL, Trait.MANY);

    private static final Option<String> TARGETS = TargetOptions.TARGETS.byDefault("measured");
    private static final Option<Integer> REPETITIONS = TargetOptions.REPETITIONS.byDefault("100");

    private static final Option<String> PARTICIPANT = Option.text(
                    "participant", "The row of --parameters to use; with several originals, each one's own by default.")
            .with(Trait.ADVANCED);

    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public String summary() {
        return "Predicts how localisation changes when an HRTF is upsampled, simulated or otherwise processed.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.HRTFS, "What does processing do to one?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return UpsamplingEvaluation.made(outcome)
                ? UpsamplingEvaluation.highlights(outcome)
                : RankHighlights.ofEvaluate(outcome);
    }

    @Override
    public String example() {
        return "earshot evaluate measured/ upsampled/ --sigma-spectral 4";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<List<Option<?>>>of(
                        List.of(ORIGINAL, PROCESSED, ChallengePreset.PRESET, TARGETS, REPETITIONS, PARTICIPANT),
                        KnownParameters.OPTIONS,
                        ModelOptions.ONE_INTERPOLATION,
                        MetricOptions.ALL,
                        List.of(SamplingOptions.SEED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments given, Workspace workspace, boolean detailed) {
        if (ChallengePreset.isUpsampling(given)) {
            return upsampling(given, detailed);
        }
        Arguments arguments = ChallengePreset.applied(given);
        ModelOptions model = ModelOptions.read(arguments, workspace);
        HrtfComparison.Design design = HrtfComparison.Design.of(
                arguments, model, TargetOptions.read(arguments, workspace, TARGETS, arguments.get(REPETITIONS)));
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        List<Candidate> originals = Candidate.all(ORIGINAL, arguments.files(ORIGINAL));
        Pairs pairs = new Pairs(originals);
        ModelListeners listeners =
                new ModelListeners(arguments.find(PARTICIPANT).orElse(null), design, known, pairs.pairing());
        List<Plan<Evaluation.Row>> rows = Candidate.all(PROCESSED, arguments.files(PROCESSED)).stream()
                .map(offered -> pairs.row(offered, listeners, Evaluation.Row::new))
                .toList();
        List<String> warnings = new ArrayList<>(ChallengePreset.warnings(given));
        warnings.addAll(known.warnings());
        warnings.addAll(pairs.unused(PROCESSED));
        Plan<Outcome> plan = evaluating(originals, listeners::open, rows)
                .map(done -> new Evaluation(design, given.has(ChallengePreset.PRESET), done).outcome(detailed));
        return new Job(pairs.overview(), warnings, plan);
    }

    private Job upsampling(Arguments arguments, boolean detailed) {
        for (Option<?> option : options()) {
            if (arguments.has(option) && !ChallengePreset.mattersToUpsampling(option)) {
                throw option.refuse("does nothing with --preset lap-task2, which compares the signals at every"
                        + " direction and simulates no listener; leave one of them out");
            }
        }
        Double distance = arguments.find(TemplateOptions.DISTANCE).orElse(null);
        List<Candidate> originals = Candidate.all(ORIGINAL, arguments.files(ORIGINAL));
        Pairs pairs = new Pairs(originals);
        Pairs.Judge<UpsamplingScore> judge =
                original -> file -> Plan.run(new UpsamplingScore.Compute(original.file(), file, distance));
        List<Plan<UpsamplingEvaluation.Row>> rows = Candidate.all(PROCESSED, arguments.files(PROCESSED)).stream()
                .map(offered -> pairs.row(offered, judge, UpsamplingEvaluation.Row::new))
                .toList();
        Plan<Outcome> plan = evaluating(
                        originals, only -> Plan.run(new UpsamplingScore.CheckOriginal(only.file(), distance)), rows)
                .map(done -> new UpsamplingEvaluation(done).outcome(detailed));
        return new Job(pairs.overview(), pairs.unused(PROCESSED), plan);
    }

    /** A fault in the only original is bad input, and not a failure of each row. */
    private static <T> Plan<List<T>> evaluating(
            List<Candidate> originals, Function<Candidate, Plan<?>> check, List<Plan<T>> rows) {
        Plan<?> first = originals.size() == 1 ? check.apply(originals.get(0)) : Plan.done(rows);
        return first.then(unused -> new ProgressSpan("evaluating", 0, 1).all(rows));
    }

    /** Each original's model listener, who hears its processed files. */
    private record ModelListeners(
            @Nullable String participant, HrtfComparison.Design design, KnownParameters known, Pairing pairing)
            implements Pairs.Judge<Evaluation.Change> {
        @Override
        public Function<NamedFile, Plan<Evaluation.Change>> against(Candidate original) {
            Plan<HrtfComparison> comparison = open(original);
            return file -> comparison.then(opened -> compare(opened, file));
        }

        /** Pairs that share an original ask for the same simulation of it, which is then made once. */
        Plan<HrtfComparison> open(Candidate original) {
            String whose = participant != null || pairing.isOneFile() ? participant : pairing.participant(original);
            Parameters parameters = known.forOne(whose, design.interpolation());
            return design.open(original.file(), parameters);
        }

        private Plan<Evaluation.Change> compare(HrtfComparison comparison, NamedFile file) {
            CompareAcoustics acoustics = new CompareAcoustics(
                    comparison.own(), file, design.model().templates().cues(), comparison.targets());
            return comparison
                    .play(file)
                    .then(heard -> Plan.run(acoustics)
                            .map(difference -> new Evaluation.Change(comparison, heard, difference)));
        }
    }
}
