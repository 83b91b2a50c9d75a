package org.earshot.runtime;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that wait, and whose turn it is. This is weighted fair queueing: the run that has had the least of the
 * workers' time, for its weight, goes next.
 */
final class Backlog {
    /** How far a run may fall behind by having nothing to do. Without a limit it would then take all the workers. */
    private static final double MOST_CREDIT_NANOS = 100e6;

    private final Map<Long, RunQueue> shares = new LinkedHashMap<>();
    /** How much the run whose turn it was had been served. */
    private double clock;

    void open(long run, Controls controls) {
        shares.put(run, new RunQueue(controls));
    }

    void close(long run) {
        shares.remove(run);
    }

    @Nullable
    RunQueue share(long run) {
        return shares.get(run);
    }

    Collection<RunQueue> shares() {
        return shares.values();
    }

    /** The run whose turn it is, unless no task is ready. */
    @Nullable
    RunQueue next() {
        RunQueue next = null;
        for (RunQueue share : shares.values()) {
            share.served = Math.max(share.served, clock - MOST_CREDIT_NANOS);
            if ((next == null || goesBefore(share, next)) && share.hasReady()) {
                next = share;
            }
        }
        if (next != null && !isLive(next)) {
            clock = Math.max(clock, next.served);
        }
        return next;
    }

    private static boolean goesBefore(RunQueue one, RunQueue other) {
        return isLive(one) == isLive(other) ? one.served < other.served : isLive(one);
    }

    private static boolean isLive(RunQueue share) {
        return share.controls.priority() == Priority.LIVE;
    }
}
