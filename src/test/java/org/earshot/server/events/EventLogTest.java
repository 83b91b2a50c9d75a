package org.earshot.server.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.earshot.server.events.EventLog.Page;
import org.earshot.store.DataFolder;
import org.earshot.store.EventStore;
import org.earshot.store.EventStore.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventLogTest {
    private DataFolder data;
    private EventLog log;

    @BeforeEach
    void open(@TempDir Path folder) {
        data = DataFolder.open(folder);
        log = reopened();
    }

    @AfterEach
    void close() {
        data.close();
    }

    private EventLog reopened() {
        return new EventLog("run", new EventStore(data.database()));
    }

    private void record(int count) {
        log.record(
                IntStream.range(0, count).mapToObj(i -> EventLog.event("state")).toList(), () -> {});
    }

    private List<Long> readAll() {
        List<Long> seen = new ArrayList<>();
        for (long cursor = 0; cursor < log.last(); ) {
            long from = cursor;
            Page page = log.recentAfter(from).orElseGet(() -> log.storedAfter(from));
            page.events().stream().map(Event::seq).forEach(seen::add);
            cursor = page.upTo();
        }
        return seen;
    }

    @Test
    void aSlowReaderGetsEveryChangeButOnlyTheLatestProgress() {
        record(1);
        IntStream.range(0, 5000).forEach(i -> log.announce("progress", EventLog.event("progress")));
        record(1);

        assertThat(readAll()).containsExactly(1L, 5001L, 5002L);
    }

    @Test
    void whatNoLongerFitsInMemoryComesFromTheStore() {
        record(4500);

        assertThat(log.recentAfter(0)).isEmpty();
        assertThat(readAll()).isEqualTo(LongStream.rangeClosed(1, 4500).boxed().toList());
    }

    @Test
    void noNumberIsUsedAgainAfterACrash() {
        record(1);
        IntStream.range(0, 5000).forEach(i -> log.announce("progress", EventLog.event("progress")));
        long seen = log.last();

        log = reopened();
        record(1);

        assertThat(log.last()).isGreaterThan(seen);
        assertThat(readAll()).containsExactly(1L, log.last());
    }

    @Test
    void nobodyHearsOfAChangeThatWasNotStored() {
        assertThatThrownBy(() -> log.record(List.of(EventLog.event("state")), () -> {
                    throw new IllegalStateException("no room");
                }))
                .hasMessage("no room");

        assertThat(readAll()).isEmpty();
    }
}
