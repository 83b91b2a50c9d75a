package org.earshot.cli.subcommands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.cli.Cli;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.testing.KeptFiles;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manifest of every release can be repeated. A better method may change the digits, and must then say so. */
class KeptManifestTest {
    @ParameterizedTest
    @MethodSource("org.earshot.testing.KeptFiles#releases")
    void itIsRepeatedAndJudgedRightly(Path release, @TempDir Path folder) throws IOException {
        KeptFiles.unpack(release, folder);
        Path results = folder.resolve("study/results");
        Path recorded = results.resolve("fits.csv");
        assertThat(Manifest.read(results.resolve(Manifest.FILE_NAME)).results())
                .containsEntry("fits.csv", Hashes.of(recorded));

        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(Subcommands.all(), new Terminal(out, err, false))
                .run("repeat", results.toString(), "--format", "csv", "--no-cache");

        assertThat(out.toString()).as(err.toString()).contains("\nS1,SHMAX,33,", ",S1.sofa,ok,");
        boolean same = out.toString().equals(Files.readString(recorded));
        assertThat(status).isEqualTo(same ? Subcommand.DONE : Subcommand.FAILED);
        assertThat(err.toString()).contains(same ? "the same as the recorded one" : "came out differently");
    }
}
