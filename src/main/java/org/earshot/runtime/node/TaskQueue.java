package org.earshot.runtime.node;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which task a node's next free thread gets. This is weighted fair queueing: the run that has had the least time for its
 * weight goes next, and within it the oldest fit, so that fits finish one by one and few templates are in use.
 */
final class TaskQueue {
    /** How far a run may fall behind by having nothing to do. Without a limit it would then take all the threads. */
    private static final double MOST_CREDIT_NANOS = 100e6;

    private static final double FIRST_GUESS_NANOS = 50e6;
    private static final double SMOOTHING = 0.1;

    private static final class Account {
        final Map<Long, Assignment> byRank = new TreeMap<>();

        /** Nanoseconds of work, each divided by the weight that the run had then. */
        double served;

        double typicalNanos = FIRST_GUESS_NANOS;

        @Nullable
        Assignment firstReady() {
            for (Assignment assignment : byRank.values()) {
                if (assignment.tasksReady() > 0) {
                    return assignment;
                }
            }
            return null;
        }
    }

    /** A task that a thread has. Its run has paid for it in advance, so that no run can take every thread at once. */
    static final class Turn {
        final PendingTask task;
        final long since = System.nanoTime();
        private final Account account;
        private final double advance;

        private Turn(PendingTask task, Account account) {
            this.task = task;
            this.account = account;
            this.advance = account.typicalNanos / task.assignment.terms.weight();
            account.served += advance;
        }

        void settle(long nanos) {
            account.served += (double) nanos / task.assignment.terms.weight() - advance;
            account.typicalNanos += SMOOTHING * (nanos - account.typicalNanos);
        }
    }

    private final Map<Long, Account> accounts = new LinkedHashMap<>();

    /** How much the run whose turn it was had been served. */
    private double clock;

    void add(Assignment assignment) {
        account(assignment).byRank.put(assignment.rank(), assignment);
    }

    void remove(Assignment assignment) {
        account(assignment).byRank.remove(assignment.rank());
    }

    /** The next task, unless none is ready. */
    @Nullable
    PendingTask take() {
        Assignment next = null;
        double least = 0;
        for (Account account : accounts.values()) {
            account.served = Math.max(account.served, clock - MOST_CREDIT_NANOS);
            Assignment first = account.firstReady();
            if (first != null
                    && (next == null
                            || (first.terms.live() == next.terms.live()
                                    ? account.served < least
                                    : first.terms.live()))) {
                next = first;
                least = account.served;
            }
        }
        if (next != null && !next.terms.live()) {
            clock = Math.max(clock, least);
        }
        return next == null ? null : next.ready.remove();
    }

    Turn charge(PendingTask task) {
        return new Turn(task, account(task.assignment));
    }

    /** A run that holds nothing here is forgotten once it is no longer ahead, so that a gap does not clear its debt. */
    void forgetIdleRuns() {
        boolean allIdle = accounts.values().stream().allMatch(account -> account.byRank.isEmpty());
        accounts.values().removeIf(account -> account.byRank.isEmpty() && (allIdle || account.served <= clock));
    }

    private Account account(Assignment assignment) {
        return accounts.computeIfAbsent(assignment.run, run -> new Account());
    }
}
