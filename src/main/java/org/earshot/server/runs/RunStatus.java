package org.earshot.server.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.earshot.runtime.RunState;
import org.earshot.store.Release;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A run as the list shows it, and as the store keeps it.
 *
 * @param version of the Earshot that last laid the run out
 * @param error why it failed
 * @param badInput whether it failed for its input, so that resuming cannot help
 */
public record RunStatus(
        String id,
        String kind,
        String title,
        RunState state,
        @JsonUnwrapped RunProgress runProgress,
        @JsonUnwrapped RunControls controls,
        @JsonUnwrapped RunRecap recap,
        String created,
        @Nullable String finished,
        String version,
        @Nullable String error,
        boolean badInput) {

    /** The kind of a run whose stored status is damaged. */
    static final String UNKNOWN_KIND = "unknown";

    static RunStatus accepted(String id, String kind, String title, RunControls controls) {
        return new RunStatus(
                id,
                kind,
                title,
                RunState.QUEUED,
                RunProgress.NONE,
                controls,
                RunRecap.NONE,
                now(),
                null,
                Release.version(),
                null,
                false);
    }

    /** At the start of a new layout. A paused run stays paused. */
    RunStatus afresh() {
        RunState next = state == RunState.PAUSED ? state : RunState.QUEUED;
        return new RunStatus(
                id,
                kind,
                title,
                next,
                RunProgress.NONE,
                controls,
                recap,
                created,
                null,
                Release.version(),
                null,
                false);
    }

    RunStatus in(RunState next) {
        RunProgress now = next == RunState.RUNNING ? runProgress : runProgress.stopped(next == RunState.DONE);
        return new RunStatus(
                id,
                kind,
                title,
                next,
                now,
                controls,
                recap,
                created,
                next.ended() ? now() : null,
                version,
                null,
                false);
    }

    RunStatus failed(Failure why) {
        return new RunStatus(
                id,
                kind,
                title,
                RunState.FAILED,
                runProgress.stopped(false),
                controls,
                recap,
                created,
                now(),
                version,
                why.message(),
                why.kind() == Failure.Kind.INPUT);
    }

    RunStatus with(RunProgress changed) {
        return new RunStatus(
                id, kind, title, state, changed, controls, recap, created, finished, version, error, badInput);
    }

    RunStatus with(RunControls changed) {
        return new RunStatus(
                id, kind, title, state, runProgress, changed, recap, created, finished, version, error, badInput);
    }

    RunStatus with(RunRecap changed) {
        return new RunStatus(
                id, kind, title, state, runProgress, controls, changed, created, finished, version, error, badInput);
    }

    RunStatus titled(String changed) {
        return new RunStatus(
                id, kind, changed, state, runProgress, controls, recap, created, finished, version, error, badInput);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
