package org.earshot.server.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.earshot.runtime.Priority;
import org.earshot.runtime.RunEvent.FitterState;
import org.junit.jupiter.api.Test;

class RunControlsTest {
    @Test
    void aFinishedRunForgetsTheControlsThatCameTooLate() {
        RunControls steering = new RunControls(Priority.HIGH, List.of("late"), List.of("done", "half", "unstarted"));
        List<FitterView> fitters = List.of(
                fitter("late", FitterState.DONE),
                fitter("done", FitterState.DONE),
                fitter("half", FitterState.DONE),
                fitter("half", FitterState.CANCELLED));

        assertThat(steering.settled(fitters))
                .isEqualTo(new RunControls(Priority.HIGH, List.of(), List.of("half", "unstarted")));
    }

    private static FitterView fitter(String participant, FitterState state) {
        return new FitterView("", participant, "", state, "", 0, 0, Map.of(), null);
    }
}
