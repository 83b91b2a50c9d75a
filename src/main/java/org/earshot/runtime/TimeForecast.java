package org.earshot.runtime;

import java.time.Duration;
import java.util.Collection;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** How far a run is, and how long the rest will take at its pace so far. */
final class TimeForecast {
    /** Before this much is done, start-up costs would make any guess far too long. */
    private static final double LEAST_EVIDENCE = 0.02;

    private @Nullable PlanProgress own;
    private long ownTasksDone;
    private int ownTasksOpen;
    private long samples;
    private long workingNanos;
    private long measuredAt = System.nanoTime();

    /** What the run's own plan says of itself. */
    void report(PlanProgress progress) {
        own = progress;
    }

    void countOwnTask(int stillOpen) {
        ownTasksDone++;
        ownTasksOpen = stillOpen;
    }

    void countSamples(long drawn) {
        samples += drawn;
    }

    RunEvent.RunProgressed describe(Collection<FitterRecord> members, boolean paused, int workers) {
        boolean working = !paused && workers > 0;
        long now = System.nanoTime();
        workingNanos += working ? now - measuredAt : 0;
        measuredAt = now;

        int fitters = 0;
        int ended = 0;
        int skipped = 0;
        double done = 0;
        for (FitterRecord member : members) {
            if (member.topLevel) {
                fitters++;
                ended += member.phase == FitterRecord.Phase.ENDED ? 1 : 0;
                skipped += member.skipped ? 1 : 0;
                done += member.fraction;
            }
        }
        double fraction = fitters == 0 ? ownFraction() : done / fitters;
        double earned = fitters == 0 ? fraction : (done - skipped) / fitters;
        return new RunEvent.RunProgressed(
                own == null ? "" : own.stage(),
                fraction,
                ended,
                fitters,
                samples,
                working && (earned >= LEAST_EVIDENCE || ended > skipped) ? timeLeft(fraction, earned) : null,
                !paused && workers == 0);
    }

    private double ownFraction() {
        if (own != null) {
            return bounded(own.fraction());
        }
        return ownTasksDone == 0 ? 0 : (double) ownTasksDone / (ownTasksDone + ownTasksOpen);
    }

    private Duration timeLeft(double fraction, double earned) {
        return Duration.ofSeconds(Math.round(workingNanos / 1e9 * (1 - fraction) / earned));
    }

    static double bounded(double fraction) {
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }
}
