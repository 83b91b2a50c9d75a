package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.server.storage.Study.earshot;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.TestServer;
import org.earshot.store.DataFolder;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.Program;
import org.earshot.testing.SmallDisk;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void aBusyServersBackupHoldsAllThatWasAcknowledgedAndCarriesOn() {
        Path data = folder.resolve("data");
        Path copy = folder.resolve("backups/monday");
        Map<String, String> tables = new ConcurrentHashMap<>();
        Map<String, String> before;
        Lab lab;
        String paused;
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            lab = Study.experiment(api, "P1").answer(3);
            paused = api.start("{'kind': 'drill', 'steps': 1000000, 'millis': 1}");
            api.post(paused + "/pause").expect(200);
            AtomicBoolean copied = new AtomicBoolean();
            CompletableFuture<Void> traffic = CompletableFuture.runAsync(() -> {
                for (int i = 0; !copied.get(); i++) {
                    String run = Study.metrics(api, Study.upload(api, "kept.csv", Study.trials("K" + i)));
                    tables.put(run, api.get(run + "/results").text());
                    Api.Answer deletion =
                            api.delete("/api/files/" + Study.upload(api, "brief.csv", Study.trials("B" + i)));
                    assertThat(deletion.status() == 204 || deletion.problem(409).contains("being copied"))
                            .isTrue();
                }
            });
            before = Api.eventually(() -> Map.copyOf(tables), done -> done.size() >= 3);

            Program.Result backup = earshot("backup", copy, "--data", data);
            Program.Result live = earshot("verify", data);
            copied.set(true);
            traffic.join();

            assertThat(backup.out()).as(backup.err()).contains("is whole", "1 experiment");
            assertThat(live.out()).as(live.err()).contains("is whole");
            assertThat(earshot("backup", copy, "--data", data).err()).contains("exists already");
        }
        try (TestServer restored = TestServer.start(copy)) {
            Api api = restored.api();
            before.forEach(
                    (run, table) -> assertThat(api.get(run + "/results").text()).isEqualTo(table));
            assertThat(lab.on(api).answer(1).get("/trials")).hasSize(4);
            assertThat(api.get(paused).json().path("state").asText()).isEqualTo("paused");
            assertThat(api.get("/api/files").json().findValuesAsText("damaged")).containsOnly("false");
        }
    }

    @Test
    void deletingIsRefusedWholeWhileACopyIsTaken() throws IOException {
        try (TestServer server = TestServer.start(folder)) {
            String run = Study.finished(server.api(), "{'kind': 'drill'}");
            try (FileChannel copying = FileChannel.open(folder.resolve("erasure-lock"))) {
                copying.lock(0, Long.MAX_VALUE, true);
                assertThat(server.api().delete(run).problem(409)).contains("being copied");
                server.api().get(run + "/results").expect(200);
            }
            server.api().delete(run).expect(204);
        }
    }

    @Test
    void theFirstReleasesFolderIsCopiedAsItIsAndHasChecksumsOnceUpgraded() throws IOException {
        KeptFiles.unpack(KeptFiles.FOLDER.resolve("0.1.0.zip"), folder);
        Path data = folder.resolve("data");
        byte[] released = Files.readAllBytes(data.resolve(DataFolder.DATABASE));

        Program.Result backup = earshot("backup", folder.resolve("copy"), "--data", data);
        assertThat(backup.out()).contains("is whole: 1 run, 1 experiment and 3 files");
        assertThat(backup.err()).contains("no checksums");
        assertThat(data.resolve(DataFolder.DATABASE)).hasBinaryContent(released);

        DataFolder.open(data).close();
        assertThat(earshot("verify", data))
                .isEqualTo(new Program.Result(0, data + " is whole: 1 run, 1 experiment and 3 files.\n", ""));
    }

    @Test
    void aBackupThatFailsLeavesNothingAndOneOfADamagedFolderSaysSo(@TempDir Path small) throws IOException {
        KeptFiles.unpack(KeptFiles.FOLDER.resolve("0.1.0.zip"), folder);
        Path data = folder.resolve("data");
        assertThat(earshot("backup", folder.resolve("copy"), "--data", folder).err())
                .contains("no earshot.db");

        Files.delete(data.resolve("files").resolve(Hashes.of(folder.resolve("study/trials.csv"))));
        Program.Result damaged = earshot("backup", folder.resolve("copy"), "--data", data);
        assertThat(damaged.status()).isOne();
        assertThat(damaged.err()).contains("the copy of trials.csv is damaged or missing");

        try (SmallDisk disk = SmallDisk.mount(small, 1)) {
            disk.fill(50_000);
            assertThat(earshot("backup", disk.resolve("copy"), "--data", data).err())
                    .contains("cannot copy", "full");
            assertThat(small.toFile().list()).containsExactly("filler");
        }
    }
}
