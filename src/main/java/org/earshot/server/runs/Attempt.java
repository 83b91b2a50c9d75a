package org.earshot.server.runs;

import java.time.Duration;
import org.earshot.runtime.Run;
import org.earshot.server.results.RunOutcome;

/** One go at a run's plan. A restart or a change of options makes a new one. Its run's lock guards it. */
final class Attempt {
    /** Changes gather for this long, so that a thousand fitters cost one write to disk. */
    static final Duration GATHERING = Duration.ofMillis(450);

    /** The most changes in one write. The run is locked meanwhile, so the first thousands of a study take several. */
    static final int MOST_CHANGES = 1500;

    /** The wait between such writes, in which requests get their turn. */
    static final Duration CATCHING_UP = Duration.ofMillis(20);

    /** The most fitters whose progress is sent at a time. With more under way, they take turns. */
    static final int MOST_PROGRESSED = 64;

    /** Progress is sent less often to an audience larger than this, so that watching costs about the same. */
    private static final int AUDIENCE = 10;

    final Run<RunOutcome> run;
    final FitterBoard board;

    boolean publicationDue;
    private boolean computing;
    private long clocked;
    private long nanosSpent;
    private long progressSent = System.nanoTime() - Duration.ofDays(1).toNanos();

    Attempt(Run<RunOutcome> run, FitterBoard board) {
        this.run = run;
        this.board = board;
    }

    /** Says whether the run computes from now on. The time since the last call counts if it did until now. */
    void clock(boolean computingNow) {
        long now = System.nanoTime();
        nanosSpent += computing ? now - clocked : 0;
        clocked = now;
        computing = computingNow;
    }

    /** The time spent computing since this was last called. */
    double takeSecondsSpent() {
        clock(computing);
        double seconds = nanosSpent / 1e9;
        nanosSpent = 0;
        return seconds;
    }

    /** Whether progress may be sent now to this many sockets; if so, it counts as sent. */
    boolean takeTurn(int sockets) {
        long now = System.nanoTime();
        if (now - progressSent < GATHERING.toNanos() * (sockets / AUDIENCE)) {
            return false;
        }
        progressSent = now;
        return true;
    }
}
