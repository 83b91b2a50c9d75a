package org.earshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.cli.subcommands.InfoSubcommand;
import org.earshot.cli.subcommands.RepeatSubcommand;
import org.earshot.cli.subcommands.RunSubcommand;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Flags;
import org.earshot.cli.terminal.ProgressLine;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.store.LocalFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    private static final List<Subcommand> SUBCOMMANDS = List.of(
            new RunSubcommand(new ListingCommand()),
            new RepeatSubcommand(name -> Optional.of(new ListingCommand())),
            new InfoSubcommand());
    private static final String LISTING = "listing @/trials.csv --hrtf @/db --format csv";

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    @TempDir
    Path temporary;

    private Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        folder = temporary.resolve("my study");
        for (String name : List.of("trials.csv", "db/P2/b.SOFA", "db/P1/deep/a.sofa", "db/P1/._a.sofa", "db/x.txt")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    /** "@" stands for the study's folder. */
    private String[] words(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray(String[]::new);
    }

    private int run(String line) {
        out = new StringWriter();
        err = new StringWriter();
        return new Cli(SUBCOMMANDS, new Terminal(out, err, false)).run(words(line));
    }

    @Test
    void printsTheTableAndKeepsWarningsApart() {
        assertThat(run(LISTING + " --lateral-bias -3 --prior uniform")).isZero();
        assertThat(out.toString().lines())
                .containsExactly("file,participant,searched,bias", "a.sofa,,true,-3", "b.SOFA,,true,-3");
        assertThat(err.toString().lines()).containsExactly("warning: early", "warning: late");
    }

    @Test
    void takesPatternsAndTheFilesThatAShellExpanded() {
        run("listing @/trials.csv --hrtf @/db/{participant}/**/*.sofa --format csv");
        assertThat(out.toString().lines().skip(1)).containsExactly("a.sofa,P1,true,0");
        run("listing --hrtf @/db/P2/b.SOFA @/db/P1/deep/a.sofa @/trials.csv --format=csv");
        assertThat(out.toString().lines().skip(1)).containsExactly("b.SOFA,,false,0", "a.sofa,,false,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lsiting | did you mean 'listing'?",
                "--threads 2 | a command must come before",
                "listing | TRIALS is missing",
                "listing @/trials.csv | --hrtf is missing",
                "listing @/trials.csv --hrtf | --hrtf needs a value",
                "listing @/nothing.csv --hrtf @/db | no such file",
                "listing @/db --hrtf @/db | is a folder",
                "listing @/trials.csv --hrtf @/db/*.wav | none matches",
                "listing @/trials.csv --hrtf @/nowhere/*.sofa | no such folder",
                LISTING + " --lateral_bias 3 | did you mean '--lateral-bias'?",
                LISTING + " --lateral-bias 1,5 | with a decimal point",
                LISTING + " --threads 1 --threads 2 | takes one value",
                LISTING + " --threads 0 | from 1 to",
                LISTING + " --prior flat | it also takes uniform",
                LISTING + " extra | one argument too many",
                LISTING + " --out @/trials.csv | a file is in the way",
                "repeat @/trials.csv | is not a manifest",
                "repeat @/db | no such file",
            })
    void badUsageGetsOneMessageAndStatusTwo(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(message);
    }

    @Test
    void failedListenersGiveStatusOneAndCannotDriveTheScreen() {
        assertThat(run(LISTING + " --some-fail")).isEqualTo(1);
        assertThat(out.toString()).contains("a.sofa");
        assertThat(err.toString()).contains("error: P2: no?[2J HRTF");
    }

    @ParameterizedTest
    @CsvSource({"input, 2", "internal, 1"})
    void aFailedRunGivesItsReason(String kind, int status) {
        assertThat(run(LISTING + " --fail " + kind)).isEqualTo(status);
        assertThat(err.toString().lines()).containsExactly("warning: early", "error: it failed");
    }

    @Test
    void helpNeedsNoOtherArgument() {
        assertThat(run("listing --help")).isZero();
        assertThat(out.toString())
                .contains("earshot listing TRIALS --hrtf PATH [OPTIONS]", "--lateral-bias X", "100% of ${cases}")
                .contains("earshot listing trials.csv --hrtf hrtfs");
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("List the HRTFs.", "repeat", "info");
    }

    @Test
    void onlyTheLastPositionalListTakesManyWords() {
        Subcommand two = new RunSubcommand(new ListingCommand() {
            @Override
            public List<Option<?>> options() {
                return Stream.of("original", "processed")
                        .<Option<?>>map(name -> Option.file(name, FileKind.HRTF, "Files.")
                                .with(Option.Trait.POSITIONAL, Option.Trait.MANY))
                        .toList();
            }
        });
        Arguments arguments = new Flags(two)
                .parse(List.of(words("@/db/P1 @/db @/db/P2")), new LocalFiles(warning -> {}))
                .orElseThrow();
        assertThat(arguments.files().get("original")).hasSize(1);
        assertThat(arguments.files().get("processed")).hasSize(3);
    }

    @Test
    void everyRealCommandHasHelpWithAnExample() {
        for (Subcommand subcommand : Subcommands.all()) {
            assertThat(new Flags(subcommand).help()).contains("Example:", "earshot " + subcommand.name());
        }
    }

    @Test
    void aRunRepeatsFromItsManifestAfterTheStudyHasMoved() throws IOException {
        assertThat(run(LISTING + " --lateral-bias 2 --out @/results")).isZero();
        String table = out.toString();
        assertThat(folder.resolve("results/trials.csv")).hasContent(table);
        assertThat(folder.resolve("results/report.html")).content().contains("--lateral-bias", "early", "late");
        assertThat(folder.resolve("results").toFile().list())
                .containsOnly("trials.csv", "draws.nc", "report.html", "manifest.json");

        folder = Files.move(folder, temporary.resolve("moved"));
        assertThat(run("repeat @/results --format csv")).isZero();
        assertThat(out.toString()).isEqualTo(table);

        Path manifest = folder.resolve("results/manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"2\"", "\"3\""));
        assertThat(run("repeat @/results")).isEqualTo(1);
        assertThat(err.toString()).contains("trials.csv came out differently");

        Files.writeString(folder.resolve("trials.csv"), "edited");
        assertThat(run("repeat @/results")).isEqualTo(2);
        assertThat(err.toString()).contains("has changed since the run");
    }

    @Test
    void writesNothingOutsideTheFolder() {
        assertThat(run(LISTING + " --out @/results --attach ../stray")).isEqualTo(2);
        assertThat(folder.resolve("stray")).doesNotExist();
    }

    @Test
    void neverOverwritesAnInputButStillPrintsTheResult() {
        assertThat(run(LISTING + " --out @")).isEqualTo(2);
        assertThat(folder.resolve("trials.csv")).hasContent("trials.csv");
        assertThat(out.toString()).contains("a.sofa");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0", "No space left on device, 2"})
    void aClosedPipeIsNoErrorButAFullDiskIs(String fault, int status) {
        Writer broken = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                throw new IOException(fault);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        assertThat(new Cli(SUBCOMMANDS, new Terminal(broken, err, false)).run(words(LISTING)))
                .isEqualTo(status);
    }

    @Test
    void theProgressBarGivesWayToWarningsAndLeavesNoTrace() {
        Terminal terminal = new Terminal(out, err, true);
        String bar = "[############------------] 50%, 12 of 24 done, 3 min left";
        String wipe = " ".repeat(bar.length()) + "\r";
        try (ProgressLine line = terminal.progress()) {
            line.show(new RunProgressed("", 0.5, 12, 24, 0, Duration.ofSeconds(170), false));
            terminal.warn("careful");
        }
        assertThat(err.toString())
                .isEqualTo(bar + "\r" + wipe + "warning: careful" + System.lineSeparator() + bar + "\r" + wipe);
    }
}
