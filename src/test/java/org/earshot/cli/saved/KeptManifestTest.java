package org.earshot.cli.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.earshot.cli.Cli;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.store.LocalFiles;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.RecordedCommands;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every release saved with {@code --out} can be repeated, and the repeat is judged rightly. */
class KeptManifestTest {
    @TempDir
    private Path folder;

    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @MethodSource("org.earshot.testing.KeptFiles#releases")
    void aReleasedFitIsRepeated(Path release) throws IOException {
        KeptFiles.unpack(release, folder);
        assertRepeat(folder.resolve("study/results"), Subcommand.DONE, "the same as the recorded one");
    }

    @Test
    void aReleasedPosteriorIsRepeatedWithItsDraws() throws IOException {
        assertRepeat(released("posterior"), Subcommand.DONE, "the same as the recorded one");
    }

    @Test
    void aReleasedGroupsChainsAreNotRunLongerInARepeat() throws IOException {
        Path results = released("posterior-group");
        Manifest manifest = Manifest.read(results.resolve(Manifest.FILE_NAME));
        assertThat(manifest.arguments(results, new LocalFiles(warning -> {})).values())
                .containsEntry("max_thinning", List.of("1"));
    }

    @Test
    void addedColumnsAndRowsPassOnlyWhileTheRecordedTableIsIntact() throws IOException {
        Path results = released("metrics");
        recordInstead(results, table -> table.replaceAll("(?m),[^,\n]*$", "").replaceFirst("\nS2,.*", ""));
        assertRepeat(results, Subcommand.DONE, "in every recorded digit");

        Files.writeString(results.resolve("metrics.csv"), "participant\nS1\n");
        assertRepeat(results, Subcommand.FAILED, "cannot verify metrics.csv");
        Files.delete(results.resolve("metrics.csv"));
        assertRepeat(results, Subcommand.FAILED, "cannot verify metrics.csv");
    }

    @Test
    void aChangedDigitFailsEvenIfTheRepeatOverwritesTheFolder() throws IOException {
        Path results = released("metrics");
        recordInstead(results, table -> table.replace("\nS2,66,", "\nS2,67,"));
        assertThat(run("repeat", results.toString(), "--out", results.toString()))
                .isEqualTo(Subcommand.FAILED);
        assertThat(err.toString())
                .contains("metrics.csv came out differently: row 2 had trials '67', and now has '66'");
    }

    private Path released(String command) throws IOException {
        KeptFiles.unpack(RecordedCommands.FOLDER.resolve("0.1.0.zip"), folder);
        return folder.resolve("results").resolve(command);
    }

    /** As if the release had written another table. */
    private static void recordInstead(Path results, UnaryOperator<String> change) throws IOException {
        Path table = results.resolve("metrics.csv");
        Path manifest = results.resolve(Manifest.FILE_NAME);
        String hash = Hashes.of(table);
        Files.writeString(table, change.apply(Files.readString(table)));
        Files.writeString(manifest, Files.readString(manifest).replace(hash, Hashes.of(table)));
    }

    private void assertRepeat(Path results, int status, String message) {
        assertThat(run("repeat", results.toString(), "--no-cache"))
                .as(err::toString)
                .isEqualTo(status);
        assertThat(err.toString()).contains(message);
    }

    private int run(String... words) {
        err.getBuffer().setLength(0);
        return new Cli(Subcommands.all(), new Terminal(new StringWriter(), err, false)).run(words);
    }
}
