package org.earshot.runtime.node;

import akka.actor.typed.ActorRef;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** A fit or a single task that a node holds, and what the work queue has yet to hear of it. */
final class Assignment {
    /** A shorter task takes longer to send than to compute. */
    private static final long LEAST_LENT_NANOS = 4_000_000;

    final long ticket;
    final long run;
    final Work work;
    final Deque<PendingTask> ready = new ArrayDeque<>();

    Instructions.Terms terms;

    /** Absent for a single task. */
    @Nullable
    ActorRef<Fitter.Answered> fitter;

    boolean begun;
    boolean ended;
    long samples;

    @Nullable
    PlanProgress unreportedProgress;

    @Nullable
    Answer answer;

    private long tasksComputed;
    private long nanos;
    private long reportedNanos;

    Assignment(Instructions.Start start) {
        this.ticket = start.ticket();
        this.run = start.run();
        this.work = start.work();
        this.terms = start.terms();
    }

    /** Lower goes first: the tasks of a run's own plan, which holds up all else, and then the oldest. */
    long rank() {
        return work.isFit() || work.isBorrowed() ? ticket : Long.MIN_VALUE + ticket;
    }

    int tasksReady() {
        return terms.paused() ? 0 : ready.size();
    }

    void countComputed(long taskNanos) {
        tasksComputed++;
        nanos += taskNanos;
    }

    /** Whether it has taken long enough to be worth another node's making its template. */
    boolean isLarge(Duration spreadAfter) {
        return work.isFit()
                && !terms.paused()
                && nanos > spreadAfter.toNanos()
                && nanos > tasksComputed * LEAST_LENT_NANOS;
    }

    NodeReport.Update takeUpdate() {
        NodeReport.Update update =
                new NodeReport.Update(ticket, begun, nanos - reportedNanos, samples, unreportedProgress, answer);
        reportedNanos = nanos;
        unreportedProgress = null;
        return update;
    }
}
