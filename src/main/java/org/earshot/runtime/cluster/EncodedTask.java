package org.earshot.runtime.cluster;

import org.earshot.work.Records;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * A task as it crosses the network, with its result as bytes too. It is decoded on the thread that computes it, and the
 * server passes it from one worker to another unopened.
 */
record EncodedTask(String type, byte[] content, long samplesDrawn) implements Task<byte[]> {
    static EncodedTask of(Task<?> task) {
        return task instanceof EncodedTask encoded
                ? encoded
                : new EncodedTask(task.getClass().getName(), Records.encode(task), task.samplesDrawn());
    }

    /** The class is checked before any of its code runs. */
    static <T> T decode(String type, byte[] content, Class<T> kind) {
        try {
            return Records.decode(
                    content, Class.forName(type, false, kind.getClassLoader()).asSubclass(kind));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a worker lacks " + type + "; give it the server's jar", e);
        }
    }

    @Override
    public byte[] run(Workspace workspace) {
        Task<?> task = decode(type, content, Task.class);
        return Records.encode(task.run(workspace));
    }

    @Override
    public Class<byte[]> resultType() {
        return byte[].class;
    }
}
