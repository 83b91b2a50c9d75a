package org.earshot.server.runs;

import java.time.Duration;
import org.earshot.command.Outcome;
import org.earshot.runtime.Run;

/** One go at a run's plan. A restart or a change of options makes a new one. Its run's lock guards it. */
final class Attempt {
    /** Changes gather for this long, so that a thousand fitters cost one write to disk. */
    static final Duration GATHERING = Duration.ofMillis(150);

    /** Progress is sent less often to an audience larger than this, so that watching costs about the same. */
    private static final int AUDIENCE = 10;

    final Run<Outcome> run;
    final FitterBoard board;

    boolean publicationDue;
    private long progressSent = System.nanoTime() - Duration.ofDays(1).toNanos();

    Attempt(Run<Outcome> run, FitterBoard board) {
        this.run = run;
        this.board = board;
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
