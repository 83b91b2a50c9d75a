package org.earshot.runtime.live;

import java.util.List;
import org.earshot.inference.live.Course;
import org.jspecify.annotations.Nullable;

/**
 * An experiment at one moment.
 *
 * @param progress the share of its preparation that is done
 * @param waitingForWorkers whether its preparation has nobody to run on
 * @param warnings what the preparation found
 * @param error why it cannot go on until it is resumed
 */
public record Standing(
        Course course,
        double progress,
        boolean waitingForWorkers,
        List<String> warnings,
        @Nullable String error) {
    Standing with(Course changed) {
        return new Standing(changed, progress, waitingForWorkers, warnings, error);
    }

    Standing withProgress(double changed, boolean waiting) {
        return new Standing(course, changed, waiting, warnings, error);
    }

    Standing withError(@Nullable String changed) {
        return new Standing(course, progress, waitingForWorkers, warnings, changed);
    }
}
