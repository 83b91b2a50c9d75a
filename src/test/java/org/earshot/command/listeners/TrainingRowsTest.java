package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.command.Call;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingRowsTest {
    @TempDir
    Path folder;

    /** Twelve trials with the first cell, then twenty-four with the second. */
    private Call metrics(String header, String first, String second) throws IOException {
        String text = "azi_target,ele_target,azi_response,ele_response," + header + "\n"
                + ("30,0,35,5," + first + "\n").repeat(12) + ("30,0,25,5," + second + "\n").repeat(24);
        return Call.of("metrics")
                .files("trials", Files.writeString(Files.createTempFile(folder, "trials", ".csv"), text));
    }

    @ParameterizedTest
    @CsvSource({
        "block, -1, 1",
        "phase, Practice, test",
        "Block, warm-up 2, 3",
        "isTraining, TRUE, FALSE",
        "practice, 1, 0",
        "practice.thisN, 0, ''",
        "condition, Übung, main"
    })
    void markedTrialsGiveOneWarningWhoseFilterWorks(String header, String training, String other) throws IOException {
        Call call = metrics(header, training, other);
        String filter = header + "!=" + training;
        assertThat(call.warnings())
                .singleElement()
                .asString()
                .contains("12 trials", "first in row 2", "--where '" + filter + "'");
        assertThat(call.with("where", filter).warnings()).isEmpty();
        assertThat(call.with("by", header).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"session, 0, 1", "session, after training, before training", "error, -1, 1", "group, training, training"
    })
    void otherTrialsAreLeftAlone(String header, String first, String second) throws IOException {
        assertThat(metrics(header, first, second).warnings()).isEmpty();
    }
}
