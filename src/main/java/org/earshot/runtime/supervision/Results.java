package org.earshot.runtime.supervision;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.earshot.runtime.node.Answer;
import org.earshot.store.ResultStore;
import org.earshot.work.Records;

/** The result store, used from a thread of its own so that no actor waits for a disk. */
record Results(ResultStore store, Executor thread) {
    static final String DISPATCHER = "earshot.store-dispatcher";

    /** Each fit's stored result, in their order. */
    CompletionStage<List<Optional<Object>>> find(List<FitterRecord> fits) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Map<String, byte[]> stored =
                            store.findAll(fits.stream().map(fit -> fit.id.key()).toList());
                    return fits.stream()
                            .map(fit -> Optional.ofNullable(stored.get(fit.id.key()))
                                    .flatMap(bytes -> decode(bytes, fit.algorithm.resultType())))
                            .toList();
                },
                thread);
    }

    CompletionStage<Void> save(Map<FitterRecord, Answer.Success> finished) {
        return CompletableFuture.runAsync(
                () -> {
                    Map<String, byte[]> encoded = new LinkedHashMap<>();
                    finished.forEach((fit, success) -> encoded.put(
                            fit.id.key(),
                            Objects.requireNonNullElseGet(success.encoded(), () -> Records.encode(success.result()))));
                    store.saveAll(encoded);
                },
                thread);
    }

    private static Optional<Object> decode(byte[] bytes, Class<?> type) {
        try {
            return Optional.of(Records.decode(bytes, type));
        } catch (UncheckedIOException damaged) {
            return Optional.empty();
        }
    }
}
