package org.earshot.server.runs;

import java.time.Duration;
import java.util.Map;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.runtime.RunState;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param waiting why nothing is being computed
 */
public record RunProgress(
        String stage,
        double progress,
        @Nullable Long secondsLeft,
        long samples,
        @Nullable String waiting,
        Counts fitters) {
    static final RunProgress NONE = new RunProgress("", 0, null, 0, null, Counts.of(Map.of()));

    public static final String NO_WORKERS =
            "there are no workers; start one with 'earshot worker', or the server with --threads 1 or more";

    /** How many fitters are in each state. */
    public record Counts(int queued, int running, int paused, int done, int failed, int cancelled) {
        /** Whether all that is left belongs to participants who are paused. */
        boolean awaitPaused() {
            return paused > 0 && queued + running == 0;
        }

        static Counts of(Map<RunState, Integer> counts) {
            return new Counts(
                    counts.getOrDefault(RunState.QUEUED, 0),
                    counts.getOrDefault(RunState.RUNNING, 0),
                    counts.getOrDefault(RunState.PAUSED, 0),
                    counts.getOrDefault(RunState.DONE, 0),
                    counts.getOrDefault(RunState.FAILED, 0),
                    counts.getOrDefault(RunState.CANCELLED, 0));
        }
    }

    RunProgress after(RunProgressed event) {
        Duration left = event.timeLeft();
        return new RunProgress(
                event.stage(),
                event.fraction(),
                left == null ? null : Long.valueOf(left.toSeconds()),
                event.samples(),
                event.waitingForWorkers() ? NO_WORKERS : null,
                fitters);
    }

    RunProgress with(Counts counts) {
        return new RunProgress(stage, progress, secondsLeft, samples, waiting, counts);
    }

    RunProgress stopped(boolean done) {
        return new RunProgress(done ? "" : stage, done ? 1 : progress, null, samples, null, fitters);
    }

    /** As the runtime would say it, for the terminal's progress line. */
    public RunProgressed asEvent() {
        int ended = fitters.done + fitters.failed + fitters.cancelled;
        return new RunProgressed(
                stage,
                progress,
                ended,
                ended + fitters.queued + fitters.running + fitters.paused,
                samples,
                secondsLeft == null ? null : Duration.ofSeconds(secondsLeft),
                waiting != null);
    }
}
