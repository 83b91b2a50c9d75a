package org.earshot.store.upkeep;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.earshot.store.StoreException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps erasing apart from other processes that read the whole folder. They would miss the files that it removes, and
 * it cannot empty the write-ahead log that they read.
 */
final class ErasureLock implements AutoCloseable {
    private static final String FILE = "erasure-lock";
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    private final @Nullable FileChannel channel;

    private ErasureLock(@Nullable FileChannel channel) {
        this.channel = channel;
    }

    /** Refuses rather than waits, since a backup may take minutes. */
    static ErasureLock toErase(Path folder) throws IOException {
        FileChannel channel = FileChannel.open(folder.resolve(FILE), CREATE, WRITE);
        if (!take(channel, false)) {
            channel.close();
            throw StoreException.busy("the data folder is being copied or verified; delete again when that has ended");
        }
        return new ErasureLock(channel);
    }

    /** Writes nothing, so it works on a folder that is read-only. */
    static ErasureLock toRead(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(FILE))) {
            return new ErasureLock(null);
        }
        FileChannel channel = FileChannel.open(folder.resolve(FILE), READ);
        while (!take(channel, true)) {
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        return new ErasureLock(channel);
    }

    private static boolean take(FileChannel channel, boolean shared) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
