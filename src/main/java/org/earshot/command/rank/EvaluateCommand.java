package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.formats.Phrases;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.report.Highlights;
import org.earshot.study.CompareAcoustics;
import org.earshot.study.ProgressSpan;
import org.earshot.table.Table;
import org.earshot.work.Failure;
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
        return RankHighlights.ofEvaluate(outcome);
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
        Arguments arguments = ChallengePreset.applied(given);
        ModelOptions model = ModelOptions.read(arguments, workspace);
        HrtfComparison.Design design = HrtfComparison.Design.of(
                arguments, model, TargetOptions.read(arguments, workspace, TARGETS, arguments.get(REPETITIONS)));
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        List<Candidate> originals = Candidate.all(ORIGINAL, arguments.files(ORIGINAL));
        List<Candidate> processed = Candidate.all(PROCESSED, arguments.files(PROCESSED));
        Pairs pairs = new Pairs(arguments, design, known, new Pairing(originals));
        List<Plan<Evaluation.Row>> rows = processed.stream().map(pairs::row).toList();
        List<String> warnings = new ArrayList<>(ChallengePreset.warnings(given));
        warnings.addAll(known.warnings());
        warnings.addAll(pairs.unused(originals));
        // A fault in the only original is bad input, and not a failure of each row.
        Plan<?> first = originals.size() == 1 ? pairs.audition(originals.get(0)) : Plan.done(rows);
        Plan<Outcome> plan = first.then(unused -> new ProgressSpan("evaluating", 0, 1).all(rows))
                .map(done -> new Evaluation(design, given.has(ChallengePreset.PRESET), done).outcome(detailed));
        return new Job(pairs.overview(), warnings, plan);
    }

    /** Lays out the work for each processed file, and remembers which originals that needs. */
    private static final class Pairs {
        private final @Nullable String participant;
        private final HrtfComparison.Design design;
        private final KnownParameters known;
        private final Pairing pairing;

        private record Pair(String original, String processed, String problem) {}

        private final List<Pair> found = new ArrayList<>();

        Pairs(Arguments arguments, HrtfComparison.Design design, KnownParameters known, Pairing pairing) {
            this.participant = arguments.find(PARTICIPANT).orElse(null);
            this.design = design;
            this.known = known;
            this.pairing = pairing;
        }

        Plan<Evaluation.Row> row(Candidate offered) {
            String name = "";
            try {
                Candidate original = pairing.originalOf(offered);

                name = original.name();
                Plan<HrtfComparison> audition = audition(original);
                found.add(new Pair(name, offered.beside(original).name(), ""));
                return offered.beside(original)
                        .attempt(file -> audition.then(opened -> compare(opened, file)))
                        .map(attempt -> new Evaluation.Row(original.name(), attempt));
            } catch (InputException e) {
                found.add(new Pair(name, offered.name(), e.getMessage()));
                return Plan.done(new Evaluation.Row(name, new Attempt<>(offered, null, Failure.of(e))));
            }
        }

        /** Pairs that share an original ask for the same simulation of it, which is then made once. */
        Plan<HrtfComparison> audition(Candidate original) {
            String whose = participant != null || pairing.isOneFile() ? participant : pairing.participant(original);
            Parameters parameters = known.forOne(whose, design.interpolation());
            return design.open(original.file(), parameters);
        }

        Table overview() {
            return Table.of("pairs", found)
                    .text("original", Pair::original)
                    .text("processed", Pair::processed)
                    .text("problem", Pair::problem)
                    .build();
        }

        List<String> unused(List<Candidate> originals) {
            Set<String> used = found.stream().map(Pair::original).collect(Collectors.toSet());
            List<String> names = originals.stream()
                    .filter(original -> !used.contains(original.name()))
                    .map(Candidate::name)
                    .toList();
            if (names.size() == originals.size()) {
                throw PROCESSED.refuse("has no file with the name or the id of an original, such as " + names.get(0)
                        + "; give each pair the same name, or use patterns with {participant} for both");
            }
            return names.isEmpty()
                    ? List.of()
                    : List.of("nothing was processed from " + Phrases.counted(names.size(), "original") + ": "
                            + Phrases.list(names));
        }

        private Plan<Evaluation.Change> compare(HrtfComparison audition, NamedFile file) {
            CompareAcoustics acoustics = new CompareAcoustics(
                    audition.own(), file, design.model().templates().cues(), audition.targets());
            return audition.play(file)
                    .then(heard ->
                            Plan.run(acoustics).map(difference -> new Evaluation.Change(audition, heard, difference)));
        }
    }
}
