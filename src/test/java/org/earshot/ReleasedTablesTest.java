package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.earshot.testing.RecordedCommands;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every command still gives the columns, rows and digits of every release. If this fails, mend the code; never the
 * recording. {@code -Dreleased='fit.*|check'} runs only the command lines of those names.
 */
class ReleasedTablesTest {
    private static final Pattern CHOSEN = Pattern.compile(System.getProperty("released", ".*"));

    @TestFactory
    List<DynamicTest> everyRecordedCommandGivesItsTables(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path release : RecordedCommands.releases(".zip")) {
            RecordedCommands recorded = RecordedCommands.unpack(release, folder.resolve(release.getFileName()));
            recorded.lines().stream()
                    .filter(line -> CHOSEN.matcher(line.name()).matches())
                    .forEach(line -> tests.add(dynamicTest(
                            release.getFileName() + " " + line.name(),
                            () -> assertThat(recorded.changes(line, "--no-cache"))
                                    .as(line.words())
                                    .isEmpty())));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }
}
