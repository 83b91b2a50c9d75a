package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.earshot.server.MemoryWatch.GarbageCollection;
import org.junit.jupiter.api.Test;

class MemoryWatchTest {
    private final AtomicBoolean shortOfMemory = new AtomicBoolean();
    private final AtomicInteger stalls = new AtomicInteger();
    private final MemoryWatch watch = new MemoryWatch(shortOfMemory::set, stalls::incrementAndGet);
    private long now;

    /** One collection a second. */
    private void collect(int seconds, boolean whole, int millisEach, double shareLeft) {
        for (int i = 0; i < seconds; i++) {
            now += 1000;
            watch.observe(new GarbageCollection(whole, now - millisEach, now, shareLeft));
        }
    }

    @Test
    void onlyAFullHeapThatTakesAllTheTimeIsAStall() {
        collect(30, false, 990, 0.9);
        collect(30, true, 990, 0.5);
        assertThat(shortOfMemory).isFalse();

        collect(31, true, 500, 0.9);
        assertThat(shortOfMemory).isTrue();
        assertThat(stalls).hasValue(0);

        collect(10, true, 990, 0.9);
        assertThat(stalls).hasValue(1);

        collect(1, false, 10, 0.3);
        assertThat(shortOfMemory).isFalse();
    }
}
