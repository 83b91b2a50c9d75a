package org.earshot.server.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
    @TempDir
    Path temporary;

    @Test
    void anAbandonedFolderGoesAndOneInUseStays() throws IOException {
        Path abandoned = Files.createDirectory(temporary.resolve("earshot-engine-1"));
        Files.createFile(abandoned.resolve("lock"));
        Files.writeString(abandoned.resolve("trials"), "participant");

        try (ScratchFolder first = new ScratchFolder(temporary)) {
            Path inUse = Files.writeString(first.newFile(), "participant");
            new ScratchFolder(temporary).close();

            assertThat(abandoned).doesNotExist();
            assertThat(inUse).exists();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anIdIsNeverAPath() {
        try (ScratchFolder folder = new ScratchFolder(temporary)) {
            assertThatThrownBy(() -> folder.file("../trials.csv")).isInstanceOf(InputException.class);
        }
    }
}
