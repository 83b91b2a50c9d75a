package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.testing.StoredBytes.alter;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.earshot.server.Api;
import org.earshot.server.TestServer;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.SharedData;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code KeptStoreTest} shows that the same store keeps its fit and its warnings while its HRTF is an ordinary one. */
class ConjugateUploadsTest {
    @ParameterizedTest
    @CsvSource({"true, is wrong", "false, could not be checked"})
    void aRunOfTheFirstReleaseThatMisreadItsHrtfKeepsItsTableButWarnsAndLosesItsFit(
            boolean readable, String verdict, @TempDir Path folder) throws IOException, SQLException {
        Path conjugate = SharedData.path("inputs/more/warn-conjugate-spectra.sofa");
        KeptFiles.unpack(KeptFiles.FOLDER.resolve("0.1.0.zip"), folder);
        Path data = folder.resolve("data");
        String hash = Hashes.of(conjugate);
        if (readable) {
            Files.copy(conjugate, data.resolve("files").resolve(hash));
        }
        alter(data, "UPDATE files SET sha256 = '" + hash + "' WHERE kind = 'hrtf'");

        for (int start = 0; start < 2; start++) {
            try (TestServer server = TestServer.start(data)) {
                Api api = server.api();
                String run = "/api/runs/"
                        + api.get("/api/runs").json().path(0).path("id").asText();
                assertThat(api.get(run).json().path("warnings"))
                        .map(JsonNode::asText)
                        .filteredOn(warning -> warning.contains("ITD reversed"))
                        .singleElement()
                        .asString()
                        .contains("S1.sofa", verdict, "start the same run again");
                assertThat(api.get(run + "/report.html").expect(200).text()).contains("ITD reversed");
                assertThat(api.get(run + "/results").expect(200).json()).hasSize(1);
                String key =
                        api.get(run + "/fitters").json().path(0).path("key").asText();
                JsonNode fitter = api.get(run + "/fitters/" + key).expect(200).json();
                assertThat(fitter.path("result").isNull()).isTrue();
            }
        }
    }
}
