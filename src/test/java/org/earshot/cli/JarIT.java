package org.earshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar and its launcher, as a shell meets them. */
class JarIT {
    @TempDir
    Path folder;

    @Test
    void plainJavaRunsTheVectorKernelQuietly() {
        assertRunsTheVectorKernelQuietly(Program.run(Jar.PLAIN.command("info")));
    }

    @Test
    void soDoesJdk25AndTheLaunchersRehearsalSucceedsThere() {
        assertRunsTheVectorKernelQuietly(Jar.onJdk25().run("info"));
        assertThat(Jar.onJdk25().with("-Dearshot.rehearsal=true").run()).isEqualTo(new Program.Result(0, "", ""));
    }

    @Test
    void helpAndMetricsStartNoActors() {
        Jar logging = Jar.PLAIN.with("-Xlog:class+load");
        assertThat(logging.run("--help").out())
                .contains("org.earshot.cli.terminal.Help")
                .doesNotContain("akka.");
        assertThat(logging.run("metrics", SharedData.trials()).out())
                .contains("P0043")
                .doesNotContain("akka.actor.ActorSystemImpl");
    }

    @Test
    void aReaderThatStopsEarlyCausesNoComplaint() throws Exception {
        Process process = Jar.PLAIN.command("cues", SharedData.hrtf("P0043")).start();
        assertThat(process.getInputStream().read()).isPositive();
        process.getInputStream().close();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theLauncherWorksThroughALinkOnAPathWithSpaces() throws IOException {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "a POSIX shell");
        Path home = Files.createDirectories(folder.resolve("my tools/earshot 1"));
        Files.copy(Path.of("earshot"), home.resolve("earshot"));
        Files.createSymbolicLink(home.resolve("earshot.jar"), Jar.FILE);
        Files.writeString(home.resolve("application.conf"), "earshot.cache.size = 0");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/earshot 1/earshot"));
        ProcessBuilder command = new ProcessBuilder("/bin/sh", link.toString(), "info", "--format", "csv");
        command.environment().put("EARSHOT_OPTS", "-XX:ActiveProcessorCount=3 -XX:+UseSerialGC");

        Program.Result result = Program.run(command);
        assertRunsTheVectorKernelQuietly(result);
        assertThat(result.out().lines()).contains("cores,3", "cache,off");
        assertThat(List.of(home.toFile().list())).hasSize(4).anyMatch(name -> name.endsWith(".jsa"));
    }

    private static void assertRunsTheVectorKernelQuietly(Program.Result result) {
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(result.out()).containsPattern("kernel\\W+vector");
    }
}
