package org.earshot.store.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.earshot.store.DataFolder;
import org.earshot.store.EventStore;
import org.earshot.store.RunStore;
import org.earshot.testing.StoredBytes;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EraserTest {
    @TempDir
    Path folder;

    /** Rows of several owners share pages, so SQLite repacks those, and leaves copies that it would never overwrite. */
    @Test
    void noCopyOfARowOutlastsItsErasure() {
        Random random = new Random(1);
        List<String> owners = new ArrayList<>(List.of("owner-a;", "owner-b;", "owner-c;", "owner-d;", "owner-e;"));
        try (DataFolder data = DataFolder.open(folder)) {
            Eraser eraser = new Eraser(data, hash -> {});
            EventStore events = new EventStore(data.database());
            // Enough for a second map of pages.
            events.append("lasting", List.of(new EventStore.Event(1, "x".repeat(3_500_000))), 1, () -> {});
            for (int round = 0; round < 60; round++) {
                int first = round * 100;
                data.database().transaction(() -> {
                    for (int seq = first; seq < first + 100; seq++) {
                        String owner = owners.get(random.nextInt(owners.size()));
                        events.append(
                                owner,
                                List.of(new EventStore.Event(seq, owner.repeat(10 + random.nextInt(70)))),
                                seq,
                                () -> {});
                    }
                });
                String gone = owners.set(random.nextInt(owners.size()), "owner-" + round + ";");
                eraser.erase(gone, false, Set::of);

                assertThat(StoredBytes.traces(folder, gone)).isEmpty();
            }
            assertThat(StoredBytes.traces(folder, owners)).isNotEmpty();
        }
        assertThat(Verification.of(folder).problems()).isEmpty();
    }

    @Test
    void theNextStartFinishesWhatACrashCutShort() throws IOException {
        Path unnamed;
        try (DataFolder data = DataFolder.open(folder)) {
            new RunStore(data.database()).saveStatus("r1", "Notburga");
            unnamed = Files.writeString(folder.resolve("files").resolve(Hashes.of(new byte[0])), "Ottokar");
            assertThatThrownBy(() -> new Eraser(data, hash -> {}).erase("r1", true, () -> {
                        throw new IllegalStateException("a crash");
                    }))
                    .hasMessage("a crash");
        }
        try (DataFolder data = DataFolder.open(folder)) {
            assertThat(new RunStore(data.database()).statuses()).isEmpty();
            List<String> forgotten = new ArrayList<>();
            new Eraser(data, forgotten::add).finishEarlierErasures();

            assertThat(StoredBytes.traces(folder, "Notburga", "Ottokar")).isEmpty();
            assertThat(forgotten).containsOnly(unnamed.getFileName().toString());
        }
    }
}
