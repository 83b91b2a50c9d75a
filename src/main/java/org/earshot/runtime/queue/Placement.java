package org.earshot.runtime.queue;

import java.util.HashSet;
import java.util.Set;
import org.earshot.runtime.node.Instructions;

/** One node's go at a fit or a task. */
final class Placement {
    final long ticket;
    final PendingWork pending;
    final NodeCapacity node;

    /** The tasks of this fit that other nodes have. */
    final Set<Placement> lent = new HashSet<>();

    Instructions.Terms terms;

    /** When it was placed or last resumed, by {@link System#nanoTime}. */
    long since = System.nanoTime();

    boolean begun;
    long samples;

    Placement(long ticket, PendingWork pending, NodeCapacity node) {
        this.ticket = ticket;
        this.pending = pending;
        this.node = node;
        this.terms = pending.run.termsOf(pending);
    }

    long ageNanos() {
        return System.nanoTime() - since;
    }

    /** Of two copies, the user sees the one that is further on. */
    boolean leads() {
        for (Placement other : pending.copies) {
            if (other.samples > samples) {
                return false;
            }
        }
        return true;
    }
}
