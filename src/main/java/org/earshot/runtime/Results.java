package org.earshot.runtime;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.earshot.store.ResultStore;
import org.earshot.work.Records;

/** The result store, used from a thread of its own so that no actor waits for a disk. */
record Results(ResultStore store, Executor thread) {
    static final String DISPATCHER = "earshot.store-dispatcher";

    CompletionStage<Optional<Object>> find(String key, Class<?> type) {
        return CompletableFuture.supplyAsync(() -> store.find(key).flatMap(bytes -> decode(bytes, type)), thread);
    }

    CompletionStage<Void> save(String key, Object result) {
        return CompletableFuture.runAsync(() -> store.save(key, Records.encode(result)), thread);
    }

    private static Optional<Object> decode(byte[] bytes, Class<?> type) {
        try {
            return Optional.of(Records.decode(bytes, type));
        } catch (UncheckedIOException damaged) {
            return Optional.empty();
        }
    }
}
