package org.earshot.runtime;

import org.earshot.work.Records;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** A task as it came from the server, so that decoding it and encoding its result happen on a computing thread. */
record EncodedTask(String taskClass, byte[] content) implements Task<byte[]> {
    @Override
    public byte[] run(Workspace workspace) {
        try {
            // The class is checked before any of its code runs.
            Class<?> type =
                    Class.forName(taskClass, false, Task.class.getClassLoader()).asSubclass(Task.class);
            return Records.encode(((Task<?>) Records.decode(content, type)).run(workspace));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a worker lacks " + taskClass + "; give it the server's jar", e);
        }
    }

    @Override
    public Class<byte[]> resultType() {
        return byte[].class;
    }
}
