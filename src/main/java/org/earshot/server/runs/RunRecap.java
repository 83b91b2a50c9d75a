package org.earshot.server.runs;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a list says of a run beyond its state. A run of 0.1.0 has none of it until it is changed.
 *
 * @param settings the options that were given, with files by name or by number
 * @param secondsSpent for how long it has been computing, without pauses and waits for workers
 * @param failureCount how many failures its results have
 * @param earlierResults when it was last done, if it has been changed since and has no new results yet
 */
public record RunRecap(
        @Nullable Map<String, String> settings,
        @Nullable Double secondsSpent,
        int failureCount,
        @Nullable String earlierResults) {
    static final RunRecap NONE = new RunRecap(null, null, 0, null);

    /** @param lastDone when the results that the run has were made, if it was done until now */
    RunRecap laidOut(Layout layout, Optional<String> lastDone) {
        return new RunRecap(layout.given(), secondsSpent, 0, lastDone.orElse(earlierResults));
    }

    RunRecap after(double seconds) {
        double sum = Objects.requireNonNullElse(secondsSpent, 0.0) + seconds;
        return seconds == 0 ? this : new RunRecap(settings, Math.rint(1000 * sum) / 1000, failureCount, earlierResults);
    }

    RunRecap done(int failures) {
        return new RunRecap(settings, secondsSpent, failures, null);
    }
}
