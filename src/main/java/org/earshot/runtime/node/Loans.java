package org.earshot.runtime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that a node has lent to others. A loan is only ever a short cut: a thread that would otherwise be idle
 * computes the task as well, so a helper that is slow, crashes or vanishes holds nothing up.
 */
final class Loans {
    private final NavigableMap<Long, PendingTask> open = new TreeMap<>();
    private List<NodeReport.Loan> unreported = new ArrayList<>();
    private long nextId;

    /** How many may be open at once. */
    int allowed;

    /** Lends the fit's waiting tasks. One that has come back undone stays, and so do those behind it for now. */
    void lendFrom(Assignment fit) {
        while (open.size() < allowed && !fit.ready.isEmpty() && isFresh(fit.ready.element())) {
            PendingTask task = fit.ready.remove();
            task.loan = nextId++;
            open.put(task.loan, task);
            unreported.add(new NodeReport.Loan(task.loan, fit.ticket, task.task));
        }
    }

    /** The task that its helper is least likely to have begun. */
    @Nullable
    PendingTask latestUntaken() {
        for (PendingTask task : open.descendingMap().values()) {
            if (!task.taken && !task.assignment.terms.paused()) {
                return task;
            }
        }
        return null;
    }

    @Nullable
    PendingTask close(long loan) {
        return open.remove(loan);
    }

    void closeAll(Assignment fit) {
        open.values().removeIf(task -> task.assignment.equals(fit));
    }

    boolean hasNews() {
        return !unreported.isEmpty();
    }

    List<NodeReport.Loan> takeNews() {
        List<NodeReport.Loan> news = unreported;
        unreported = new ArrayList<>();
        return news;
    }

    private static boolean isFresh(PendingTask task) {
        return task.loan == PendingTask.NOT_LENT && !task.taken;
    }
}
