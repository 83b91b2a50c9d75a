package org.earshot.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.work.Hashes;

/**
 * A remote worker's copies of the server's files, in a private temporary folder that goes when it does. Little room is
 * needed, since what is made from a file is cached and the file is rarely read again.
 */
public final class FetchedFiles implements AutoCloseable {
    /** Where files come from. */
    public interface Source {
        void copy(String hash, Path to) throws IOException;
    }

    private static final int ATTEMPTS = 3;
    /** A file used this lately may be about to be read, so it stays even if there is no room. */
    private static final long IN_USE_MILLIS = 60_000;

    private final Path folder;
    private final long maxBytes;
    private final Source source;
    private final Map<String, Object> locks = new ConcurrentHashMap<>();

    public FetchedFiles(long maxBytes, Source source) throws IOException {
        this.folder = Files.createTempDirectory("earshot-worker");
        this.maxBytes = maxBytes;
        this.source = source;
    }

    /** The file with this content hash, checked against it each time, and fetched if it is missing or damaged. */
    public Path path(String hash) {
        if (!Hashes.isHash(hash)) {
            throw new IllegalArgumentException("not a hash: " + hash);
        }
        Path file = folder.resolve(hash);
        synchronized (lock(hash)) {
            if (!file.toFile().setLastModified(System.currentTimeMillis()) || !Hashes.matches(file, hash)) {
                makeRoom();
                fetch(hash, file);
            }
        }
        return file;
    }

    /** Removes the copy, after waiting for one that is on its way. */
    public void forget(String hash) {
        if (Hashes.isHash(hash)) {
            synchronized (lock(hash)) {
                folder.resolve(hash).toFile().delete();
            }
        }
    }

    @Override
    public void close() {
        files().forEach(File::delete);
        folder.toFile().delete();
    }

    /** Hashes that begin alike share a lock, which keeps the locks few. */
    private Object lock(String hash) {
        return locks.computeIfAbsent(hash.substring(0, 2), unused -> new Object());
    }

    private void fetch(String hash, Path file) {
        IOException last = new IOException("it arrived damaged");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Path draft = folder.resolve(hash + "." + System.nanoTime() + AtomicFiles.DRAFT_SUFFIX);
            try {
                // A system's cleaner of temporary files may have removed the folder while the worker was idle.
                Files.createDirectories(folder);
                source.copy(hash, draft);
                if (Hashes.of(draft).equals(hash)) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                    return;
                }
            } catch (IOException e) {
                last = e;
            } finally {
                draft.toFile().delete();
            }
        }
        throw new UncheckedIOException("a worker could not fetch a file: " + last.getMessage(), last);
    }

    private synchronized void makeRoom() {
        record Copy(File file, long bytes, long used) {}
        List<Copy> copies = files().stream()
                .map(file -> new Copy(file, file.length(), file.lastModified()))
                .sorted(Comparator.comparingLong(Copy::used))
                .toList();
        long total = copies.stream().mapToLong(Copy::bytes).sum();
        for (Copy oldest : copies) {
            if (total > maxBytes && System.currentTimeMillis() - oldest.used > IN_USE_MILLIS && oldest.file.delete()) {
                total -= oldest.bytes;
            }
        }
    }

    private List<File> files() {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : Arrays.asList(files);
    }
}
