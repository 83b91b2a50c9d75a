package org.earshot.store;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.problem.InputException;

/** The files of the runs that share a workspace. Each run has its own, so a file may be rewritten between two runs. */
public final class FilesInUse {
    private final Set<LocalFiles> runs = ConcurrentHashMap.newKeySet();

    public void add(LocalFiles files) {
        runs.add(files);
    }

    public void remove(LocalFiles files) {
        runs.remove(files);
    }

    public Path path(String hash) {
        return runs.stream()
                .filter(files -> files.holds(hash))
                .findAny()
                .orElseThrow(() -> new InputException("the file changed while it was in use; start again"))
                .path(hash);
    }
}
