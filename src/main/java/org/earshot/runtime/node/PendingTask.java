package org.earshot.runtime.node;

import org.earshot.work.Task;

/** A task on a node, from when it is asked for until it is answered. */
final class PendingTask {
    static final long NOT_LENT = -1;

    final Assignment assignment;
    final long id;
    final Task<?> task;

    long loan = NOT_LENT;

    /** Whether one of this node's threads has taken it up. */
    boolean taken;

    int crashes;
    boolean answered;

    PendingTask(Assignment assignment, long id, Task<?> task) {
        this.assignment = assignment;
        this.id = id;
        this.task = task;
    }
}
