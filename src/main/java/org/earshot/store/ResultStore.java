package org.earshot.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps algorithms' encoded results by their key, so that a finished fit is never repeated. Its methods may block. An
 * exception from one fails the run, with its message.
 */
public interface ResultStore {
    /** Remembers nothing. */
    ResultStore NONE = new ResultStore() {
        @Override
        public Optional<byte[]> find(String key) {
            return Optional.empty();
        }

        @Override
        public void save(String key, byte[] result) {}
    };

    Optional<byte[]> find(String key);

    /** Those that it has, by their keys. */
    default Map<String, byte[]> findAll(List<String> keys) {
        Map<String, byte[]> found = new HashMap<>();
        keys.forEach(key -> find(key).ifPresent(result -> found.put(key, result)));
        return found;
    }

    /** Replaces whatever the key held. */
    void save(String key, byte[] result);

    /** The same for several results by key, which may cost a store much less than one at a time. */
    default void saveAll(Map<String, byte[]> results) {
        results.forEach(this::save);
    }
}
