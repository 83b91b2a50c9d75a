package org.earshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same digits everywhere, on the real listeners, from the built jar in a heap of 1 GB. */
class FitIT {
    private static List<String> allFits;

    @TempDir
    Path folder;

    @BeforeAll
    static void fitEveryone() {
        allFits = table(Program.run(fit(Jar.DEFAULT, "--no-cache", "--threads", 2, "--interpolation", "all")));
    }

    private static ProcessBuilder fit(Jar jar, Object... flags) {
        Stream<Object> inputs = Stream.of("fit", SharedData.trials(), "--hrtf", SharedData.hrtfs(), "--format", "csv");
        return jar.command(Stream.concat(inputs, Stream.of(flags)).toArray());
    }

    private static List<String> table(Program.Result result) {
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err().lines()).allMatch(line -> line.matches("(warning: P\\d+|progress).*"));
        return result.out().lines().toList();
    }

    private static void assertRowsAreAmongAllFits(int rows, ProcessBuilder fit) {
        assertThat(table(Program.run(fit))).hasSize(1 + rows).isSubsetOf(allFits);
    }

    @Test
    void sixListenersUnderFourInterpolationsGiveTwentyFourRows() {
        assertThat(allFits).hasSize(25).doesNotHaveDuplicates();
    }

    @Test
    void oneThreadGivesTheSameRowsWithNobodyElseInTheTable() {
        assertRowsAreAmongAllFits(
                4, fit(Jar.DEFAULT, "--no-cache", "--threads", 1, "--participant", "P0043", "--interpolation", "all"));
    }

    @Test
    void theScalarKernelGivesTheSameRow() {
        assertRowsAreAmongAllFits(1, fit(Jar.DEFAULT, "--no-cache", "--kernel", "scalar", "--participant", "P0043"));
    }

    @Test
    void jdk25GivesTheSameRows() {
        assertRowsAreAmongAllFits(
                4, fit(Jar.onJdk25(), "--no-cache", "--participant", "P0043", "--interpolation", "all"));
    }

    @Test
    void aCacheChangesNoDigitWhetherWholeOrDamaged() throws IOException {
        Jar cached = Jar.DEFAULT.with("-Dearshot.cache.folder=" + folder);
        assertRowsAreAmongAllFits(1, fit(cached, "--participant", "P0043"));
        assertRowsAreAmongAllFits(1, fit(cached, "--participant", "P0043"));
        List<Path> entries = filesIn(folder);
        assertThat(entries).as("cues, template and fit").hasSizeGreaterThanOrEqualTo(3);
        for (Path entry : entries) {
            byte[] bytes = Files.readAllBytes(entry);
            bytes[bytes.length / 2] ^= 0x10;
            Files.write(entry, bytes);
        }
        assertRowsAreAmongAllFits(1, fit(cached, "--participant", "P0043"));
    }

    @Test
    void ctrlCLeavesNoHalfWrittenFile() {
        Path cache = folder.resolve("cache");
        Path out = folder.resolve("out");
        Jar cached = Jar.DEFAULT.with("-Dearshot.cache.folder=" + cache);
        try (Program fitting =
                Program.start(fit(cached, "--interpolation", "all", "--precision", 0.01, "--out", out))) {
            Program.await(() -> !filesIn(cache).isEmpty(), () -> "the work to begin: " + fitting.said());
            // What a shell starts in the background ignores SIGINT, so SIGTERM follows; Java treats both alike.
            fitting.signal("INT");
            fitting.signal("TERM");

            Program.Result result = fitting.awaitEnd();
            assertThat(result.status()).isIn(130, 143);
            assertThat(result.out() + result.err()).isEmpty();
        }
        assertThat(filesIn(out)).isEmpty();
        assertThat(filesIn(cache)).allMatch(file -> file.toString().endsWith(".entry"));
    }

    private static List<Path> filesIn(Path folder) {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .map(folder::resolve)
                .toList();
    }
}
