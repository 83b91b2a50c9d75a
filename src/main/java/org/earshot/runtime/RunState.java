package org.earshot.runtime;

/** Where a run, or one of its fitters, stands. */
public enum RunState {
    /** Accepted, but nothing of it is being computed yet. */
    QUEUED,
    RUNNING,
    PAUSED,
    DONE,
    FAILED,
    CANCELLED;

    public boolean ended() {
        return this == DONE || this == FAILED || this == CANCELLED;
    }
}
