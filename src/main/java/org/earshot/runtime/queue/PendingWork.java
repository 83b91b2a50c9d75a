package org.earshot.runtime.queue;

import java.util.ArrayList;
import java.util.List;
import org.earshot.runtime.node.Work;
import org.jspecify.annotations.Nullable;

/** A fit or a task on the server, from when it is submitted until it is answered. */
final class PendingWork {
    /** Where the result of a borrowed task goes. */
    record Lender(Placement fit, long loan) {}

    final RunQueue run;
    final long id;
    final Work work;
    final @Nullable Lender lender;

    /** The nodes' goes at it that are under way: two while a slow one is raced. */
    final List<Placement> copies = new ArrayList<>(1);

    /** The ids of the nodes. */
    final List<String> crashedOn = new ArrayList<>();

    int losses;
    int moves;

    /** When a back-off ends, by {@link System#nanoTime}. */
    long notBefore = System.nanoTime();

    PendingWork(RunQueue run, long id, Work work, @Nullable Lender lender) {
        this.run = run;
        this.id = id;
        this.work = work;
        this.lender = lender;
    }

    /** Empty for a task of the run's own plan. */
    String participant() {
        if (lender != null) {
            return lender.fit.pending.participant();
        }
        return work instanceof Work.WholeFit fit ? fit.algorithm().participant() : "";
    }

    /** It goes back to a node where it crashed only once it has crashed on all. */
    boolean mayTry(NodeCapacity node, List<NodeCapacity> usable) {
        return System.nanoTime() - notBefore >= 0 && (!crashedOn.contains(node.id()) || hasCrashedOnAll(usable));
    }

    boolean hasCrashedOnAll(List<NodeCapacity> nodes) {
        return nodes.stream().allMatch(node -> crashedOn.contains(node.id()));
    }
}
