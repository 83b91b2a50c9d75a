package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.server.http.Json;
import org.earshot.testing.KeptFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The store of every release opens whole. If this fails, mend the code or add a migration; never the fixture. */
class KeptStoreTest {
    @ParameterizedTest
    @MethodSource("org.earshot.testing.KeptFiles#releases")
    void itGivesItsOldAnswersAndCarriesOn(Path release, @TempDir Path folder) throws IOException {
        KeptFiles.unpack(release, folder);
        JsonNode answers = Json.parse(Files.readString(folder.resolve("answers.json")));
        String run = "/api/runs/" + answers.path("/api/runs").path(0).path("id").asText();
        String experiment = answers.path("/api/experiments").path(0).path("id").asText();
        assertThat(answers.path(run + "/figures")).isNotEmpty();

        try (TestServer server = TestServer.start(folder.resolve("data"))) {
            Api api = server.api();
            answers.properties()
                    .forEach(old -> assertHolds(
                            old.getKey(), api.get(old.getKey()).expect(200).json(), old.getValue()));
            assertThat(api.get(run + "/report.html").expect(200).text()).contains("S1.sofa");

            Lab lab = new Lab(api, "/api/experiments/" + experiment);
            int trials = lab.get("/trials").size();
            lab.control("resume");
            assertThat(lab.answer(1).get("/trials")).hasSize(trials + 1);
            assertThat(lab.estimates()).isNotEmpty();

            api.send("PATCH", run, "{'seed': 2}").expect(200);
            api.awaitState(run, "done");
            assertThat(api.get(run + "/results").json().path(0).path("status").asText())
                    .isEqualTo("ok");
        }
    }

    /** A later release may add fields, but may lose or change none. */
    private static void assertHolds(String place, JsonNode now, JsonNode old) {
        if (old.isObject()) {
            old.properties()
                    .forEach(field ->
                            assertHolds(place + "." + field.getKey(), now.path(field.getKey()), field.getValue()));
        } else if (old.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(old);
            for (int i = 0; i < old.size(); i++) {
                assertHolds(place + "[" + i + "]", now.path(i), old.get(i));
            }
        } else if (old.isNumber() && now.isNumber()) {
            assertThat(now.decimalValue()).as(place).isEqualByComparingTo(old.decimalValue());
        } else {
            assertThat((Object) now).as(place).isEqualTo(old);
        }
    }
}
