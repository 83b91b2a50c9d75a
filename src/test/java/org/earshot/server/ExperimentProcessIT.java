package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.earshot.testing.Heads;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Experiments on the real jar, in a process of its own. */
class ExperimentProcessIT {
    private static final String ADAPTIVE = ", 'design': 'adaptive', 'trials': 30";

    @Test
    void afterKill9ItGoesOnAtTheSameTrialAndEndsWithTheSameDigits(@TempDir Path data) {
        Lab lab;
        Lab rehearsal;
        JsonNode last;
        JsonNode open;
        try (ServerProcess first = ServerProcess.start(data)) {
            rehearsal = Lab.start(first.api(), ", 'simulate': true, 'pace': 0.05, 'trials': 5000");
            lab = Lab.start(first.api(), ADAPTIVE).answer(11);
            lab.control("trials/3/exclude");
            last = lab.next();
            open = lab.put(12, Lab.near(last)).expect(200).json().path("next");
        }
        try (ServerProcess second = ServerProcess.start(data)) {
            lab = lab.on(second.api());
            assertThat(second.api().get(lab.path() + "/next").expect(200).json())
                    .isEqualTo(open);
            lab.put(12, Lab.near(last)).expect(200);
            lab.put(12, "'azi_response': 1, 'ele_response': 1").problem(409);
            lab.answer(19);

            Lab undisturbed = Lab.start(second.api(), ADAPTIVE).answer(11);
            undisturbed.control("trials/3/exclude");
            undisturbed.answer(20);
            assertThat(lab.next().path("finished").asBoolean()).isTrue();
            assertThat(lab.estimates()).isEqualTo(undisturbed.estimates());
            assertThat(withoutTimes(lab)).isEqualTo(withoutTimes(undisturbed));

            int counted =
                    second.api().get("/api/experiments").json().at("/2/counted").asInt();
            JsonNode later = second.api()
                    .await("/api/experiments", list -> list.at("/2/counted").asInt() > counted);
            assertThat(later.at("/2/id").asText()).isEqualTo(rehearsal.id());
        }
    }

    @Test
    void thePythonExampleRunsAnExperiment(@TempDir Path data) {
        SharedData.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, "python3").canExecute()),
                "python3 on the PATH");
        try (ServerProcess server = ServerProcess.start(data, "--osc-port", 0)) {
            server.program().awaitText("OSC is on 127.0.0.1, UDP port \\d+");
            Program.Result result = Program.run(new ProcessBuilder(
                    "python3",
                    "examples/python/experiment.py",
                    server.api().url().toString(),
                    Heads.path(1).toString(),
                    "Zoë",
                    "--trials",
                    "8"));
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.err()).containsPattern("sigma_motor: [\\d.]+ \\(");
            assertThat(result.out().lines()).hasSize(9).first().asString().endsWith(",reaction_time");
            assertThat(server.api()
                            .get("/api/experiments")
                            .json()
                            .at("/0/state")
                            .asText())
                    .isEqualTo("done");
        }
    }

    private static String withoutTimes(Lab lab) {
        return lab.api().get(lab.path() + "/trials?format=csv&all=true").text().replaceAll(",[^,]+Z\n", "\n");
    }
}
