package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashRoundsIT {
    @Test
    void aFewRoundsLoseNothingAndLeaveNothing(@TempDir Path folder) throws IOException {
        assertThat(CrashRounds.run(folder, 3, 1, line -> {}))
                .containsKeys(
                        "kills", "full disks", "tables compared with the terminal's", "searches for a deleted name");
    }
}
