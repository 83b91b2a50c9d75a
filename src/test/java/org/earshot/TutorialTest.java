package org.earshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.earshot.cli.saved.ResultChanges;
import org.earshot.testing.Tutorial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's commands work as they stand, and give the digits and figures that it shows. */
class TutorialTest {
    @Test
    void everyStepGivesWhatThePageShows(@TempDir Path folder) throws IOException {
        assertThat(Tutorial.steps()).anyMatch(step -> !step.shown().isEmpty());
        for (Tutorial.Step step : Tutorial.steps()) {
            String printed = step.run(folder);
            if (!step.shown().isEmpty()) {
                assertThat(ResultChanges.first("shown.csv", step.shown().getBytes(UTF_8), printed.getBytes(UTF_8)))
                        .as("%s printed%n%s", step.words(), printed)
                        .isEmpty();
            }
        }
        assertThat(Tutorial.pictures())
                .isNotEmpty()
                .allSatisfy(picture ->
                        assertThat(picture.report(folder)).content(UTF_8).contains("\"name\":\"" + picture.figure()));
    }
}
