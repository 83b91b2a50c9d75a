package org.earshot.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    private static final byte[] CONTENT = {1, 2, 3, 4, 5};

    @TempDir
    Path folder;

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void anotherProcessFindsWhatOneSaved() {
        new DiskCache(folder.resolve("new/folder"), 1 << 20).save("key", CONTENT);
        DiskCache other = new DiskCache(folder.resolve("new/folder"), 1 << 20);
        assertThat(other.find("key")).contains(CONTENT);
        assertThat(other.find("another")).isEmpty();
    }

    @Test
    void anyChangedByteOrTruncationMakesAnEntryAbsent() throws IOException {
        DiskCache cache = new DiskCache(folder, 1 << 20);
        cache.save("key", CONTENT);
        Path file = files().get(0);
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 1;
            Files.write(file, changed);
            assertThat(cache.find("key")).as("byte %d changed", i).isEmpty();
            Files.write(file, Arrays.copyOf(whole, i));
            assertThat(cache.find("key")).as("cut to %d bytes", i).isEmpty();
        }
        cache.save("key", CONTENT);
        assertThat(cache.find("key")).contains(CONTENT);
    }

    @Test
    void staysWithinItsSizeByDroppingItsOwnLeastRecentlyUsed() throws IOException {
        Path foreign = Files.write(folder.resolve("thesis.pdf"), new byte[100_000]);
        DiskCache cache = new DiskCache(folder, 10 * 4096);
        cache.save("favourite", CONTENT);
        for (int i = 0; i < 30; i++) {
            for (Path file : files()) {
                Files.setLastModifiedTime(
                        file,
                        FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() - 10_000));
            }
            assertThat(cache.find("favourite")).isPresent();
            cache.save("key" + i, CONTENT);
            assertThat(cache.bytesUsed()).isLessThanOrEqualTo(10 * 4096);
        }
        assertThat(cache.find("key0")).isEmpty();
        assertThat(cache.find("key29")).isPresent();
        assertThat(foreign).exists();
    }

    @Test
    void aFolderThatCannotBeWrittenOnlyLosesTheEntry() throws IOException {
        DiskCache cache = new DiskCache(Files.createFile(folder.resolve("file")).resolve("cache"), 1 << 20);
        cache.save("key", CONTENT);
        assertThat(cache.find("key")).isEmpty();
    }
}
