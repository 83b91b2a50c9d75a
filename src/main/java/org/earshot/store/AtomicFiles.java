package org.earshot.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.earshot.store.disk.Durability;

/** Writes files so that a reader finds the old content or the new, and never a part. */
public final class AtomicFiles {
    static final String DRAFT_SUFFIX = ".draft";

    private static final Set<Path> DRAFTS = new HashSet<>();
    private static boolean abandoned;

    private AtomicFiles() {}

    /** Returns once the content is on the disk. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, content, true);
    }

    /** @param force whether to wait for the disk, which content with a checksum has no need of */
    static void write(Path file, byte[] content, boolean force) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = file.resolveSibling("." + file.getFileName() + "." + unique + DRAFT_SUFFIX);
        try {
            try (FileChannel channel = begin(draft)) {
                Channels.newOutputStream(channel).write(content);
                if (force) {
                    channel.force(true);
                }
            }
            if (force) {
                Durability.rename(draft, file);
            } else {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            discard(draft);
        }
    }

    /** For a process that is ending: removes what is half written, and refuses further writes. */
    public static synchronized void abandon() {
        abandoned = true;
        Set.copyOf(DRAFTS).forEach(AtomicFiles::discard);
    }

    static synchronized boolean abandoned() {
        return abandoned;
    }

    private static synchronized FileChannel begin(Path draft) throws IOException {
        if (abandoned) {
            throw new IOException("Earshot is stopping");
        }
        DRAFTS.add(draft);
        return FileChannel.open(draft, CREATE_NEW, WRITE);
    }

    private static synchronized void discard(Path draft) {
        DRAFTS.remove(draft);
        draft.toFile().delete();
    }
}
