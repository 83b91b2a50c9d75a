package org.earshot.work;

import java.util.List;
import java.util.regex.MatchResult;

/**
 * The recipe for a large value that many tasks share, such as cues or a template. It is a small record with value
 * equality (no arrays) that names files by content hash, so it serves as its own cache key.
 */
public interface Derivation<T> {
    T derive(Workspace workspace);

    Class<T> type();

    /** Roughly the memory that the value takes, to bound the cache. */
    long bytes(T value);

    /** Whether the value is worth keeping on disk. If so, {@link Records} can encode it. */
    default boolean durable() {
        return true;
    }

    /** The hashes of the files that the value is made from, however deep in the record they are named. */
    default List<String> fileHashes() {
        return Hashes.HASH
                .matcher(toString())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }
}
