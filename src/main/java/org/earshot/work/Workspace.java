package org.earshot.work;

import java.nio.file.Path;

/** Where a task gets its inputs, on whatever machine it runs. Safe for many threads. */
public interface Workspace {
    /** A local file with this content hash. Its name says nothing about its format. */
    Path file(String hash);

    /** The derived value, from a cache if it is there. Callers share it and never change it. */
    <T> T get(Derivation<T> derivation);
}
