package org.earshot.store.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.earshot.store.AtomicFiles;
import org.earshot.store.DataFolder;
import org.earshot.store.StoredFile;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No test can cut the power, so these see that the syncs are asked for. */
class DurabilityTest {
    @TempDir
    Path temporary;

    @Test
    void aFileIsSyncedAndThenTheFolderThatNamesIt() throws IOException {
        Path folder = temporary.toRealPath();
        Path events = folder.resolve("events.jfr");
        Path incoming;
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            try (DataFolder data = DataFolder.open(folder.resolve("data"))) {
                incoming = Files.writeString(data.files().incoming(), "a");
                data.files().keep(incoming, StoredFile.of("a.csv", "table", 1, Hashes.of(incoming), "{}"));
            }
            AtomicFiles.write(folder.resolve("table.csv"), new byte[1]);
            recording.dump(events);
        }
        List<Path> synced = RecordingFile.readAllEvents(events).stream()
                .map(event -> Path.of(event.getString("path")).normalize())
                .filter(path -> path.startsWith(folder))
                .toList();

        assertThat(synced)
                .startsWith(folder, folder.resolve("data"))
                .containsSequence(incoming, folder.resolve("data/files"))
                .endsWith(folder);
        assertThat(synced.get(synced.size() - 2).toString()).contains("table.csv");
    }

    @Test
    void sqliteSyncsEachCommitThroughTheDrivesCache() {
        try (DataFolder data = DataFolder.open(temporary)) {
            data.database()
                    .transaction(() -> assertThat(data.database()
                                    .list(
                                            "SELECT synchronous || fullfsync || checkpoint_fullfsync FROM pragma_synchronous, pragma_fullfsync, pragma_checkpoint_fullfsync",
                                            row -> row.getString(1)))
                            .containsExactly("211"));
        }
    }
}
