package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.earshot.server.http.Json;
import org.earshot.store.ResultStore;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.RecordedCommands;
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
            assertOldAnswers(api, answers);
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

    static List<Path> recordings() throws IOException {
        return RecordedCommands.releases(".zip");
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void itKeepsItsFiguresAndItsExperimentsGoOnToTheSameEstimates(Path release, @TempDir Path folder)
            throws IOException {
        KeptFiles.unpack(release, folder);
        JsonNode continued = Json.parse(Files.readString(folder.resolve("continued.json")));
        assertThat(continued.findValues("median")).isNotEmpty();
        try (TestServer server = TestServer.start(folder.resolve("data"))) {
            assertOldAnswers(server.api(), Json.parse(Files.readString(folder.resolve("answers.json"))));
            assertHolds("continued", Lab.continueAll(server.api()), continued);
        }
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void itsFitsGiveTheOldTablesAndNoneIsComputedAgain(Path release, @TempDir Path folder) throws IOException {
        RecordedCommands recorded = RecordedCommands.unpack(release, folder);
        List<String> computed = new CopyOnWriteArrayList<>();
        List<String> faults = new ArrayList<>();
        try (TestServer server = TestServer.start(folder.resolve("data"), 2, fits -> new Watched(fits, computed))) {
            String url = server.url().toString();
            for (RecordedCommands.Line line : recorded.lines()) {
                if (line.storesFits()) {
                    faults.addAll(recorded.changes(line, "--server", url));
                    if (!computed.isEmpty()) {
                        faults.add(line.name() + " computed " + computed.size() + " again; see Records.key");
                        computed.clear();
                    }
                }
            }
            assertThat(faults).isEmpty();

            recorded.print("likelihood @trials.csv --hrtf @ --participant S1 --grid 150 --samples 7", "--server", url);
            assertThat(computed).as("what is new is computed").hasSize(1);
        }
    }

    /** Notes the key of each result that was computed. */
    private record Watched(ResultStore fits, List<String> computed) implements ResultStore {
        @Override
        public Optional<byte[]> find(String key) {
            return fits.find(key);
        }

        @Override
        public void save(String key, byte[] result) {
            computed.add(key);
            fits.save(key, result);
        }
    }

    private static void assertOldAnswers(Api api, JsonNode answers) {
        answers.properties()
                .forEach(old -> assertHolds(
                        old.getKey(), api.get(old.getKey()).expect(200).json(), old.getValue()));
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
