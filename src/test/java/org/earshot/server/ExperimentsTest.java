package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
    private static final String AHEAD = "'azi_response': 10, 'ele_response': 5";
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
    void theTargetStaysUntilItIsAnsweredAndAResponseCountsOnce() {
        Lab lab = Lab.start(api, ", 'trials': 2");
        JsonNode first = lab.next();
        assertThat(first.path("trial").asInt()).isEqualTo(1);
        assertThat(first.path("azi_target").asDouble()).isIn(0.0, 60.0, 180.0, 270.0);
        assertThat(first.path("ele_target").asDouble()).isIn(0.0, 30.0, -30.0);
        assertThat(lab.next()).isEqualTo(first);
        assertThat(lab.put(2, AHEAD).problem(409)).contains("has not been given out");

        JsonNode receipt = lab.put(1, AHEAD + ", 'rt': 1.5").expect(200).json();
        assertThat(receipt.path("next")).isEqualTo(lab.next());
        assertThat(lab.put(1, "'azi_response': -350, 'ele_response': 5.0, 'rt': 1.50")
                        .expect(200)
                        .json())
                .isEqualTo(receipt);
        assertThat(lab.put(1, "'azi_response': 11, 'ele_response': 5, 'rt': 1.5")
                        .problem(409))
                .contains("different response");
        lab.put(1, AHEAD + ", 'rt': 2").problem(409);
        assertThat(lab.get("").path("counted").asInt()).isEqualTo(1);

        lab.put(2, AHEAD).expect(200);
        lab.put(2, AHEAD).expect(200);
        assertThat(lab.next().toString()).isEqualTo("{\"finished\":true}");
        assertThat(lab.put(3, AHEAD).problem(409)).contains("has finished");
        assertThat(lab.get("").path("reason").asText()).isEqualTo("trials");
    }

    @Test
    void ofManyDifferentResponsesAtOnceExactlyOneIsTaken() {
        Lab lab = Lab.start(api, "");
        lab.next();
        List<CompletableFuture<Integer>> statuses = IntStream.range(0, 12)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> lab.put(1, "'azi_response': " + i + ", 'ele_response': 0")
                                .status(),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(statuses.stream().map(CompletableFuture::join))
                .containsOnly(200, 409)
                .containsOnlyOnce(200);
        assertThat(lab.get("/trials")).hasSize(1);
    }

    @Test
    void nextAnswers503UntilTheWorkersHavePreparedIt(@TempDir Path data) {
        Lab lab;
        try (TestServer idle = TestServer.start(data, 0, "max-unfinished-experiments = 1")) {
            lab = Lab.start(idle.api(), "");
            Api.Answer wait = idle.api().get(lab.path() + "/next");
            assertThat(wait.problem(503)).contains("0% prepared");
            idle.api().await(lab.path(), json -> json.path("waiting").asText().contains("no workers"));
            assertThat(idle.api().get(lab.path() + "/next").problem(503)).contains("earshot worker");
            assertThat(wait.header("Retry-After")).isEqualTo("1");
            assertThat(Lab.request(idle.api(), "").problem(429)).contains("max-unfinished-experiments");
        }
        try (TestServer working = TestServer.start(data)) {
            working.api()
                    .await(
                            "/api/experiments",
                            list -> list.at("/0/state").asText().equals("running"));
            assertThat(lab.on(working.api()).get("").path("progress").asDouble())
                    .isEqualTo(1);
        }
    }

    @Test
    void theControlsWorkAreSafeToRepeatAndAreRecorded() {
        Lab lab = Lab.start(api, "").answer(2);
        JsonNode open = lab.next();
        lab.control("pause");
        assertThat(lab.control("pause").path("state").asText()).isEqualTo("paused");
        assertThat(api.get(lab.path() + "/next").problem(503)).contains("paused");
        assertThat(lab.put(3, Lab.near(open)).expect(200).json().path("next").isNull())
                .isTrue();
        api.send("POST", lab.path() + "/force", "{'azi_target': 20, 'ele_target': 45}")
                .expect(200);
        assertThat(lab.control("resume").at("/next/azi_target").asDouble()).isEqualTo(20);

        JsonNode all = lab.answer(1).estimates();
        lab.control("trials/2/exclude");
        assertThat(lab.control("trials/2/exclude").path("estimates")).isNotEqualTo(all);
        assertThat(lab.get("/trials").findValuesAsText("trial")).containsExactly("1", "3", "4");
        assertThat(lab.get("/trials?all=true").findValuesAsText("status"))
                .containsExactly("counted", "excluded", "counted", "counted");
        api.post(lab.path() + "/trials/5/exclude").problem(409);

        lab.control("stop");
        assertThat(lab.control("stop").path("reason").asText()).isEqualTo("stopped");
        api.post(lab.path() + "/resume").problem(409);
        lab.control("trials/2/restore");
        assertThat(lab.estimates()).isEqualTo(all);
        assertThat(lab.get("/controls").findValuesAsText("action"))
                .containsExactly("paused", "forced", "resumed", "excluded", "ended", "restored");
    }

    @Test
    void unityGetsAndGivesItsOwnCoordinatesAndTheExportHasEarshots() {
        Lab lab = Lab.start(api, ", 'coordinates': 'unity'");
        lab.next();
        api.send("POST", lab.path() + "/force", "{'x_target': 3, 'y_target': 0, 'z_target': 0}")
                .expect(200);
        lab.put(1, "'azi_response': 30, 'ele_response': 10, 'azi_target': 10, 'ele_target': 0")
                .expect(200);
        JsonNode right = lab.next();
        assertThat(Stream.of("azi", "ele", "x", "y", "z")
                        .map(part -> right.path(part + "_target").asDouble()))
                .containsExactly(90.0, 0.0, 1.0, 0.0, 0.0);
        lab.put(2, "'x_response': 2, 'y_response': 2, 'z_response': 0").expect(200);
        assertThat(api.get(lab.path() + "/trials?format=csv").text())
                .contains("P1,1,350.000000,0.000000,330.000000,10.000000,")
                .contains("P1,2,270.000000,0.000000,270.000000,45.000000,");
    }

    @Test
    void extraColumnsReachTheExportAndStayText() {
        Lab lab = Lab.start(api, "");
        lab.next();
        lab.put(1, AHEAD + ", 'reaction_time': 0.812, 'note': '=SUM(A1), twice', 'block': '007'")
                .expect(200);
        lab.put(2, AHEAD + ", 'reaction_time': null").expect(200);
        List<String> lines =
                api.get(lab.path() + "/trials?format=csv").text().lines().toList();
        assertThat(lines.get(0))
                .isEqualTo(
                        "participant,trial,azi_target,ele_target,azi_response,ele_response,time,block,note,reaction_time");
        assertThat(lines.get(1)).endsWith("Z,007,\"'=SUM(A1), twice\",0.812");
        assertThat(lines.get(2)).endsWith("Z,,,");
        assertThat(lab.get("/trials").at("/0/reaction_time").isNumber()).isTrue();
    }

    @Test
    void aBadResponseIsRefusedWithItsCauseAndChangesNothing() {
        Lab lab = Lab.start(api, "");
        lab.next();
        Map.of(
                        "",
                        "send azi_response and ele_response",
                        "'azi_response': 1",
                        "'ele_response' is missing",
                        "'azi_response': 'NaN', 'ele_response': 0",
                        "'azi_response' takes a number",
                        "'azi_response': 1, 'ele_response': 350",
                        "from -90 (down) to 90 (up)",
                        "'x_response': 0, 'y_response': 0, 'z_response': 0",
                        "has no direction",
                        AHEAD + ", 'x_response': 0, 'y_response': 0, 'z_response': 1",
                        "check the experiment's coordinates",
                        AHEAD + ", 'target_azimuth': 3",
                        "cannot be called 'target_azimuth'",
                        AHEAD + ", 'a b': 3",
                        "is not such a name",
                        AHEAD + ", 'path': [1]",
                        "takes a number, a boolean or a text",
                        AHEAD + ", 'trial': 2",
                        "the body another")
                .forEach((fields, cause) ->
                        assertThat(lab.put(1, fields).problem(400)).contains(cause));
        lab.put(0, AHEAD).problem(404);
        assertThat(lab.get("/trials?all=true")).isEmpty();
    }

    @Test
    void badSettingsAreRefusedAtOnce() {
        assertThat(Lab.request(api, ", 'random_share': 0.5").problem(400)).contains("unless the design is adaptive");
        assertThat(Lab.request(api, ", 'pace': 2").problem(400)).contains("unless the participant is simulated");
        assertThat(Lab.request(api, ", 'design': 'adaptive', 'max_repeats': 2").problem(400))
                .contains("at least 25 for 99 trials on 4");
        assertThat(Lab.request(api, ", 'participant': ' '").problem(400)).contains("takes an id");
    }

    @Test
    void aPreparationThatFailsTellsTheLabNotToWait() {
        Lab lab = Lab.start(api, ", 'band_range': '30000,48000'");
        assertThat(api.awaitState(lab.path(), "failed").path("error").asText()).contains("sampling rate");
        assertThat(api.get(lab.path() + "/next").problem(409)).contains("cannot go on");
    }

    @Test
    void theSocketTellsOfEachStepAndTakesResponses() {
        Lab lab = Lab.start(api, ", 'trials': 2").answer(1);
        long seen;
        try (Socket socket = api.socket(lab.path() + "/events")) {
            JsonNode snapshot = socket.next("snapshot");
            seen = snapshot.path("seq").asLong();
            assertThat(snapshot.path("trials")).hasSize(1);
            assertThat(snapshot.path("history")).hasSize(2);
            assertThat(snapshot.at("/experiment/next/trial").asInt()).isEqualTo(2);
            assertThat(socket.ask("{'type': 'response', 'trial': 1, " + AHEAD + "}")
                            .at("/problem/status")
                            .asInt())
                    .isEqualTo(409);
            assertThat(socket.ask("{'type': 'pause', 'why': 1}")
                            .at("/problem/status")
                            .asInt())
                    .isEqualTo(400);
            assertThat(socket.ask("{'type': 'response', 'trial': 2, " + AHEAD + "}")
                            .path("ok")
                            .asBoolean())
                    .isTrue();
        }
        try (Socket socket = api.socket(lab.path() + "/events?after=" + seen)) {
            List<JsonNode> missed = socket.until(event -> event.path("finished").asBoolean());
            assertThat(missed.stream().map(event -> event.path("type").asText()).filter(type -> !type.equals("state")))
                    .containsExactly("snapshot", "trial", "estimate", "control", "next");
            api.delete(lab.path()).expect(204);
            socket.next("deleted");
        }
        api.get(lab.path()).problem(404);
        assertThat(api.get("/api/experiments").text()).doesNotContain(lab.id());
    }

    @Test
    void anExperimentThatHasRestedGoesOnAsIfItHadNot(@TempDir Path data) {
        Lab steady = Lab.start(api, ", 'design': 'adaptive'").answer(2);
        try (TestServer sleepy = TestServer.start(data, "experiment-idle-time = 1ms")) {
            Lab lab = Lab.start(sleepy.api(), ", 'design': 'adaptive'").answer(2);
            assertThat(lab.next()).isEqualTo(steady.next());
            assertThat(lab.estimates()).isEqualTo(steady.estimates());
        }
    }

    @Test
    void conditionsAreInterleavedAndTheExportIsReadByFitAndPosterior() {
        String own = api.upload(Heads.path(1));
        String both = "['" + own + "', '" + api.upload(Heads.path(2)) + "']";
        Lab lab = Lab.start(
                api,
                ", 'design': 'adaptive', 'trials': 60, 'practice': 2, 'simulate': true, 'pace': 0, 'stimulus': "
                        + both);
        JsonNode live = api.awaitState(lab.path(), "done").path("estimates");
        assertThat(lab.get("/trials").findValuesAsText("stimulus"))
                .hasSize(60)
                .filteredOn("S2.sofa"::equals)
                .hasSize(30);

        byte[] csv = api.get(lab.path() + "/trials?format=csv").text().getBytes(StandardCharsets.UTF_8);
        String inputs =
                "'trials': '" + api.upload("export.csv", csv).json().path("id").asText() + "', 'hrtf': '" + own
                        + "', 'stimulus': " + both + ", 'stimulus_column': 'stimulus', 'lapse': 0.02";
        assertThat(results("{'kind': 'fit', 'precision': 5, " + inputs + "}")
                        .at("/0/trials")
                        .asInt())
                .isEqualTo(60);
        JsonNode later = results("{'kind': 'posterior', " + inputs + "}");
        for (int row = 0; row < 3; row++) {
            assertThat(later.get(row).path("parameter")).isEqualTo(live.get(row).path("parameter"));
            for (String figure : List.of("median", "lower", "upper")) {
                assertThat(live.get(row).path(figure).asDouble())
                        .as("%s against %s", live.get(row), later.get(row))
                        .isCloseTo(later.get(row).path(figure).asDouble(), withinPercentage(8));
            }
        }
    }

    @Test
    void theResponseUnderWayWhenItIsStoppedIsKept() {
        Lab lab = Lab.start(api, "").answer(1);
        lab.next();
        lab.control("stop");

        assertThat(lab.put(2, AHEAD).expect(200).json().at("/next/finished").asBoolean())
                .isTrue();
        assertThat(lab.put(3, AHEAD).problem(409)).contains("has finished");
        assertThat(lab.get("/trials")).hasSize(2);
    }

    private static JsonNode results(String request) {
        String run = api.start(request);
        api.awaitState(run, "done");
        return api.get(run + "/results").expect(200).json();
    }
}
