package org.earshot.server.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.earshot.runtime.RunEvent.FitterId;
import org.earshot.runtime.RunState;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** A fitter as clients see it. */
record FitterView(
        String key,
        String participant,
        String variant,
        RunState state,
        String stage,
        double progress,
        long samples,
        Map<String, Double> values,
        @Nullable String error) {

    /** With the parts that are too large for a list. */
    record Detail(
            @JsonUnwrapped FitterView fitter,
            List<Map<String, Double>> points,
            @Nullable Object result) {}

    /** A fitter's last report. */
    record Notes(PlanProgress progress, long samples) {}

    static FitterView of(FitterId id) {
        return new FitterView(id.key(), id.participant(), id.variant(), RunState.QUEUED, "", 0, 0, Map.of(), null);
    }

    FitterView in(RunState next, @Nullable String why) {
        boolean done = next == RunState.DONE;
        return new FitterView(
                key, participant, variant, next, done ? "" : stage, done ? 1 : progress, samples, values, why);
    }

    FitterView after(Notes notes) {
        PlanProgress now = notes.progress();
        return new FitterView(
                key, participant, variant, state, now.stage(), now.fraction(), notes.samples(), now.values(), error);
    }
}
