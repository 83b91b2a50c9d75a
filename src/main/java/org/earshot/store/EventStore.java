package org.earshot.store;

import java.util.List;
import org.earshot.store.disk.CheckedRecord;

/** The numbered events of each run or experiment, kept for clients that come back. */
public final class EventStore {
    /** An event as it is sent, which holds its own {@code seq} too. */
    public record Event(long seq, String json) {}

    private final Database database;

    public EventStore(Database database) {
        this.database = database;
    }

    /** A number that no event of this stream has passed, stored or not. */
    public long ceiling(String stream) {
        return database.first("SELECT ceiling FROM streams WHERE id = ?", row -> row.getLong(1), stream)
                .orElse(0L);
    }

    /** Stores the events and a new ceiling, in one transaction with the change that they tell of. */
    public void append(String stream, List<Event> events, long ceiling, Runnable change) {
        database.transaction(() -> {
            change.run();
            database.update(
                    "INSERT INTO streams (id, ceiling) VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET ceiling = ?2",
                    stream,
                    ceiling);
            for (Event event : events) {
                database.update(
                        "INSERT INTO events (stream, seq, json, checksum) VALUES (?1, ?2, ?3, checksum(?1, ?2, ?3))",
                        stream,
                        event.seq(),
                        event.json());
            }
        });
    }

    /** The first events with {@code after < seq <= upTo}. A damaged one is left out, as the snapshot tells the same. */
    public List<Event> between(String stream, long after, long upTo, int most) {
        return database.list(
                "SELECT seq, json FROM events WHERE stream = ? AND seq > ? AND seq <= ? AND "
                        + CheckedRecord.EVENT.intact() + " ORDER BY seq LIMIT ?",
                row -> new Event(row.getLong(1), row.getString(2)),
                stream,
                after,
                upTo,
                most);
    }
}
