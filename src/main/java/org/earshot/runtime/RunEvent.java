package org.earshot.runtime;

import java.time.Duration;
import org.earshot.work.Failure;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** What happens in a run. A listener gets every change of state in order, but perhaps only the latest progress. */
public sealed interface RunEvent {
    /** Names a fitter. The key is its algorithm's, and is unique within a run. */
    record FitterId(String key, String participant, String variant) {}

    /**
     * @param result the algorithm's result, when done; it is in the result store by then
     * @param failure why it failed or was cancelled
     */
    record FitterChanged(
            FitterId fitter,
            RunState state,
            @Nullable Object result,
            @Nullable Failure failure) implements RunEvent {}

    /** @param samples the noise samples that this fitter's tasks have drawn */
    record FitterProgressed(FitterId fitter, PlanProgress progress, long samples) implements RunEvent {}

    /**
     * Sent a few times a second while anything changes.
     *
     * @param stage what the run's own plan last reported, or empty
     * @param fraction falls when the plan names more work
     * @param timeLeft null until it can be guessed, and while nothing runs
     * @param waitingForWorkers whether the run stands still because there is no worker
     */
    record RunProgressed(
            String stage,
            double fraction,
            int fittersEnded,
            int fitters,
            long samples,
            @Nullable Duration timeLeft,
            boolean waitingForWorkers)
            implements RunEvent {}

    /** The last event; without a failure, {@link Run#result} has the result. */
    record Ended(@Nullable Failure failure) implements RunEvent {}
}
