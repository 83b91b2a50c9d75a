package org.earshot.server;

import com.sun.management.GarbageCollectionNotificationInfo;
import com.sun.management.GcInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.management.ListenerNotFoundException;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.NotificationListener;
import javax.management.openmbean.CompositeData;

/** Follows the garbage collector. With a heap that is nearly full, Java may collect for hours before it gives up. */
final class MemoryWatch implements NotificationListener, AutoCloseable {
    private static final double NEARLY_FULL = 0.75;
    private static final double STALLED_SHARE_OF_TIME = 0.9;
    private static final long STALL_MILLIS = 10_000;

    /** @param whole whether it collected the whole heap, so that what is left is really in use */
    record GarbageCollection(boolean whole, long startMillis, long endMillis, double shareOfHeapLeft) {}

    private final Consumer<Boolean> shortOfMemory;
    private final Runnable stalled;
    private final List<NotificationEmitter> collectors = new ArrayList<>();
    private final List<String> heapPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getName)
            .toList();
    private boolean nearlyFull;
    private long since;
    private long collecting;

    /**
     * @param shortOfMemory is told after each collection whether the heap is nearly full
     * @param stalled is called whenever the process has done little but collect for ten seconds
     */
    MemoryWatch(Consumer<Boolean> shortOfMemory, Runnable stalled) {
        this.shortOfMemory = shortOfMemory;
        this.stalled = stalled;
    }

    MemoryWatch start() {
        for (var collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (collector instanceof NotificationEmitter emitter) {
                emitter.addNotificationListener(this, null, null);
                collectors.add(emitter);
            }
        }
        return this;
    }

    /** Whether Akka is ending the process from one of its threads, which it does when that thread runs out of memory. */
    static boolean exitingOnFatalError() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getMethodName().equals("uncaughtException")
                        && frame.getClassName().startsWith("akka."));
    }

    @Override
    public void handleNotification(Notification notification, Object unused) {
        var collection = GarbageCollectionNotificationInfo.from((CompositeData) notification.getUserData());
        GcInfo info = collection.getGcInfo();
        double left = info.getMemoryUsageAfterGc().entrySet().stream()
                .filter(pool -> heapPools.contains(pool.getKey()))
                .mapToLong(pool -> pool.getValue().getUsed())
                .sum();
        observe(new GarbageCollection(
                !collection.getGcAction().contains("minor"),
                info.getStartTime(),
                info.getEndTime(),
                left / Runtime.getRuntime().maxMemory()));
    }

    synchronized void observe(GarbageCollection collection) {
        boolean before = nearlyFull;
        nearlyFull = collection.shareOfHeapLeft > NEARLY_FULL && (before || collection.whole);
        shortOfMemory.accept(nearlyFull);
        if (!before || !nearlyFull) {
            countFrom(collection.endMillis);
            return;
        }
        collecting += collection.endMillis - collection.startMillis;
        long elapsed = collection.endMillis - since;
        if (elapsed >= STALL_MILLIS) {
            if (collecting > STALLED_SHARE_OF_TIME * elapsed) {
                stalled.run();
            }
            countFrom(collection.endMillis);
        }
    }

    private void countFrom(long millis) {
        since = millis;
        collecting = 0;
    }

    @Override
    public void close() {
        for (NotificationEmitter collector : collectors) {
            try {
                collector.removeNotificationListener(this);
            } catch (ListenerNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
        collectors.clear();
    }
}
