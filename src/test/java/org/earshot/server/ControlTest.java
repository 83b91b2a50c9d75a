package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlTest {
    private static TestServer server;
    private static Api api;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data, "max-unfinished-runs = 2");
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void clear() {
        api.get("/api/runs")
                .json()
                .forEach(run -> api.delete("/api/runs/" + run.path("id").asText()));
    }

    /** A run that lasts longer than any test. */
    private static String endless(String participants) {
        String run = api.start("{'kind': 'drill', 'steps': 1000000, 'millis': 5, 'participant': " + participants + "}");
        api.await(run, json -> json.path("samples").asLong() > 0);
        return run;
    }

    private static void awaitFitters(String run, String... states) {
        api.await(run + "/fitters", json -> json.findValuesAsText("state").equals(List.of(states)));
    }

    private static long tasksDone() {
        return api.get("/api/workers").json().at("/0/tasks_done").asLong();
    }

    @Test
    void aPausedRunComputesNothingUntilItIsResumed() throws InterruptedException {
        String run = endless("['A', 'B']");
        api.post(run + "/pause").expect(200);
        assertThat(api.post(run + "/pause").json().path("state").asText()).isEqualTo("paused");
        awaitFitters(run, "paused", "paused");
        api.await("/api/workers", json -> json.at("/0/tasks_running").asInt() == 0);
        long paused = tasksDone();
        Thread.sleep(200);
        assertThat(tasksDone()).isEqualTo(paused);
        assertThat(api.get(run + "/results").problem(409)).contains("paused");

        api.post(run + "/resume").expect(200);
        assertThat(api.post(run + "/resume").json().path("state").asText()).isEqualTo("running");
        Api.eventually(ControlTest::tasksDone, done -> done > paused);
    }

    @Test
    void cancellingIsFinalAndSafeToRepeat() {
        String run = endless("['A', 'B']");
        api.post(run + "/cancel").expect(200);

        assertThat(api.post(run + "/cancel").json().path("state").asText()).isEqualTo("cancelled");
        assertThat(api.get(run + "/fitters").json().findValuesAsText("state")).containsOnly("cancelled");
        assertThat(api.post(run + "/resume").problem(409)).contains("cancelled");
        api.send("PATCH", run, "{'steps': 2}").problem(409);
        api.await("/api/workers", json -> json.at("/0/tasks_running").asInt() == 0);
    }

    @Test
    void oneParticipantCanBePausedResumedAndCancelled() {
        String run = endless("['a/b c', 'B']");
        String first = "?participant=" + Api.encode("a/b c");

        api.post(run + "/pause" + first).expect(200);
        awaitFitters(run, "paused", "running");
        api.post(run + "/resume" + first).expect(200);
        awaitFitters(run, "running", "running");
        api.post(run + "/cancel" + first).expect(200);
        awaitFitters(run, "cancelled", "running");

        api.post(run + "/resume" + first).problem(409);
        api.post(run + "/cancel?participant=B").expect(200);
        assertThat(api.awaitState(run, "done").path("failures")).hasSize(2);
    }

    @Test
    void aMisspeltParticipantNeverCancelsTheWholeRun() {
        String run = endless("['A']");

        api.post(run + "/cancel?participants=A").problem(400);
        api.post(run + "/cancel?participant=Z").problem(404);
        api.send("POST", run + "/cancel", "{'participant': 'A'}").problem(400);
        try (Socket socket = api.socket(run + "/events")) {
            assertThat(socket.ask("{'type': 'cancel', 'who': 'A'}").path("ok").asBoolean())
                    .isFalse();
        }
        assertThat(api.get(run).json().path("state").asText()).isEqualTo("running");
    }

    @Test
    void addingAParticipantKeepsTheFinishedFits() {
        String run = api.start("{'kind': 'drill', 'participant': ['early']}");
        api.awaitState(run, "done");

        api.send("PATCH", run, "{'add': {'participant': ['late', 'early']}}").expect(200);
        api.awaitState(run, "done");

        assertThat(api.get(run + "/results").json().findValuesAsText("participant"))
                .containsExactly("early", "late");
        assertThat(Drill.STARTS.get("early")).isEqualTo(1);
    }

    @Test
    void aChangeOfPrecisionGivesTheTableOfAFreshRun() {
        String run = endless("['A', 'B']");
        api.send("PATCH", run, "{'steps': 5, 'millis': null}").expect(200);
        String fresh = api.start("{'kind': 'drill', 'steps': 5}");
        api.awaitState(run, "done");
        api.awaitState(fresh, "done");

        assertThat(api.get(run + "/results").text())
                .isEqualTo(api.get(fresh + "/results").text());
        assertThat(api.get(run + "/fitters").json()).hasSize(2);
    }

    @Test
    void aRefusedChangeLeavesTheRunAsItWas() {
        String run = endless("['A']");

        api.send("PATCH", run, "{'priority': 'high', 'steps': -1}").problem(400);
        api.send("PATCH", run, "{'add': {'steps': 1}}").problem(400);
        JsonNode after = api.get(run).json();
        assertThat(after.path("priority").asText()).isEqualTo("normal");
        assertThat(after.path("state").asText()).isEqualTo("running");

        assertThat(api.send("PATCH", run, "{'priority': 'high'}")
                        .json()
                        .path("priority")
                        .asText())
                .isEqualTo("high");
    }

    @Test
    void aSmallRunIsNotStuckBehindALargeOne() {
        String large = endless("['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H']");

        api.awaitState(api.start("{'kind': 'drill', 'participant': 'small'}"), "done");

        assertThat(api.get(large).json().at("/fitters/done").asInt()).isZero();
    }

    @Test
    void aFullQueueRefusesUntilARunEnds() {
        String done = api.start("{'kind': 'drill'}");
        api.awaitState(done, "done");
        String first = endless("['A']");
        endless("['B']");

        Api.Answer refused = api.send("POST", "/api/runs", "{'kind': 'drill'}");
        assertThat(refused.problem(429)).contains("max-unfinished-runs");
        assertThat(refused.header("Retry-After")).isNotEmpty();
        api.send("PATCH", done, "{'steps': 4}").problem(429);

        api.post(first + "/cancel");
        api.start("{'kind': 'drill'}");
    }
}
