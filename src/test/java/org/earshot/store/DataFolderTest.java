package org.earshot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    private static final String FIRST = "CREATE TABLE notes (text TEXT);";

    @TempDir
    Path folder;

    @Test
    void aSecondServerIsRefusedUntilTheFirstHasGone() {
        Path awkward = folder.resolve("my data #1 100% é");
        try (DataFolder first = DataFolder.open(awkward)) {
            assertThat(first.path().resolve("earshot.db")).exists();
            assertThatThrownBy(() -> DataFolder.open(awkward.resolve(".")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("another server");
        }
        DataFolder.open(awkward).close();
    }

    @Test
    void aNewerStoreIsRefusedUntouched() throws IOException {
        try (DataFolder data = DataFolder.open(folder)) {
            data.database().script("PRAGMA user_version = 999");
        }
        byte[] before = Files.readAllBytes(folder.resolve("earshot.db"));

        assertThatThrownBy(() -> DataFolder.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("newer Earshot");
        assertThat(folder.resolve("earshot.db")).hasBinaryContent(before);
    }

    @Test
    void anOlderStoreIsBroughtUpWholeOrNotAtAll() {
        Path file = folder.resolve("test.db");
        try (Database old = Database.open(file, new Schema(List.of(FIRST)))) {
            old.update("INSERT INTO notes VALUES (?)", "kept");
        }
        String second = "ALTER TABLE notes ADD COLUMN mark INTEGER DEFAULT 7;";

        assertThatThrownBy(() -> Database.open(file, new Schema(List.of(FIRST, second + " NONSENSE;"))))
                .isInstanceOf(StoreException.class);
        try (Database current = Database.open(file, new Schema(List.of(FIRST, second)))) {
            assertThat(current.list("SELECT text || mark FROM notes", row -> row.getString(1)))
                    .containsExactly("kept7");
        }
    }

    @Test
    void aFailedTransactionLeavesNothing() {
        try (Database database = Database.open(folder.resolve("test.db"), new Schema(List.of(FIRST)))) {
            assertThatThrownBy(() -> database.transaction(() -> {
                        database.transaction(() -> database.update("INSERT INTO notes VALUES ('lost')"));
                        throw new IllegalStateException("changed my mind");
                    }))
                    .hasMessage("changed my mind");

            assertThat(database.list("SELECT text FROM notes", row -> row.getString(1)))
                    .isEmpty();
        }
    }

    @Test
    void whatIsNotAStoreIsExplained() throws IOException {
        Path file = Files.writeString(folder.resolve("earshot.db"), "These are my notes, and no database at all.");

        assertThatThrownBy(() -> DataFolder.open(file)).hasMessageContaining("--data takes a folder");
        assertThatThrownBy(() -> DataFolder.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a database");
    }

    @Test
    void theScrapOfAnInterruptedUploadIsSweptAway() throws IOException {
        Path scrap;
        try (DataFolder data = DataFolder.open(folder)) {
            scrap = Files.writeString(data.files().incoming(), "half a fi");
        }
        DataFolder.open(folder).close();

        assertThat(scrap).doesNotExist();
    }
}
