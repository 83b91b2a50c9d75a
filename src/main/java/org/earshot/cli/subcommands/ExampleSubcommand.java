package org.earshot.cli.subcommands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.cli.terminal.Flags;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.output.TableWriter;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.store.FileProblems;

/** {@code earshot example}: writes the made-up study that the tutorial works on. */
final class ExampleSubcommand implements Subcommand {
    private static final Option<String> FOLDER =
            Option.text("folder", "A new or empty folder for the files.").with(Trait.POSITIONAL, Trait.REQUIRED);

    /** Each has pointing habits, as real listeners do, and the last one sometimes slips. */
    private static final List<String> TRUTH = List.of(
            "participant,sigma_spectral,sigma_prior,sigma_motor,lapse,gain_lateral,gain_elevation,pull_median",
            "S1,4,30,8,0,1.1,0.9,60",
            "S2,6,45,12,0,1.4,0.7,150",
            "S3,8,25,10,0.1,1.2,0.8,100");

    private static final int REPETITIONS = 6;

    @Override
    public String name() {
        return "example";
    }

    @Override
    public String summary() {
        return "Write a made-up study to try Earshot on: HRTFs, trials and the true parameters.";
    }

    @Override
    public String example() {
        return "earshot example study/";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FOLDER);
    }

    @Override
    public int run(Invocation invocation) {
        String typed = invocation.arguments().get(FOLDER);
        if (typed.isBlank()) {
            throw FOLDER.refuse("takes a folder, not an empty name");
        }
        Path folder = FileProblems.path(typed);
        try {
            write(emptyFolder(folder).toAbsolutePath(), invocation);
        } catch (IOException e) {
            throw new InputException("cannot write to " + folder + ": " + FileProblems.reason(e));
        }
        invocation
                .terminal()
                .note("Wrote trials.csv, hrtfs/ and truth.csv to " + folder + ". All are synthetic. In that folder,"
                        + " try: earshot fit trials.csv --hrtf hrtfs/ --preset full");
        return DONE;
    }

    private static Path emptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Files.createDirectories(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isPresent()) {
                throw new InputException(folder + " has files in it already; name a new or empty folder");
            }
        }
        return folder;
    }

    private static void write(Path folder, Invocation invocation) throws IOException {
        Path truth = Files.write(folder.resolve("truth.csv"), TRUTH);
        Path hrtfs = Files.createDirectory(folder.resolve("hrtfs"));
        List<String> trials = new ArrayList<>();
        for (int number = 1; number < TRUTH.size(); number++) {
            String participant = "S" + number;
            Path hrtf = hrtfs.resolve(participant + ".sofa");
            SofaWriter.write(hrtf, SyntheticHead.of(number));
            int header = trials.isEmpty() ? 0 : 1;
            simulate(participant, hrtf, truth, invocation).lines().skip(header).forEach(trials::add);
        }
        Files.write(folder.resolve("trials.csv"), trials);
    }

    /** What {@code earshot simulate} prints as CSV. */
    private static String simulate(String participant, Path hrtf, Path truth, Invocation invocation) {
        RunSubcommand simulate = new RunSubcommand(new SimulateCommand());
        List<String> words = List.of(
                hrtf.toString(),
                "--participant=" + participant,
                "--parameters=" + truth,
                "--decision=sample",
                "--repetitions=" + REPETITIONS);
        Arguments arguments =
                new Flags(simulate).parse(words, invocation.files()).orElseThrow();
        return TableWriter.toString(
                new LocalRunner()
                        .run(simulate.command(), arguments, false, invocation)
                        .main(),
                TableWriter.Format.CSV);
    }
}
