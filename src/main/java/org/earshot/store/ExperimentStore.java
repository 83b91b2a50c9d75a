package org.earshot.store;

import java.util.List;
import java.util.Optional;

/** A server's live experiments. Each has a request, a status for lists, and a record that is only ever added to. */
public final class ExperimentStore {
    /** A line of the record: what happened, when, and its details as JSON. */
    public record Line(String kind, String time, String details) {}

    private final Database database;

    public ExperimentStore(Database database) {
        this.database = database;
    }

    /** Every experiment's status, oldest first. */
    public List<String> statuses() {
        return database.list("SELECT status FROM experiments ORDER BY position", row -> row.getString(1));
    }

    public void create(String id, String request, String status) {
        database.update("INSERT INTO experiments (id, request, status) VALUES (?, ?, ?)", id, request, status);
    }

    public Optional<String> request(String id) {
        return database.first("SELECT request FROM experiments WHERE id = ?", row -> row.getString(1), id);
    }

    public void append(String id, List<Line> lines, String status) {
        database.transaction(() -> {
            for (Line line : lines) {
                database.update(
                        "INSERT INTO experiment_lines (experiment, kind, time, details) VALUES (?, ?, ?, ?)",
                        id,
                        line.kind,
                        line.time,
                        line.details);
            }
            database.update("UPDATE experiments SET status = ? WHERE id = ?", status, id);
        });
    }

    public List<Line> lines(String id) {
        return database.list(
                "SELECT kind, time, details FROM experiment_lines WHERE experiment = ? ORDER BY position",
                row -> new Line(row.getString(1), row.getString(2), row.getString(3)),
                id);
    }

    public void delete(String id) {
        database.update("DELETE FROM experiments WHERE id = ?", id);
    }
}
