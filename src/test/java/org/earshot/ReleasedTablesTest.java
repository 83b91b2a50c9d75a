package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.earshot.testing.RecordedCommands;
import org.earshot.testing.RecordedCommands.Line;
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
        List<RecordedCommands> releases = new ArrayList<>();
        for (Path release : RecordedCommands.releases(".zip")) {
            releases.add(RecordedCommands.unpack(release, folder.resolve(release.getFileName())));
        }
        RecordedCommands newest = releases.get(releases.size() - 1);
        List<DynamicTest> tests = new ArrayList<>();
        for (RecordedCommands recorded : releases) {
            recorded.lines().stream()
                    .filter(line -> CHOSEN.matcher(line.name()).matches())
                    .forEach(line -> tests.add(dynamicTest(
                            recorded.folder().getFileName() + " " + line.name(),
                            () -> assertThat(changes(recorded, line, newest))
                                    .as(line.words())
                                    .isEmpty())));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** A line that the newest release has too is run only for that one, whose recording must hold all of the older. */
    private static List<String> changes(RecordedCommands recorded, Line line, RecordedCommands newest)
            throws IOException {
        return !recorded.equals(newest) && newest.lines().contains(line)
                ? recorded.changesIn(newest.results(line), line)
                : recorded.changes(line, "--no-cache");
    }
}
