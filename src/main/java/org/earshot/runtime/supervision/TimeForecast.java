package org.earshot.runtime.supervision;

import java.time.Duration;
import org.earshot.runtime.RunEvent;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** How far a run is, and how long the rest will take at its pace so far. */
final class TimeForecast {
    /** Before this much is done, start-up costs would make any guess far too long. */
    private static final double LEAST_EVIDENCE = 0.02;

    /** Fractions are summed as whole numbers of this many parts, so that no rounding error builds up. */
    private static final long PARTS = 1_000_000;

    private @Nullable PlanProgress own;
    private long ownTasksDone;
    private int ownTasksOpen;
    private int fitters;
    private int ended;

    /** Those that ended without taking any time, and so say nothing about the time left. */
    private int skipped;

    private long partsDone;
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

    void countNamed() {
        fitters++;
    }

    /** One fitter's fraction has changed. */
    void advance(double from, double to) {
        partsDone += Math.round(bounded(to) * PARTS) - Math.round(bounded(from) * PARTS);
    }

    void countEnded(double fraction, boolean tookNoTime) {
        advance(fraction, 1);
        ended++;
        skipped += tookNoTime ? 1 : 0;
    }

    RunEvent.RunProgressed describe(boolean paused, int threads) {
        boolean working = !paused && threads > 0;
        long now = System.nanoTime();
        workingNanos += working ? now - measuredAt : 0;
        measuredAt = now;
        double done = (double) partsDone / PARTS;
        double fraction = fitters == 0 ? ownFraction() : done / fitters;
        double earned = fitters == 0 ? fraction : (done - skipped) / fitters;
        return new RunEvent.RunProgressed(
                own == null ? "" : own.stage(),
                fraction,
                ended,
                fitters,
                samples,
                working && (earned >= LEAST_EVIDENCE || ended > skipped) ? timeLeft(fraction, earned) : null,
                !paused && threads == 0);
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

    private static double bounded(double fraction) {
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }
}
