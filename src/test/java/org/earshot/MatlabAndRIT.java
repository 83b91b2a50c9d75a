package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.earshot.server.Lab;
import org.earshot.server.TestServer;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The functions of examples/matlab, in Octave, and that of examples/r. */
class MatlabAndRIT {
    /** Each listener is off by the same angle in every trial, and the second has no trial near the median plane. */
    private static final String TRIALS = """
            participant,azi_target,ele_target,azi_response,ele_response
            007,0,0,10,0
            007,10,0,20,0
            =Zoë,80,0,85,0
            =Zoë,-80,0,-85,0
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTrials() throws IOException {
        Files.writeString(folder.resolve("it's $HOME.csv"), TRIALS);
    }

    @Test
    void octaveRunsACommandAndPassesItsComplaintOn() {
        Program.Result result = octave(Map.of(), """
                rows = earshot_run('metrics', 'it''s $HOME.csv', 'by', {'participant'}, 'no_cache', true, 'seed', 2);
                printf('%s %g %d|', rows(1).participant, rows(1).angular_error, isnan(rows(1).polar_error));
                printf('%s %g %d|', rows(2).participant, rows(2).angular_error, isnan(rows(2).polar_error));
                try, earshot_run('metrics', {'absent.csv'}); catch fault, disp(fault.message); end
                """);
        assertThat(result.out())
                .as(result.err())
                .startsWith("007 10 0|=Zoë 5 1|")
                .contains("absent.csv, but there is no");
    }

    @Test
    void rRunsACommandOnADataFrameAndPassesItsComplaintOn() {
        SharedData.require(Program.runs("Rscript", "--version"), "R");
        String script = """
                source(Sys.getenv("FUNCTION"))
                trials <- read.csv("it's $HOME.csv", colClasses = c(participant = "character"))
                rows <- earshot_run("metrics", trials, no_cache = TRUE, seed = 100000)
                cat(paste(rows$participant, rows$angular_error + 0, is.na(rows$polar_error)), "", sep = "|")
                cat(tryCatch(earshot_run("metrics", "it's $HOME.csv", participant = "P9"), error = conditionMessage))
                """;
        Map<String, String> variables = Map.of("FUNCTION", checkout("examples/r/earshot_run.R"));
        Program.Result result = run(variables, "Rscript", "--vanilla", "-e", script.replace('\n', ';'));
        assertThat(result.out())
                .as(result.err())
                .startsWith("007 10 FALSE|=Zoë 5 TRUE|")
                .contains("status 2", "P9");
    }

    /** The library path is changed once Octave runs, to one with a libcurl that cannot be loaded. */
    @Test
    void anExperimentRunsBesideMatlabsOwnLibcurlAndShowsCurlsMessage() throws IOException {
        Files.writeString(folder.resolve("libcurl.so.4"), "not a library");
        try (TestServer server = TestServer.start(folder.resolve("data"))) {
            Lab lab = Lab.start(server.api(), ", 'grid': 150, 'trials': 3");
            Program.Result result =
                    octave(Map.of("EXPERIMENT", server.url().resolve(lab.path()).toString()), """
                    setenv('LD_LIBRARY_PATH', pwd);
                    [broken, ~] = system('curl --version 2>&1');
                    estimates = earshot_experiment(getenv('EXPERIMENT'), @(az, el) [az + 5, el]);
                    printf('%d %s|', broken > 0, estimates(1).parameter);
                    try, earshot_experiment('htp://127.0.0.1/', @(az, el) [az, el]); catch fault, disp(fault.message); end
                    """);
            assertThat(result.out()).as(result.err()).startsWith("1 sigma_").contains("htp\" not supported");
        }
    }

    private Program.Result octave(Map<String, String> variables, String script) {
        SharedData.require(Program.runs("octave-cli", "--version"), "Octave");
        return run(
                variables,
                "octave-cli",
                "--norc",
                "--no-history",
                "--path",
                checkout("examples/matlab"),
                "--eval",
                script);
    }

    private Program.Result run(Map<String, String> variables, String... words) {
        ProcessBuilder program = new ProcessBuilder(words).directory(folder.toFile());
        program.environment().putAll(variables);
        program.environment().put("EARSHOT", Program.launcher());
        program.environment().put("LC_ALL", "C.UTF-8");
        return Program.run(program);
    }

    private static String checkout(String path) {
        return Path.of(path).toAbsolutePath().toString();
    }
}
