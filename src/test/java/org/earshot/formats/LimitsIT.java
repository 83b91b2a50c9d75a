package org.earshot.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.formats.sofa.SofaSketch;
import org.earshot.formats.trials.TrialTableTest;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit, or past the memory, is refused with its remedy, and the heap never runs out. */
class LimitsIT {
    @TempDir
    Path folder;

    private static void assertRefused(String heap, String command, Path file, String message) {
        Program.Result result =
                Jar.DEFAULT.with("-Xmx" + heap, "-XX:+ExitOnOutOfMemoryError").run(command, file, "--no-cache");
        assertThat(result.err()).contains("error: " + file.getFileName(), message);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aSmallFileThatClaimsToBeHuge() throws IOException {
        Path file = Files.write(folder.resolve("claims.sofa"), SofaSketch.fixture("claims-within-limits"));
        assertRefused("256m", "cues", file, "does not hold its values");
    }

    @Test
    void aFilePastTheLimit() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(InputLimits.FILE_BYTES + 1);
        }
        assertRefused("256m", "metrics", file, "the limit is 1,024 MB");
    }

    @Test
    void moreTrialsThanTheHeapHoldsAreRefusedBeforeAllAreRead() throws IOException {
        Path file = folder.resolve("many.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    TrialTableTest.HEADER + "P1,90,0,80,5\n".repeat(400_000) + "P1,90,0,80,5,a,row,that,is,too,long\n");
        }
        assertRefused("64m", "metrics", file, "EARSHOT_OPTS=-Xmx");
    }
}
