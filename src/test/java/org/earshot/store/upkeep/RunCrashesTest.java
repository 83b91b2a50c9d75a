package org.earshot.store.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.earshot.store.DataFolder;
import org.earshot.store.FitStore;
import org.earshot.store.RunStore;
import org.earshot.store.disk.StopRecord;
import org.earshot.store.disk.StopRecord.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCrashesTest {
    @TempDir
    Path folder;

    /** How many of these stops it takes for the run to be given up, or 0 if it is not. */
    private static int givenUpAfter(DataFolder data, int stops, Stop stop, boolean paused) {
        RunCrashes crashes = new RunCrashes(data.database(), stop);
        return IntStream.rangeClosed(1, stops)
                .filter(i -> crashes.count("r", paused).isPresent())
                .findFirst()
                .orElse(0);
    }

    @Test
    void killsCountOnlyAgainstARunThatGetsNowhere() {
        try (DataFolder data = DataFolder.open(folder)) {
            RunStore runs = new RunStore(data.database());
            runs.saveStatus("r", "{}");
            assertThat(givenUpAfter(data, 9, Stop.ORDERLY, false)).isZero();
            assertThat(givenUpAfter(data, 9, Stop.ABRUPT, true)).isZero();
            assertThat(givenUpAfter(data, 4, Stop.ABRUPT, false)).isZero();

            runs.saveFitter("r", "key", "{}");
            new FitStore(data.database()).save("key", new byte[1]);
            assertThat(givenUpAfter(data, 9, Stop.ABRUPT, false)).isEqualTo(5);
            assertThat(givenUpAfter(data, 9, Stop.OUT_OF_MEMORY, true)).isEqualTo(2);
        }
    }

    @Test
    void eachStartLearnsHowTheLastServerEnded() {
        assertThat(new StopRecord(folder).last()).isEqualTo(Stop.ORDERLY);
        StopRecord second = new StopRecord(folder);
        assertThat(second.last()).isEqualTo(Stop.ABRUPT);

        second.setShortOfMemory(true);
        second.settle(Stop.ORDERLY);
        StopRecord third = new StopRecord(folder);
        assertThat(third.last()).isEqualTo(Stop.OUT_OF_MEMORY);

        third.setShortOfMemory(true);
        third.setShortOfMemory(false);
        third.settle(Stop.ORDERLY);
        assertThat(new StopRecord(folder).last()).isEqualTo(Stop.ORDERLY);
    }
}
