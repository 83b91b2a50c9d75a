package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.server.Api.Answer;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsTest {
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

    private static String finished(String request) {
        String run = api.start(request);
        api.awaitState(run, "done");
        return run;
    }

    @Test
    void resultsAreTheTerminalsToTheByte() {
        String run = finished("{'kind': 'drill', 'participant': ['Zoë', 'a,b'], 'steps': 4}");
        Arguments same = Arguments.NONE.with("participant", "Zoë", "a,b").with("steps", "4");
        Table expected = Loop.run(new Drill(), same, false).main();

        for (TableWriter.Format format : TableWriter.Format.values()) {
            String word = format.name().toLowerCase(Locale.ROOT);
            assertThat(api.get(run + "/results?format=" + word).expect(200).text())
                    .isEqualTo(TableWriter.toString(expected, format));
        }
    }

    @Test
    void aRunRecordsItsInputsOptionsAndVersion() {
        JsonNode file = api.upload("lab/notes.csv", "a,b\n1,2\n".getBytes(StandardCharsets.UTF_8))
                .json();
        JsonNode run = api.get(finished("{'kind': 'drill', 'notes': " + file.get("id") + "}"))
                .json();

        assertThat(run.at("/inputs/0/sha256")).isEqualTo(file.get("sha256"));
        assertThat(run.at("/options/steps/0").asText()).isEqualTo("3");
        assertThat(run.at("/warnings/0").asText()).isEqualTo("read notes.csv");
        assertThat(api.get("/api/runs/" + run.path("id").asText() + "/report.html")
                        .text())
                .contains("notes.csv")
                .doesNotContain("lab/notes");
        assertThat(run.path("version")).isEqualTo(api.get("/health").json().path("version"));
        assertThat(run.path("progress").asDouble()).isEqualTo(1);
        assertThat(run.at("/fitters/done").asInt()).isEqualTo(2);
    }

    @Test
    void aPreviewStartsNothing() {
        int before = api.get("/api/runs").json().size();
        JsonNode preview = api.send("POST", "/api/preview", "{'kind': 'drill', 'participant': 'solo'}")
                .expect(200)
                .json();

        assertThat(preview.at("/overview/0/participant").asText()).isEqualTo("solo");
        assertThat(api.get("/api/runs").json()).hasSize(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'kind': 'juggle'}                              | kind     | drill
                    {}                                              | kind     | one of
                    {'kind': 'drill', 'steps': 0}                   | steps    | whole number
                    {'kind': 'drill', 'steps': [1, 2]}              | steps    | one value
                    {'kind': 'drill', 'steps': {'a': 1}}            | steps    | numbers
                    {'kind': 'drill', 'step': 2}                    | step     | no option
                    {'kind': 'drill', 'priority': 'live'}           | priority | low, normal, high
                    {'kind': 'drill', 'notes': 'application.conf'}  | notes    | upload
                    {'kind': 'drill', 'notes': {'path': 'pom.xml'}} | notes    | only the fields
                    {'kind': 'drill', 'steps': 1, 'steps': 2}       | ``       | Duplicate
                    {'kind': 'drill'                                | ``       | line 1
                    [1]                                             | ``       | JSON object
                    """)
    void aBadRequestNamesTheOptionAtFault(String request, String option, String words) {
        Answer answer = api.send("POST", "/api/runs", request);

        assertThat(answer.problem(400)).contains(words);
        assertThat(answer.json().path("option").asText()).isEqualTo(option);
    }

    @Test
    void tablesCanBeListedAndFiltered() {
        String run = finished("{'kind': 'drill'}");

        assertThat(api.get(run + "/tables").json().findValuesAsText("rows")).containsExactly("2", "4");
        assertThat(api.get(run + "/tables/laps?format=csv&participant=B&variant=shmax")
                        .text()
                        .lines())
                .containsExactly("participant,interpolation,lap", "B,shmax,3");
        assertThat(api.get(run + "/results?variant=shmax").json()).hasSize(2);
        assertThat(api.get(run + "/tables/nope").problem(404)).contains("scores, laps");
        assertThat(api.get(run + "/results?format=xml").problem(400)).contains("csv");
        assertThat(api.get(run + "/figures").json().at("/0/name").asText()).isEqualTo("scores");
    }

    @Test
    void namesStayTextInDownloads() {
        String run = finished("{'kind': 'drill', 'participant': ['=1+1', '<img src=x onerror=alert(1)>']}");
        Answer report = api.get(run + "/report.html").expect(200);

        assertThat(api.get(run + "/results?format=csv").text()).contains("'=1+1");
        assertThat(report.text()).contains("onerror").doesNotContain("<img src=x");
        assertThat(report.header("Content-Security-Policy")).startsWith("sandbox");
    }

    @Test
    void oneFailedParticipantLeavesTheRunDone() {
        String run = finished("{'kind': 'drill', 'participant': ['broken', 'sound']}");
        JsonNode fitters = api.get(run + "/fitters").json();

        assertThat(api.get(run).json().at("/failures/0").asText()).contains("no usable trials");
        assertThat(fitters.findValuesAsText("state")).containsExactly("failed", "done");
        assertThat(fitters.at("/0/error").asText()).contains("no usable trials");
    }

    @Test
    void aReusedFitStillShowsItsFiguresAndPoints() {
        String request = "{'kind': 'drill', 'participant': 'reused', 'steps': 2}";
        for (String run : List.of(finished(request), finished(request))) {
            String key = api.get(run + "/fitters").json().at("/0/key").asText();
            JsonNode fitter = api.get(run + "/fitters/" + key).expect(200).json();

            assertThat(fitter.at("/values/nll").asDouble()).isEqualTo(9);
            assertThat(fitter.at("/values/nll_se").isNull()).isTrue();
            assertThat(fitter.at("/points/0/step").asInt()).isEqualTo(2);
            assertThat(fitter.at("/result/nll").asDouble()).isEqualTo(9);
        }
        assertThat(Drill.STARTS.get("reused")).isEqualTo(1);
    }

    @Test
    void deletingTheLastRunOfAFitDeletesTheFit() {
        String request = "{'kind': 'drill', 'participant': 'private'}";
        String first = finished(request);
        String second = finished(request);
        api.delete(first).expect(204);
        String third = finished(request);
        assertThat(Drill.STARTS.get("private")).isEqualTo(1);

        api.delete(second).expect(204);
        api.delete(third).expect(204);
        finished(request);

        assertThat(Drill.STARTS.get("private")).isEqualTo(2);
        assertThat(api.get(first).problem(404)).contains("no run");
    }

    @Test
    void wrongRoutesMethodsAndParametersAreNamed() {
        assertThat(api.get("/api/nothing").problem(404)).contains("openapi.json");
        assertThat(api.delete("/api/runs").header("Allow")).contains("GET", "POST");
        assertThat(api.get("/api/runs?sort=id").problem(400)).contains("'sort'");
    }

    @Test
    void metricsCountRunsAndTheBacklog() {
        finished("{'kind': 'drill'}");

        assertThat(api.get("/metrics").expect(200).text())
                .containsPattern("earshot_runs\\{state=\"done\"} [1-9]")
                .contains("earshot_backlog_tasks 0", "earshot_worker_threads 2", "earshot_http_requests_seconds");
        assertThat(api.get("/api/workers").json().at("/0/threads").asInt()).isEqualTo(2);
        api.post("/api/workers/nobody/drain").problem(404);
        api.post("/api/workers/local/drain").problem(409);
    }
}
