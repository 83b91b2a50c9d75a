package org.earshot.server.runs;

/** Where a run stands. */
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
