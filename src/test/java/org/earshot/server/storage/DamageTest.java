package org.earshot.server.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.server.storage.Study.earshot;
import static org.earshot.server.storage.Study.idOf;
import static org.earshot.testing.StoredBytes.alter;
import static org.earshot.testing.StoredBytes.flipBit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.server.Api;
import org.earshot.server.Drill;
import org.earshot.server.Lab;
import org.earshot.server.Socket;
import org.earshot.server.TestServer;
import org.earshot.store.DataFolder;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that has changed on disk reaches a result. */
class DamageTest {
    private static final byte[] TRIALS = Study.trials("P1", "P2", "P3");

    @TempDir
    Path data;

    private Path copyOf(byte[] content) {
        return data.resolve("files").resolve(Hashes.of(content));
    }

    @Test
    void aDamagedUploadIsNamedUntilAFreshOneRepairsIt(@TempDir Path home) throws IOException, SQLException {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String id = Study.upload(api, "trials.csv", TRIALS);
            String request = "{'kind': 'metrics', 'trials': '" + id + "'}";
            String table = api.get(Study.metrics(api, id) + "/results").text();
            interface Harm {
                void to(Path copy) throws IOException, SQLException;
            }
            List<Harm> harms = List.of(
                    copy -> Files.write(copy, Files.readAllLines(copy).subList(0, 8)),
                    copy -> flipBit(copy, TRIALS.length - 2),
                    Files::delete,
                    copy -> alter(data, "UPDATE files SET name = 'trials.csw', kind = 'trialz', findings = '{'"));
            for (Harm harm : harms) {
                harm.to(copyOf(TRIALS));

                assertThat(api.send("POST", "/api/runs", request).problem(409))
                        .contains("copy of trials.cs", "damaged");
                assertThat(api.get("/api/files").json().at("/0/damaged").asBoolean())
                        .isTrue();
                assertThat(earshot("verify", data).err()).contains("damaged");

                assertThat(api.upload("trials.csv", TRIALS)
                                .json()
                                .path("damaged")
                                .asBoolean(true))
                        .isFalse();
                assertThat(api.get(Study.metrics(api, id) + "/results").text()).isEqualTo(table);
            }

            Object[] remote = {"metrics", Files.write(home.resolve("t.csv"), TRIALS), "--server", server.url()};
            String printed = earshot(remote).out();
            flipBit(copyOf(TRIALS), 100);
            assertThat(earshot(remote).out()).contains("P3").isEqualTo(printed);
        }
    }

    @Test
    void aRunWhoseFileIsDamagedMeanwhileFailsAndCanBeResumed() throws IOException {
        Path copy = copyOf(Files.readAllBytes(Study.HEAD));
        String run;
        try (TestServer server = TestServer.start(data, 0)) {
            run = server.api().start("{'kind': 'cues', 'hrtf': '" + server.api().upload(Study.HEAD) + "'}");
        }
        flipBit(copy, Files.size(copy) / 2);
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            JsonNode failed = api.awaitState(run, "failed");
            assertThat(failed.path("error").asText()).startsWith("the server's copy of head1.sofa is damaged");
            assertThat(failed.path("bad_input").asBoolean()).isFalse();

            api.upload(Study.HEAD);
            api.post(run + "/resume").expect(200);
            api.awaitState(run, "done");
        }
    }

    @Test
    void aChangedDigitInTheDatabaseIsNoticedAndADamagedFitIsMadeAgain() throws IOException, SQLException {
        String request = "{'kind': 'drill', 'participant': 'mended'}";
        List<String> runs = new ArrayList<>();
        String table;
        try (TestServer server = TestServer.start(data)) {
            for (int i = 0; i < 3; i++) {
                runs.add(Study.finished(server.api(), request));
            }
            table = server.api().get(runs.get(0) + "/results").text();
        }
        Path file = data.resolve(DataFolder.DATABASE);
        String bytes = Files.readString(file, ISO_8859_1);
        // The fit and the three outcomes hold the nll, 11, as the same eight bytes.
        String nll = "@&\0\0\0\0\0\0";
        for (int at = bytes.indexOf(nll); at >= 0; at = bytes.indexOf(nll, at + 1)) {
            flipBit(file, at + 2);
        }
        alter(
                data,
                "UPDATE runs SET status = replace(status, 'normal', 'high') WHERE id = '" + idOf(runs.get(1)) + "'");
        alter(
                data,
                "UPDATE layouts SET layout = replace(layout, 'mended', 'mendee') WHERE run = '" + idOf(runs.get(2))
                        + "'");
        alter(data, "UPDATE events SET json = replace(json, 'mended', 'mendee') WHERE json ->> 'type' <> 'state'");
        alter(data, "UPDATE fitters SET view = replace(view, 'mended', 'mendee')");

        assertThat(earshot("verify", data).err())
                .contains(
                        "the fit ",
                        "the result of run " + idOf(runs.get(0)),
                        "the status of run " + idOf(runs.get(1)),
                        "the request of run " + idOf(runs.get(2)),
                        "an event of",
                        "a fitter of");
        try (TestServer server = TestServer.start(data);
                Socket socket = server.api().socket(runs.get(0) + "/events?after=0")) {
            Api api = server.api();
            assertThat(api.get(runs.get(0) + "/results").problem(409)).contains("damaged", "start the same run again");
            assertThat(api.get(runs.get(1)).json().path("error").asText()).contains("damaged");
            assertThat(api.post(runs.get(1) + "/resume").problem(409)).contains("damaged");
            assertThat(api.get(runs.get(2)).problem(409)).contains("damaged");
            assertThat(socket.untilState("done").toString()).doesNotContain("mendee");

            assertThat(api.get(Study.finished(api, request) + "/results").text())
                    .isEqualTo(table);
            assertThat(Drill.STARTS).containsEntry("mended", 2);
            runs.forEach(run -> api.delete(run).expect(204));
        }
        assertThat(earshot("verify", data).out()).contains("is whole: 1 run");
    }

    @Test
    void tablesThatAreMadeFromADamagedFitAreRefusedUntilItIsRepaired() throws SQLException {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String request =
                    Study.fitRequest(Study.upload(api, "trials.csv", Study.trials("P1")), api.upload(Study.HEAD));
            String run = Study.finished(api, request);
            alter(data, "UPDATE fits SET result = result || x'00'");

            assertThat(api.get(run + "/tables/trials").problem(409)).contains("the fit of P1 is damaged");
            Study.finished(api, request);
            assertThat(api.get(run + "/tables/trials").json()).hasSize(12);
        }
    }

    @Test
    void anExperimentWithAChangedOrLostLineGivesNoTrials() throws SQLException {
        List<Lab> labs = new ArrayList<>();
        try (TestServer server = TestServer.start(data)) {
            for (int i = 0; i < 4; i++) {
                labs.add(Study.experiment(server.api(), "P" + i).answer(2));
            }
        }
        String answer =
                " WHERE position = (SELECT min(position) FROM experiment_lines WHERE kind = 'answered' AND experiment = '%s')";
        assertThat(alter(
                        data,
                        "UPDATE experiment_lines SET details = replace(details, '1', '2')"
                                + answer.formatted(labs.get(0).id())))
                .isOne();
        alter(
                data,
                "DELETE FROM experiment_lines" + answer.formatted(labs.get(1).id()));
        alter(data, "UPDATE experiments SET request = replace(request, 'P2', 'P3')");
        alter(
                data,
                "UPDATE experiments SET status = '{' WHERE id = '" + labs.get(3).id() + "'");

        assertThat(earshot("verify", data).err())
                .contains(labs.stream().map(Lab::id).toList());
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            for (Lab lab : labs.subList(0, 3)) {
                assertThat(api.get(lab.path() + "/trials").problem(409)).contains(lab.id(), "damaged");
                api.delete(lab.path()).expect(204);
            }
            assertThat(labs.get(3).on(api).get("/trials")).hasSize(2);
            assertThat(api.get("/api/experiments").json().findValuesAsText("participant"))
                    .containsExactly("P3");
        }
    }

    @Test
    void aFolderThatHasLostItsDatabaseKeepsItsUploads() throws IOException {
        try (TestServer server = TestServer.start(data)) {
            Study.upload(server.api(), "trials.csv", TRIALS);
        }
        Path file = data.resolve(DataFolder.DATABASE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 9000));
        assertThat(earshot("verify", data))
                .matches(result -> result.status() == 1 && result.err().contains("earshot.db"));
        assertThatThrownBy(() -> TestServer.start(data)).hasMessageContaining("restore a backup");

        Files.delete(file);
        assertThatThrownBy(() -> TestServer.start(data)).hasMessageContaining("missing or empty");
        assertThat(copyOf(TRIALS)).hasBinaryContent(TRIALS);
    }
}
