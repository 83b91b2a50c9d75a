package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.earshot.testing.PublicInterface;
import org.earshot.testing.RecordedCommands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API, flags, routes and events of every release are still there. Mend the code; never the list. */
class ReleasedInterfaceTest {
    @Test
    void nothingThatWasReleasedIsLost(@TempDir Path data) throws IOException {
        Set<String> now = PublicInterface.lines(data);
        assertThat(RecordedCommands.releases(".txt")).isNotEmpty().allSatisfy(release -> {
            assertThat(Files.readAllLines(release).stream().filter(line -> !now.contains(line)))
                    .as("lost since %s", release.getFileName())
                    .isEmpty();
        });
    }
}
