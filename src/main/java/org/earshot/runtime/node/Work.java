package org.earshot.runtime.node;

import org.earshot.work.Algorithm;
import org.earshot.work.Task;

/** What a node can be given. */
public sealed interface Work {
    /** An algorithm, for which the node starts a fitter. */
    record WholeFit(Algorithm<?> algorithm) implements Work {}

    /** @param borrowed whether it comes from another node's fitter, and not from a run's own plan */
    record OneTask(Task<?> task, boolean borrowed) implements Work {}

    /** The algorithm or the task. */
    default Object recipe() {
        return this instanceof WholeFit fit ? fit.algorithm : ((OneTask) this).task;
    }

    default boolean isFit() {
        return this instanceof WholeFit;
    }

    default boolean isBorrowed() {
        return this instanceof OneTask one && one.borrowed;
    }
}
