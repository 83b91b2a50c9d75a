package org.earshot.runtime.live;

import java.util.List;
import org.earshot.inference.live.Course;
import org.jspecify.annotations.Nullable;

/**
 * An experiment at one moment.
 *
 * @param progress the share of its preparation that is done
 * @param warnings what the preparation found
 * @param error why it cannot go on until it is resumed
 */
public record Standing(
        Course course,
        double progress,
        List<String> warnings,
        @Nullable String error) {
    Standing with(Course changed) {
        return new Standing(changed, progress, warnings, error);
    }

    Standing withProgress(double changed) {
        return new Standing(course, changed, warnings, error);
    }

    Standing withError(@Nullable String changed) {
        return new Standing(course, progress, warnings, changed);
    }
}
