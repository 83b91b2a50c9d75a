package org.earshot.work;

/**
 * About a second's arithmetic at most. A task is a pure record that {@link Records} can encode, and so is its result:
 * it may run on any machine, and twice.
 */
public interface Task<R> {
    R run(Workspace workspace);

    Class<R> resultType();

    /** The noise samples that it draws, for progress and throughput. */
    default long samplesDrawn() {
        return 0;
    }
}
