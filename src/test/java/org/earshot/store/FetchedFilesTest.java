package org.earshot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.Test;

class FetchedFilesTest {
    private static final byte[] ONE = {1};
    private static final byte[] TWO = {2};

    private final Deque<byte[]> deliveries = new ArrayDeque<>();
    private final FetchedFiles.Source source = (hash, to) -> Files.write(to, deliveries.remove());

    @Test
    void fetchesOnceAndKeepsOnlyWhatHasTheRightHash() throws IOException {
        deliveries.addAll(List.of(TWO, ONE, ONE, ONE, ONE));
        Path file;
        try (FetchedFiles files = new FetchedFiles(100, source)) {
            file = files.path(Hashes.of(ONE));
            assertThat(files.path(Hashes.of(ONE))).isEqualTo(file).hasBinaryContent(ONE);
            assertThatThrownBy(() -> files.path(Hashes.of(TWO))).hasMessageContaining("damaged");
            assertThatThrownBy(() -> files.path("../x")).isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(file.getParent()).doesNotExist();
    }

    @Test
    void aCopyThatHasChangedIsFetchedAgain() throws IOException {
        deliveries.addAll(List.of(ONE, ONE));
        try (FetchedFiles files = new FetchedFiles(100, source)) {
            Files.write(files.path(Hashes.of(ONE)), TWO);

            assertThat(files.path(Hashes.of(ONE))).hasBinaryContent(ONE);
        }
    }

    @Test
    void dropsOldFilesForRoom() throws IOException {
        deliveries.addAll(List.of(ONE, TWO));
        try (FetchedFiles files = new FetchedFiles(0, source)) {
            Path old = files.path(Hashes.of(ONE));
            assertThat(old.toFile().setLastModified(1000)).isTrue();
            assertThat(files.path(Hashes.of(TWO))).exists();
            assertThat(old).doesNotExist();
        }
    }
}
