package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventsTest {
    private static final String ENDLESS = "{'kind': 'drill', 'steps': 1000000, 'millis': 5}";

    private static TestServer server;
    private static Api api;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data, "max-sockets = 3");
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void everyPlaceComesBack() {
        api.get("/api/runs")
                .json()
                .forEach(run -> api.delete("/api/runs/" + run.path("id").asText()));
        Api.eventually(() -> api.get("/metrics").text(), text -> text.contains("earshot_sockets 0"));
    }

    /** The events that no client may miss. */
    static List<JsonNode> lasting(List<JsonNode> events) {
        return events.stream()
                .filter(event -> List.of("state", "layout", "fitter")
                        .contains(event.path("type").asText()))
                .toList();
    }

    static long seq(JsonNode event) {
        return event.path("seq").asLong();
    }

    @Test
    void aSnapshotComesFirstAndThenFiguresAndLoad() {
        String run = api.start(ENDLESS);
        try (Socket socket = api.socket(run + "/events")) {
            JsonNode snapshot = socket.next();
            JsonNode fitter = socket.next("fitter_progress").path("fitter");
            List<JsonNode> events =
                    socket.until(event -> event.at("/run/samples").asLong() > 0
                            && event.at("/load/threads").asInt() == 2);

            assertThat(snapshot.path("type").asText()).isEqualTo("snapshot");
            assertThat(snapshot.at("/run/request/steps").asInt()).isEqualTo(1_000_000);
            assertThat(fitter.path("stage").asText()).isEqualTo("walking");
            assertThat(fitter.at("/values/nll").asDouble()).isPositive();
            assertThat(fitter.path("points")).hasSize(1);
            assertThat(events.stream().map(EventsTest::seq).toList()).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void aClientThatKeepsReconnectingMissesNoChangeAndSeesNoneTwice() {
        String run = api.start("{'kind': 'drill', 'steps': 20, 'millis': 5, 'participant': ['a', 'b', 'c', 'd']}");
        List<JsonNode> pieced = new ArrayList<>();
        long after = 0;
        while (pieced.stream().noneMatch(event -> event.path("state").asText().equals("done"))) {
            try (Socket socket = api.socket(run + "/events?after=" + after)) {
                assertThat(seq(socket.next())).isEqualTo(after);
                pieced.add(socket.next());
                after = seq(pieced.get(pieced.size() - 1));
            }
            Api.eventually(() -> api.get("/metrics").text(), text -> text.contains("earshot_sockets 0"));
        }

        try (Socket socket = api.socket(run + "/events?after=0")) {
            List<JsonNode> whole = lasting(socket.untilState("done"));
            assertThat(lasting(pieced)).isEqualTo(whole);
            assertThat(whole)
                    .filteredOn(event -> event.at("/fitter/state").asText().equals("done"))
                    .hasSize(4)
                    .allMatch(event -> event.at("/fitter/values/nll").asDouble() > 3);
        }
    }

    @Test
    void controlMessagesWorkOverTheSocket() {
        String run = api.start(ENDLESS);
        try (Socket socket = api.socket(run + "/events");
                Socket watcher = api.socket(run + "/events")) {
            watcher.next();
            JsonNode reply = socket.ask("{'type': 'pause', 'ref': 7}");
            watcher.untilState("paused");
            assertThat(reply.path("ok").asBoolean()).isTrue();
            assertThat(reply.path("ref").asInt()).isEqualTo(7);

            assertThat(socket.ask("nonsense").at("/problem/status").asInt()).isEqualTo(400);
            assertThat(socket.ask("{'type': 'change', 'steps': 0}")
                            .at("/problem/option")
                            .asText())
                    .isEqualTo("steps");

            socket.ask("{'type': 'change', 'steps': 2}");
            assertThat(watcher.next("layout").at("/run/state").asText()).isEqualTo("paused");
            socket.ask("{'type': 'resume'}");
            watcher.untilState("done");
        }
    }

    @Test
    void deletingARunClosesItsSockets() throws Exception {
        String run = api.start(ENDLESS);
        try (Socket socket = api.socket(run + "/events")) {
            socket.next();
            api.delete(run).expect(204);

            socket.next("deleted");
            socket.closed().get(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        }
    }

    @Test
    void oneSocketTooManyGets429() {
        String events = api.start(ENDLESS) + "/events";
        List<Socket> open = List.of(api.socket(events), api.socket(events), api.socket(events));

        assertThatThrownBy(() -> api.socket(events))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        e -> assertThat(e.getResponse().statusCode()).isEqualTo(429));
        api.get("/api/runs").expect(200);
        open.forEach(Socket::close);
    }

    @Test
    void aPlainRequestIsToldToUseASocket() {
        String events = api.start(ENDLESS) + "/events";

        assertThat(api.get(events).problem(426)).contains("ws://");
        assertThat(api.get(events + "?after=last").problem(400)).contains("'after'");
    }
}
