package org.earshot.store;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.earshot.work.Derivation;
import org.earshot.work.Records;
import org.earshot.work.Workspace;

/**
 * Finds a derived value in memory, else on disk, else derives it. Threads that want a value at the same time share one
 * derivation, and no lock is held meanwhile, so a derivation may ask for others.
 */
public final class CachingWorkspace implements Workspace {
    /** The rest of the heap is for the tasks under way and the fitters. */
    private static final double SHARE_OF_HEAP = 0.3;

    private final Function<String, Path> files;
    private final DiskCache disk;
    private final RecentValues memory;
    private final Map<Derivation<?>, FutureTask<?>> underWay = new ConcurrentHashMap<>();
    /** Derivations that were under way when one of their files, with this hash, was forgotten. */
    private final Map<Derivation<?>, String> unwanted = new ConcurrentHashMap<>();

    /** @param files finds a local file by its content hash */
    public CachingWorkspace(Function<String, Path> files, DiskCache disk) {
        this(files, disk, (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP));
    }

    CachingWorkspace(Function<String, Path> files, DiskCache disk, long memoryBytes) {
        this.files = files;
        this.disk = disk;
        this.memory = new RecentValues(memoryBytes);
    }

    @Override
    public Path file(String hash) {
        return files.apply(hash);
    }

    @Override
    public <T> T get(Derivation<T> derivation) {
        T known = memory.find(derivation);
        if (known != null) {
            return known;
        }
        FutureTask<T> mine = new FutureTask<>(() -> obtain(derivation));
        FutureTask<?> theirs = underWay.putIfAbsent(derivation, mine);
        if (theirs != null) {
            return derivation.type().cast(await(theirs));
        }
        try {
            mine.run();
            return await(mine);
        } finally {
            underWay.remove(derivation, mine);
            Optional.ofNullable(unwanted.remove(derivation)).ifPresent(this::forget);
        }
    }

    /** Drops all that was made from this file, from memory and from disk. What is being made goes as soon as it is done. */
    public void forget(String hash) {
        underWay.keySet().stream()
                .filter(derivation -> derivation.fileHashes().contains(hash))
                .forEach(derivation -> unwanted.put(derivation, hash));
        memory.forget(hash);
        disk.forget(hash);
    }

    private <T> T obtain(Derivation<T> derivation) {
        T justMade = memory.find(derivation);
        if (justMade != null) {
            return justMade;
        }
        T value = derivation.durable() && disk.enabled() ? throughDisk(derivation) : derivation.derive(this);
        memory.put(derivation, value);
        return value;
    }

    private <T> T throughDisk(Derivation<T> derivation) {
        String key = Records.key(derivation);
        return disk.find(key, derivation.fileHashes())
                .flatMap(bytes -> decode(bytes, derivation))
                .orElseGet(() -> {
                    T value = derivation.derive(this);
                    disk.save(key, derivation.fileHashes(), Records.encode(value));
                    return value;
                });
    }

    private static <T> Optional<T> decode(byte[] bytes, Derivation<T> derivation) {
        try {
            return Optional.of(Records.decode(bytes, derivation.type()));
        } catch (UncheckedIOException damaged) {
            return Optional.empty();
        }
    }

    private static <T> T await(FutureTask<T> derivation) {
        try {
            return derivation.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
