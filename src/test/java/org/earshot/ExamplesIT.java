package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.api.Earshot;
import org.earshot.api.Options;
import org.earshot.api.Result;
import org.earshot.server.TestServer;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.earshot.testing.SmallStudy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One listener, fitted from the terminal, Java, Python and Octave. */
class ExamplesIT {
    @TempDir
    static Path folder;

    private static SmallStudy study;
    private static TestServer server;
    private static Result fit;

    @BeforeAll
    static void fitInJava() throws Exception {
        study = SmallStudy.in(folder.resolve("it's a study"));
        server = TestServer.start(folder.resolve("data"));
        try (Earshot earshot = Earshot.start(2, false)) {
            fit = earshot.fit(Options.of("trials", study.trials()).with("hrtf", study.hrtf()))
                    .await();
        }
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void javaGivesTheTerminalsTable() {
        assertThat(Jar.DEFAULT
                        .run("fit", study.trials(), "--hrtf", study.hrtf(), "--format", "csv")
                        .out())
                .isEqualTo(fit.csv());
    }

    @Test
    void pythonFitsThroughTheServer() {
        Program.Result result = python("fit.py", "trials.csv", study.hrtf());
        assertThat(result.status()).as(result.err()).isZero();
        assertIsTheFit(result.out().lines().toList().get(1));
    }

    @Test
    void pythonPassesTheServersComplaintOn() throws IOException {
        Files.writeString(study.folder().resolve("empty.sofa"), "");
        Program.Result result = python("fit.py", "trials.csv", "empty.sofa");
        assertThat(result.status()).isOne();
        assertThat(result.err()).startsWith("error: empty.sofa").hasLineCount(1);
    }

    @Test
    void pythonScoresHrtfsAndLeavesNothingOnTheServer() {
        Program.Result result = python("score.py", study.hrtf(), SharedData.hrtf("P0006"), study.hrtf());
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .endsWith("best: " + study.hrtf() + "\n")
                .containsPattern("P0006\\S+ +5\\.9686 +51\\.4708 +1\\.4087 +True +[1-9]");
        assertThat(server.api().get("api/files").text()).contains("P0043").doesNotContain("checkpoints/");
    }

    @Test
    void octaveGivesTheSameFit() {
        SharedData.require(Program.runs("octave-cli", "--version"), "Octave");
        String script = "f = earshot_fit(getenv('TRIALS'), 'hrtfs', 'seed', 1, 'joint', false, 'cues', 'amplitude');"
                + " printf('%s %.10g %.10g %.10g %.10g %s', f.participant, f.sigma_spectral, f.sigma_prior,"
                + " f.sigma_motor, f.nll, f.status)";
        ProcessBuilder octave =
                study.command("octave-cli", "--norc", "--no-history", "--path", example("matlab"), "--eval", script);
        octave.environment().put("EARSHOT", Program.launcher());
        octave.environment().put("TRIALS", study.trials().toString());
        Program.Result result = Program.run(octave);
        assertThat(result.status()).as(result.err()).isZero();
        assertIsTheFit(result.out());
    }

    private static void assertIsTheFit(String row) {
        List<String> cells = List.of(row.strip().split(" +"));
        assertThat(cells).startsWith(SmallStudy.PARTICIPANT).endsWith("ok");
        assertThat(cells.subList(1, 5))
                .map(Double::valueOf)
                .isEqualTo(Stream.of("sigma_spectral", "sigma_prior", "sigma_motor", "nll")
                        .map(column -> Double.valueOf(fit.text(0, column)))
                        .toList());
    }

    private static Program.Result python(String script, Object... arguments) {
        // The system's pandas is not seen by another Python that comes first on the PATH.
        Optional<String> python = Stream.of("python3", "/usr/bin/python3")
                .filter(candidate -> Program.runs(candidate, "-c", "import pandas"))
                .findFirst();
        SharedData.require(python.isPresent(), "Python with pandas");
        Stream<Object> start = Stream.of(python.orElseThrow(), example("python/" + script), "--server", server.url());
        return Program.run(study.command(
                Stream.concat(start, Stream.of(arguments)).map(String::valueOf).toArray(String[]::new)));
    }

    private static String example(String path) {
        return Path.of("examples", path).toAbsolutePath().toString();
    }
}
