package org.earshot.api;

import java.time.Duration;
import java.util.Optional;

/** How far a computation has come. */
public final class Progress {
    private final double fraction;
    private final Optional<Duration> timeLeft;

    Progress(double fraction, Optional<Duration> timeLeft) {
        this.fraction = fraction;
        this.timeLeft = timeLeft;
    }

    /**
     * Gives the share of the work that is done.
     *
     * @return from 0 to 1; it falls when more work turns out to be needed
     */
    public double fraction() {
        return fraction;
    }

    /**
     * Gives a guess at the time to the end.
     *
     * @return the guess, once there is one
     */
    public Optional<Duration> timeLeft() {
        return timeLeft;
    }
}
