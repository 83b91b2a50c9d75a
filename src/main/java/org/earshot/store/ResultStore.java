package org.earshot.store;

import java.util.Optional;

/**
 * Keeps algorithms' encoded results by their key, so that a finished fit is never repeated. Both methods may block. An
 * exception from either fails the run, with its message.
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

    /** Replaces whatever the key held. */
    void save(String key, byte[] result);
}
