package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No control loses results. */
class KeepingResultsTest {
    private static final String HEADER = "participant,azi_target,ele_target,azi_response,ele_response\n";

    private static TestServer server;
    private static Api api;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data);
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theResultsFromBeforeAChangeOutliveItsCancellationWithTheirOwnSettings() {
        String run = api.start("{'kind': 'drill', 'steps': 7}");
        String finished = api.awaitState(run, "done").path("finished").asText();
        String results = api.get(run + "/results").expect(200).text();

        api.send("PATCH", run, "{'steps': 98765, 'millis': 50}").expect(200);
        api.send("PATCH", run, "{'millis': 60}").expect(200);
        JsonNode cancelled = api.post(run + "/cancel").expect(200).json();

        assertThat(cancelled.path("earlier_results").asText()).isEqualTo(finished);
        assertThat(api.get(run + "/results").problem(409)).contains("earlier=true");
        assertThat(api.get(run + "/results?earlier=true").expect(200).text()).isEqualTo(results);
        assertThat(api.get(run + "/report.html?earlier=true").expect(200).text())
                .contains("<dd>7</dd>")
                .doesNotContain("<dd>98765</dd>");
    }

    @Test
    void newResultsReplaceTheEarlierOnes() {
        String run = api.start("{'kind': 'drill', 'steps': 1}");
        api.awaitState(run, "done");
        api.send("PATCH", run, "{'steps': 2, 'participant': ['A', 'broken']}").expect(200);
        JsonNode done = api.awaitState(run, "done");

        assertThat(done.path("earlier_results").isNull()).isTrue();
        assertThat(done.path("failure_count").asInt()).isEqualTo(1);
        assertThat(done.at("/settings/steps").asText()).isEqualTo("2");
        assertThat(api.get(run + "/results?earlier=true").json().at("/0/nll").asDouble())
                .isEqualTo(1.5);
    }

    @Test
    void aRunThatWaitsForSomebodyStopsItsClockAndGivesItsFinishedFitsEvenOnceCancelled() {
        String run = api.start("{'kind': 'drill', 'steps': 20, 'millis': 50, 'title': 'pilot'}");
        api.post(run + "/pause?participant=B").expect(200);
        JsonNode waiting = api.await(
                run,
                json -> json.at("/fitters/done").asInt() == 1
                        && json.at("/fitters/paused").asInt() == 1);
        LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
        JsonNode later =
                api.send("PATCH", run, "{'title': ' first try '}").expect(200).json();

        assertThat(waiting.path("title").asText()).isEqualTo("pilot");
        assertThat(later.path("title").asText()).isEqualTo("first try");
        assertThat(later.path("seconds_left").isNull()).isTrue();
        assertThat(later.path("seconds_spent").asDouble())
                .isPositive()
                .isEqualTo(waiting.path("seconds_spent").asDouble());
        assertThat(api.send("PATCH", run, "{'title': ' '}").problem(400)).contains("title");
        api.post(run + "/cancel").expect(200);
        assertThat(api.get(run + "/finished-fits?format=csv").expect(200).text())
                .isEqualTo("participant,variant,nll,nll_se\nA,plain,3.5977397,\n");
    }

    @Test
    void addingATableAddsItsNewParticipantsWhateverItsLayout() {
        String run = api.start("{'kind': 'metrics', 'participant': ['A'], 'trials': '"
                + table(HEADER + "A,30,0,40,0\nB,30,0,50,0\n") + "'}");
        api.awaitState(run, "done");

        add(run, "resp_azi;resp_ele;Subject;target_azi;target_ele;note\n10,5;0;C;30;0;x\n40;0;A;30;0;y\n")
                .expect(200);
        api.awaitState(run, "done");
        JsonNode rows = api.get(run + "/results").json();
        assertThat(rows.findValuesAsText("participant")).containsExactly("A", "C");
        assertThat(rows.findValues("lateral_bias"))
                .extracting(JsonNode::asDouble)
                .containsExactly(10.0, -19.5);

        assertThat(add(run, HEADER + "A,30,0,45,0\n").problem(400)).contains("'A' already, with other trials");
        assertThat(add(run, HEADER.replace("_target", "_target (rad)") + "D,0.5,0,45,0\n")
                        .problem(400))
                .contains("same headers and units");
        assertThat(api.get(run + "/results").json()).isEqualTo(rows);

        api.send("PATCH", run, "{'participant': null, 'trials': '" + table(HEADER + "E,30,0,40,0\n") + "'}")
                .expect(200);
        api.awaitState(run, "done");
        assertThat(api.get(run + "/results").json().findValuesAsText("participant"))
                .containsExactly("E");
        api.delete(run + "?files=true").expect(204);
        assertThat(api.get("/api/files").json()).isEmpty();
    }

    private static Api.Answer add(String run, String csv) {
        return api.send("PATCH", run, "{'add': {'trials': ['" + table(csv) + "']}}");
    }

    private static String table(String csv) {
        return api.upload("trials.csv", csv.getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .json()
                .path("id")
                .asText();
    }
}
