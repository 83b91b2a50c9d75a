package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.earshot.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Closing a server writes nothing, so to the next one it is a crash. {@code KillIT} does the same with kill -9. */
class RestartTest {
    @TempDir
    Path data;

    @Test
    void aRunGoesOnAsItsUserLeftIt() {
        String run;
        long seen;
        try (TestServer server = TestServer.start(data, 0)) {
            run = server.api().start("{'kind': 'drill', 'participant': ['quick', 'held', 'gone'], 'priority': 'low'}");
            JsonNode waiting = server.api().await(run, json -> json.hasNonNull("waiting"));
            assertThat(waiting.path("state").asText()).isEqualTo("queued");
            assertThat(waiting.path("waiting").asText()).contains("no workers");
            server.api().post(run + "/pause?participant=held").expect(200);
            server.api().post(run + "/cancel?participant=gone").expect(200);
        }
        try (TestServer server = TestServer.start(data)) {
            server.api()
                    .await(
                            run + "/fitters",
                            json -> json.findValuesAsText("state").equals(List.of("done", "paused", "cancelled")));
            server.api().post(run + "/pause").expect(200);
            try (Socket socket = server.api().socket(run + "/events")) {
                seen = EventsTest.seq(socket.next());
            }
            server.api().post(run + "/resume?participant=held").expect(200);
        }
        try (TestServer server = TestServer.start(data);
                Socket socket = server.api().socket(run + "/events?after=" + seen)) {
            JsonNode missed = socket.next("state").path("run");
            assertThat(missed.path("paused_participants")).isEmpty();
            assertThat(socket.next("layout").at("/run/state").asText()).isEqualTo("paused");
            server.api().post(run + "/resume").expect(200);
            assertThat(server.api().awaitState(run, "done").path("priority").asText())
                    .isEqualTo("low");
        }
        try (TestServer server = TestServer.start(data)) {
            assertThat(server.api().get(run + "/results?format=csv").text().lines())
                    .containsExactly("participant,nll", "quick,9.166667", "held,7.333333", "gone,");
            assertThat(server.api().get(run + "/fitters").json()).hasSize(3);
        }
        assertThat(Drill.STARTS)
                .containsEntry("quick", 1)
                .containsEntry("held", 1)
                .doesNotContainKey("gone");
    }

    @Test
    void aFullDiskFailsTheRunAndResumingFinishesIt() {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String earlier = api.start("{'kind': 'drill'}");
            api.awaitState(earlier, "done");
            Database database = server.server().services().data().database();
            limitPages(database, 100);

            String run = api.start("{'kind': 'drill', 'participant': 'bulky', 'padding': 2000000}");
            assertThat(api.awaitState(run, "failed").path("error").asText()).contains("disk", "is full");
            assertThat(api.get(run + "/results").problem(409)).contains("is full");
            String crowd = "{'kind': 'drill', 'participant': '" + "x".repeat(500_000) + "'}";
            assertThat(api.send("POST", "/api/runs", crowd).problem(507)).contains("is full");
            assertThat(api.get("/api/runs").json()).hasSize(2);
            assertThat(api.get(earlier + "/results").json()).hasSize(2);

            limitPages(database, 1_000_000);
            api.post(run + "/resume").expect(200);
            assertThat(api.awaitState(run, "done").path("error").isNull()).isTrue();
            assertThat(database.list("PRAGMA integrity_check", row -> row.getString(1)))
                    .containsExactly("ok");
        }
    }

    /** SQLite answers this limit exactly as it answers a full disk. */
    private static void limitPages(Database database, int pages) {
        database.transaction(() -> database.list("PRAGMA max_page_count = " + pages, row -> row.getInt(1)));
    }
}
