package org.earshot.store;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.earshot.store.disk.Durability;
import org.earshot.work.Hashes;
import org.slf4j.LoggerFactory;

/**
 * A folder of values that can be made again, which several processes may share. It drops the least recently used to
 * stay within its size. No fault of the disk reaches a caller: a damaged entry is absent, and a failed write is lost.
 *
 * <p>An entry is a format number, a checksum of its name and content, and the content. Its name mixes the key with the
 * build, so that no build is given another's digits, and ends in the start of the hash of each file that it was made from.
 */
public final class DiskCache implements ResultStore {
    public static final DiskCache NONE = new DiskCache(Path.of(""), 0);

    private static final int FORMAT = 1;
    private static final int HEADER_BYTES = 2 * Integer.BYTES;
    private static final long BLOCK_BYTES = 4096;
    private static final double SHARE_KEPT_BY_A_TRIM = 0.8;
    /** Nothing else is ever counted or removed, in case the folder is one that the user has other files in. */
    private static final Pattern OURS = Pattern.compile(
            "\\.?[0-9a-f]{64}(-[0-9a-f]*)*\\.entry(\\.\\w+" + Pattern.quote(AtomicFiles.DRAFT_SUFFIX) + ")?");

    private static final int HASH_DIGITS_IN_NAME = 12;

    private record Stored(File file, long bytes, long used) {}

    private final Path folder;
    private final long maxBytes;
    private final AtomicBoolean warned = new AtomicBoolean();
    /** What may be written before the folder is measured again. */
    private long room;

    public DiskCache(Path folder, long maxBytes) {
        this.folder = folder;
        this.maxBytes = maxBytes;
    }

    public boolean enabled() {
        return maxBytes > 0;
    }

    public Path folder() {
        return folder;
    }

    public long bytesUsed() {
        return list().stream().mapToLong(Stored::bytes).sum();
    }

    @Override
    public Optional<byte[]> find(String key) {
        return find(key, List.of());
    }

    Optional<byte[]> find(String key, List<String> fileHashes) {
        if (!enabled()) {
            return Optional.empty();
        }
        Path file = fileOf(key, fileHashes);
        try {
            byte[] entry = Files.readAllBytes(file);
            byte[] content = Arrays.copyOfRange(entry, Math.min(HEADER_BYTES, entry.length), entry.length);
            ByteBuffer header = ByteBuffer.wrap(entry);
            if (entry.length < HEADER_BYTES || header.getInt() != FORMAT || header.getInt() != checksum(key, content)) {
                return Optional.empty();
            }
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(content);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    @Override
    public void save(String key, byte[] content) {
        save(key, List.of(), content);
    }

    void save(String key, List<String> fileHashes, byte[] content) {
        long bytes = onDisk(HEADER_BYTES + (long) content.length);
        if (bytes > maxBytes) {
            return;
        }
        ByteBuffer entry = ByteBuffer.allocate(HEADER_BYTES + content.length);
        entry.putInt(FORMAT).putInt(checksum(key, content)).put(content);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFiles.write(fileOf(key, fileHashes), entry.array(), false);
            account(bytes);
        } catch (IOException e) {
            if (!AtomicFiles.abandoned() && !warned.getAndSet(true)) {
                LoggerFactory.getLogger(DiskCache.class)
                        .warn(
                                "cannot write to the cache in {}, so later runs will repeat this work;"
                                        + " set EARSHOT_CACHE to another folder",
                                folder);
            }
        }
    }

    /** Removes what any build made from this file. Release 0.1.0 named no files, so all of its entries go. */
    void forget(String fileHash) {
        String mark = mark(fileHash);
        File[] files = folder.toFile()
                .listFiles((parent, name) -> (name.contains(mark) || !name.contains("-"))
                        && OURS.matcher(name).matches());
        if (files != null && files.length > 0) {
            Arrays.stream(files).forEach(File::delete);
            Durability.syncFolder(folder);
        }
    }

    private synchronized void account(long bytes) {
        room -= bytes;
        if (room >= 0) {
            return;
        }
        List<Stored> stored = list();
        long total = stored.stream().mapToLong(Stored::bytes).sum();
        long goal = total > maxBytes ? (long) (maxBytes * SHARE_KEPT_BY_A_TRIM) : total;
        for (Stored oldest : stored) {
            if (total > goal && oldest.file.delete()) {
                total -= oldest.bytes;
            }
        }
        // Other processes fill the folder too, so it is measured well before this one alone could fill it.
        room = Math.min(maxBytes - total, (long) (maxBytes * (1 - SHARE_KEPT_BY_A_TRIM)));
    }

    private List<Stored> list() {
        File[] files =
                folder.toFile().listFiles((parent, name) -> OURS.matcher(name).matches());
        return Arrays.stream(files == null ? new File[0] : files)
                .map(file -> new Stored(file, onDisk(file.length()), file.lastModified()))
                .sorted(Comparator.comparingLong(Stored::used))
                .toList();
    }

    private Path fileOf(String key, List<String> fileHashes) {
        String marks = fileHashes.isEmpty()
                ? "-"
                : fileHashes.stream().map(DiskCache::mark).collect(Collectors.joining());
        return folder.resolve(Hashes.of((Release.build() + key).getBytes(StandardCharsets.UTF_8)) + marks + ".entry");
    }

    private static String mark(String fileHash) {
        return "-" + fileHash.substring(0, HASH_DIGITS_IN_NAME);
    }

    private static long onDisk(long bytes) {
        return (bytes + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
    }

    private static int checksum(String key, byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(key.getBytes(StandardCharsets.UTF_8));
        crc.update(content);
        return (int) crc.getValue();
    }
}
