package org.earshot.server.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.earshot.runtime.Priority;
import org.earshot.runtime.RunState;
import org.junit.jupiter.api.Test;

class RunControlsTest {
    @Test
    void aFinishedRunForgetsTheControlsThatCameTooLate() {
        RunControls controls = new RunControls(Priority.HIGH, List.of("late"), List.of("done", "half", "unstarted"));
        List<FitterView> fitters = List.of(
                fitter("late", RunState.DONE),
                fitter("done", RunState.DONE),
                fitter("half", RunState.DONE),
                fitter("half", RunState.CANCELLED));

        assertThat(controls.settled(fitters))
                .isEqualTo(new RunControls(Priority.HIGH, List.of(), List.of("half", "unstarted")));
    }

    private static FitterView fitter(String participant, RunState state) {
        return new FitterView("", participant, "", state, "", 0, 0, Map.of(), null);
    }
}
