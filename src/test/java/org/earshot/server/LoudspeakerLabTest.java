package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lab with a ring of loudspeakers and a table of cues in place of an HRTF. */
class LoudspeakerLabTest {
    @Test
    void aTableOfCuesServesAnExperimentAndARunOnItsExport(@TempDir Path data) {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String ears = "'hrtf': " + upload(api, "ring.csv", Heads.ringOfCues(8)) + ", 'responses': 'targets'";
            JsonNode started = api.send(
                            "POST",
                            "/api/experiments",
                            "{" + ears + ", 'participant': 'P1', 'targets': 'measured', 'trials': 8}")
                    .expect(201)
                    .json();
            Lab lab = new Lab(api, "/api/experiments/" + started.path("id").asText());
            for (int trial = 1; trial <= 8; trial++) {
                String correct = "'azi_response': " + lab.next().path("azi_target");
                assertThat(lab.put(trial, correct + ", 'ele_response': 40").problem(400))
                        .contains("8 possible responses");
                lab.put(trial, correct + ", 'ele_response': 3").expect(200);
            }

            String trials = upload(
                    api,
                    "trials.csv",
                    api.get(lab.path() + "/trials?format=csv").text());
            String run = api.start("{'kind': 'likelihood', 'trials': " + trials + ", " + ears
                    + ", 'sigma_spectral': 0.1, 'kappa_motor': 1000, 'lapse': 0.4}");
            api.awaitState(run, "done");
            assertThat(api.get(run + "/results").json().at("/0/nll").asDouble())
                    .isCloseTo(-8 * Math.log(0.6 + 0.4 / 8), within(0.01));
        }
    }

    private static String upload(Api api, String name, String text) {
        return api.upload(name, text.getBytes(StandardCharsets.UTF_8))
                .json()
                .get("id")
                .toString();
    }
}
