package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.server.storage.Study.earshot;
import static org.earshot.server.storage.Study.idOf;
import static org.earshot.testing.StoredBytes.traces;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.Socket;
import org.earshot.server.TestServer;
import org.earshot.store.disk.SpareRoom;
import org.earshot.testing.Program;
import org.earshot.testing.SmallDisk;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is deleted is in no file of the folder by the time that the server answers. */
class ErasureTest {
    @TempDir
    Path data;

    @Test
    void aRunTakesItsFilesAlongOnlyIfAskedAndIfNothingElseUsesThem() {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String shared = Study.upload(api, "shared.csv", Study.trials("Brunhilde"));
            String kept = Study.metrics(api, shared);
            String changed = Study.metrics(api, Study.upload(api, "Adalbert.csv", Study.trials("Adalbert")));
            api.send("PATCH", changed, "{'trials': '" + shared + "'}").expect(200);
            assertThat(api.get("/api/files/" + shared).json().path("used_by")).hasSize(2);
            assertThat(traces(data, "Adalbert")).isNotEmpty();

            assertThat(api.delete(changed + "?files=perhaps").problem(400)).contains("files");
            api.delete(changed + "?files=true").expect(204);
            assertThat(traces(data, "Adalbert", idOf(changed))).isEmpty();
            assertThat(api.get(kept + "/results").text()).contains("Brunhilde");

            api.delete(kept).expect(204);
            api.delete(kept).problem(404);
            assertThat(api.get("/api/files").json().findValuesAsText("name")).containsExactly("shared.csv");
            api.delete("/api/files/" + shared).expect(204);
            assertThat(traces(data, "Brunhilde", "shared.csv")).isEmpty();
        }
    }

    @Test
    void anExperimentGoesWithItsHrtfAndAllThatWasMadeFromIt() throws IOException {
        try (TestServer server = TestServer.startWithOwnCache(data)) {
            Api api = server.api();
            Lab lab = Study.experiment(api, "Cunigunde").answer(3);
            String hash = Hashes.of(Study.HEAD).substring(0, 12);
            Path cache = data.resolve("cache");
            assertThat(traces(cache, hash)).isNotEmpty();

            try (Socket socket = api.socket(lab.path() + "/events")) {
                socket.next();
                api.delete(lab.path() + "?files=true").expect(204);
                socket.next("deleted");
            }

            assertThat(traces(data, "Cunigunde", lab.id(), hash)).isEmpty();
            assertThat(cache).isEmptyDirectory();
            assertThat(data.resolve("files")).isEmptyDirectory();
        }
    }

    @Test
    void aRunThatIsDeletedInMidFlightLeavesNoFit() {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            for (int round = 0; round < 5; round++) {
                List<String> names = new ArrayList<>();
                for (int i = 0; i < 400; i++) {
                    names.add("'Dietlinde" + i + "'");
                }
                String run = api.start("{'kind': 'drill', 'steps': 1, 'millis': 1, 'participant': " + names + "}");
                api.await(run, json -> json.at("/fitters/done").asInt() > 0);
                api.delete(run).expect(204);
                Study.finished(api, "{'kind': 'drill'}");

                assertThat(traces(data, "Dietlinde")).isEmpty();
            }
        }
    }

    @Test
    void theTerminalListsAndDeletesFiles() {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            String url = "--server=" + server.url();
            String run = idOf(Study.metrics(api, Study.upload(api, "used.csv", Study.trials("Eberhard"))));
            String first = Study.upload(api, "twice.csv", Study.trials("Friedegund"));
            Study.upload(api, "twice.csv", Study.trials("Gundula"));
            Study.upload(api, "spare.csv", Study.trials("Hildebrand"));

            assertThat(earshot("files", url, "--format=csv").out())
                    .hasLineCount(5)
                    .containsPattern("used.csv,trials,\\d+," + run);
            assertThat(earshot("files", "delete", url).err()).contains("name the files");
            assertThat(earshot("files", "delete", "twice.csv", url).err()).contains("by id", first);
            assertThat(earshot("files", "delete", "spare.csv", "nothing.csv", url)
                            .err())
                    .contains("no file 'nothing.csv'");
            Program.Result partly = earshot("files", "delete", "used.csv", "spare.csv", first, url);
            assertThat(partly.status()).isOne();
            assertThat(partly.err()).contains("used.csv is used by " + run, "Deleted 2 files");
            assertThat(earshot("files", "delete", "--unused", url).err()).contains("Deleted 1 file.");
            assertThat(earshot("runs", "pause", run, "--files", url).err()).contains("does not go with");
            assertThat(earshot("runs", "delete", run, "--files", url).status()).isZero();

            assertThat(traces(data, "Eberhard", "Friedegund", "Gundula", "Hildebrand"))
                    .isEmpty();
        }
    }

    @Test
    void aFullDiskStillLetsTheServerStartAndDelete() throws IOException {
        try (SmallDisk disk = SmallDisk.mount(data, 100)) {
            Path folder = disk.resolve("data");
            String large;
            String small;
            try (TestServer server = TestServer.start(folder)) {
                Api api = server.api();
                // Far more than the spare room.
                large = Study.finished(
                        api,
                        "{'kind': 'drill', 'participant': ['Irmgard1', 'Irmgard2', 'Irmgard3'], 'padding': 9000000}");
                small = Study.metrics(api, Study.upload(api, "small.csv", Study.trials("Jodokus")));
                String file = Study.upload(api, "unused.csv", Study.trials("Kunibert"));
                Lab lab = Study.experiment(api, "Leopoldine").answer(2);

                disk.fill(0);
                assertThat(api.upload("more.csv", Study.trials("P")).problem(507))
                        .contains("delete runs or files");
                api.delete("/api/files/" + file).expect(204);
                disk.fill(0);
                api.delete(lab.path() + "?files=true").expect(204);
                assertThat(traces(folder, "Kunibert", "Leopoldine")).isEmpty();
            }
            disk.fill(0);
            try (TestServer server = TestServer.start(folder)) {
                disk.fill(0);
                server.api().delete(large).expect(204);

                assertThat(traces(folder, "Irmgard")).isEmpty();
                assertThat(disk.bytesFree()).isGreaterThan(26_000_000);
                assertThat(folder.resolve(SpareRoom.FILE)).hasSize(SpareRoom.BYTES);
                assertThat(server.api().get(small + "/results").text()).contains("Jodokus");
                Study.upload(server.api(), "more.csv", Study.trials("P"));
            }
            assertThat(earshot("verify", folder).out()).contains("is whole");
        }
    }

    @Test
    void aResultThatWouldFitOnlyIntoTheLogIsRefusedSoThatDeletingStillWorks() throws IOException {
        try (SmallDisk disk = SmallDisk.mount(data, 40);
                TestServer server = TestServer.start(disk.resolve("data"))) {
            Api api = server.api();
            String earlier = Study.metrics(api, Study.upload(api, "small.csv", Study.trials("Mechthild")));
            disk.fill(10_500_000);
            String run = api.start("{'kind': 'drill', 'participant': 'wide', 'padding': 10000000}");

            assertThat(api.awaitState(run, "failed").path("error").asText()).contains("is full");
            disk.fill(0);
            api.delete(earlier + "?files=true").expect(204);
            assertThat(traces(disk.resolve("data"), "Mechthild")).isEmpty();
        }
    }
}
