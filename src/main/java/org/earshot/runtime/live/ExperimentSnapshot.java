package org.earshot.runtime.live;

import java.util.List;
import org.earshot.inference.live.history.ExperimentState;
import org.jspecify.annotations.Nullable;

/**
 * An experiment at one moment.
 *
 * @param progress the share of its preparation that is done
 * @param waitingForWorkers whether its preparation has nobody to run on
 * @param warnings what the preparation found
 * @param error why it cannot go on until it is resumed
 */
public record ExperimentSnapshot(
        ExperimentState course,
        double progress,
        boolean waitingForWorkers,
        List<String> warnings,
        @Nullable String error) {
    ExperimentSnapshot with(ExperimentState changed) {
        return new ExperimentSnapshot(changed, progress, waitingForWorkers, warnings, error);
    }

    ExperimentSnapshot withProgress(double changed, boolean waiting) {
        return new ExperimentSnapshot(course, changed, waiting, warnings, error);
    }

    ExperimentSnapshot withError(@Nullable String changed) {
        return new ExperimentSnapshot(course, progress, waitingForWorkers, warnings, changed);
    }
}
