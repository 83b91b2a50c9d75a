package org.earshot.cli.subcommands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.earshot.cli.remote.ServerClient;
import org.earshot.server.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoExperimentTest {
    @Test
    void itStartsARehearsalAndNamesItsPage(@TempDir Path data) {
        try (TestServer server = TestServer.start(data, 0)) {
            String page = DemoExperiment.start(new ServerClient(server.url(), ""));
            JsonNode started = server.api().get("/api/experiments").json().get(0);
            assertThat(page)
                    .isEqualTo(
                            server.url() + "#/experiments/" + started.path("id").asText());
            assertThat(started.path("simulated").asBoolean()).isTrue();
        }
    }
}
