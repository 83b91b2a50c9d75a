package org.earshot.server.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.server.http.Json;
import org.earshot.store.EventStore;
import org.earshot.store.EventStore.Event;
import org.earshot.store.StoreException;
import org.jspecify.annotations.Nullable;

/**
 * The events of one run or experiment. Each is written as text once, and readers pull at their own pace with nothing
 * but a number, so a slow reader costs no memory and holds nobody up. Recorded events are stored before anyone sees them;
 * announced ones are replaced by the next of their topic. One thread at a time may write, and any number may read.
 */
public final class EventLog {
    /** Numbers are reserved ahead in the store, so that none is used again after a crash. */
    private static final int RESERVED = 1000;

    private static final int MOST_IN_MEMORY = 2000;
    private static final int PAGE = 64;

    /** What a reader sends next, and the number to go on from. */
    record Page(List<Event> events, long upTo) {}

    private record Entry(Event event, @Nullable String topic) {}

    private final String stream;
    private final EventStore store;
    private final NavigableMap<Long, Entry> recent = new TreeMap<>();
    private final Map<String, Long> latestOfTopic = new HashMap<>();
    private final Set<Runnable> readers = ConcurrentHashMap.newKeySet();

    private long ceiling;
    /** Events up to here are only in the store. */
    private long floor;

    private volatile long last;
    private volatile boolean deleted;

    public EventLog(String stream, EventStore store) {
        this.stream = stream;
        this.store = store;
        this.ceiling = store.ceiling(stream);
        this.floor = ceiling;
        this.last = ceiling;
    }

    /** Starts an event; the log fills in its {@code seq}. */
    public static ObjectNode event(String type) {
        return Json.object().put("seq", 0).put("type", type);
    }

    /** Stores the events in one transaction with the change that they tell of. If that fails, nobody sees them. */
    public void record(List<ObjectNode> events, Runnable change) {
        record(events, change, () -> {});
    }

    /** @param stored runs once they are stored, and before anybody sees them */
    public void record(List<ObjectNode> events, Runnable change, Runnable stored) {
        List<Event> numbered = new ArrayList<>();
        events.forEach(event -> numbered.add(number(event, last + 1 + numbered.size())));
        reserve(numbered, change);
        stored.run();
        numbered.forEach(event -> add(new Entry(event, null)));
        wake();
    }

    /** Sends a passing event, such as progress. It works on a full disk too. */
    public void announce(String topic, ObjectNode event) {
        if (last + RESERVED / 2 > ceiling) {
            try {
                reserve(List.of(), () -> {});
            } catch (StoreException stillHalfTheNumbersLeft) {
                // The next recorded event reports the fault.
            }
        }
        add(new Entry(number(event, last + 1), topic));
        wake();
    }

    /** Tells the readers that what they watch is deleted, and closes their sockets. */
    public void endAsDeleted() {
        add(new Entry(number(event("deleted"), last + 1), null));
        deleted = true;
        wake();
    }

    /** Frees the memory of a log that has gone quiet. Its recorded events can still be read. */
    public synchronized void rest() {
        recent.clear();
        latestOfTopic.clear();
        floor = last;
    }

    public long last() {
        return last;
    }

    public int readers() {
        return readers.size();
    }

    boolean exhausted(long cursor) {
        return deleted && cursor >= last;
    }

    /** The next events, unless they have to come from {@link #storedAfter}. */
    synchronized Optional<Page> recentAfter(long cursor) {
        if (cursor < floor) {
            return Optional.empty();
        }
        List<Event> events = new ArrayList<>();
        for (Entry entry : recent.tailMap(cursor, false).values()) {
            events.add(entry.event);
            if (events.size() == PAGE) {
                break;
            }
        }
        return Optional.of(page(events, Math.max(cursor, last)));
    }

    /** Blocks on the store. */
    Page storedAfter(long cursor) {
        long upTo;
        synchronized (this) {
            upTo = floor;
        }
        return page(store.between(stream, cursor, upTo, PAGE), upTo);
    }

    void addReader(Runnable wake) {
        readers.add(wake);
    }

    void removeReader(Runnable wake) {
        readers.remove(wake);
    }

    private static Page page(List<Event> events, long end) {
        return new Page(events, events.size() == PAGE ? events.get(PAGE - 1).seq() : end);
    }

    private static Event number(ObjectNode event, long seq) {
        return new Event(seq, Json.write(event.put("seq", seq)));
    }

    private void reserve(List<Event> events, Runnable change) {
        long raised = last + events.size() + RESERVED;
        store.append(stream, events, raised, change);
        ceiling = raised;
    }

    private synchronized void add(Entry entry) {
        last = entry.event.seq();
        recent.put(last, entry);
        Long replaced = entry.topic == null ? null : latestOfTopic.put(entry.topic, last);
        if (replaced != null) {
            recent.remove(replaced);
        }
        if (recent.size() > MOST_IN_MEMORY) {
            Entry oldest = recent.pollFirstEntry().getValue();
            floor = oldest.event.seq();
            latestOfTopic.remove(oldest.topic);
        }
    }

    private void wake() {
        readers.forEach(Runnable::run);
    }
}
