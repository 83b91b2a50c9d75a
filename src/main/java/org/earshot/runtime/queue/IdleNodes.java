package org.earshot.runtime.queue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;

/** Finds work for threads that nothing waits for: fits that are stuck or late elsewhere, and the tasks of large ones. */
final class IdleNodes {
    /** Work that a node has not begun in this time may move to another, a few times. */
    private static final long STUCK_NANOS = 1_200_000_000;

    private static final int MOST_MOVES = 2;

    /** Work that has taken this many times the usual time of its kind is also given to an idle node. */
    private static final double LATE = 4;

    private static final double LEAST_LATE_NANOS = 500e6;

    /** A helper holds a second task for each thread, so that it does not wait for the network between them. */
    private static final int LOANS_PER_THREAD = 2;

    private final Dispatch dispatch;

    IdleNodes(Dispatch dispatch) {
        this.dispatch = dispatch;
    }

    void findWork() {
        List<NodeCapacity> idle = dispatch.usable().stream()
                .filter(node -> node.spareThreads() > 0)
                .toList();
        if (!idle.isEmpty()) {
            dispatch.nodes().forEach(node -> node.placements().forEach(placement -> relieve(placement, idle)));
        }
        allowLending(idle);
    }

    /** Helpers fill up one after another, since each has to make the fit's template. */
    void lend(NodeCapacity from, List<NodeReport.Loan> loans) {
        List<NodeCapacity> usable = loans.isEmpty() ? List.of() : dispatch.usable();
        for (NodeReport.Loan loan : loans) {
            Placement fit = from.placement(loan.ticket());
            if (fit == null) {
                continue;
            }
            PendingWork.Lender lender = new PendingWork.Lender(fit, loan.id());
            PendingWork task = new PendingWork(fit.pending.run, loan.id(), new Work.OneTask(loan.task(), true), lender);
            helper(from, usable, 1)
                    .or(() -> helper(from, usable, LOANS_PER_THREAD))
                    .ifPresentOrElse(
                            node -> fit.lent.add(dispatch.place(task, node)), () -> Dispatch.giveBack(lender, null));
        }
    }

    private static Optional<NodeCapacity> helper(NodeCapacity from, List<NodeCapacity> usable, int perThread) {
        return usable.stream()
                .filter(node -> !node.equals(from) && node.borrowed() < perThread * node.spareThreads())
                .findFirst();
    }

    private void relieve(Placement placement, List<NodeCapacity> idle) {
        PendingWork work = placement.pending;
        if (work.lender != null || placement.terms.paused() || work.copies.size() != 1) {
            return;
        }
        boolean stuck = !placement.begun && placement.ageNanos() > STUCK_NANOS && work.moves < MOST_MOVES;
        boolean late = placement.node.isSilent()
                || placement.ageNanos() > Math.max(LEAST_LATE_NANOS, LATE * work.run.typicalNanos(work));
        if (!stuck && !late) {
            return;
        }
        idle.stream()
                .filter(node ->
                        !node.equals(placement.node) && node.spareThreads() > 0 && !work.crashedOn.contains(node.id()))
                .max(Comparator.comparingInt(NodeCapacity::spareThreads))
                .ifPresent(other -> {
                    dispatch.place(work, other);
                    if (stuck) {
                        work.moves++;
                        dispatch.takeBack(placement);
                    }
                });
    }

    private void allowLending(List<NodeCapacity> idle) {
        int spare = idle.stream().mapToInt(NodeCapacity::spareThreads).sum();
        long lenders = dispatch.nodes().stream()
                .filter(node -> node.status.wantsHelp())
                .count();
        for (NodeCapacity node : dispatch.nodes()) {
            int elsewhere = spare - (idle.contains(node) ? node.spareThreads() : 0);
            node.outbox.mayLend =
                    node.status.wantsHelp() ? (int) Math.ceil((double) LOANS_PER_THREAD * elsewhere / lenders) : 0;
        }
    }
}
