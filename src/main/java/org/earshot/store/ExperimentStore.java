package org.earshot.store;

import java.util.List;
import java.util.Optional;
import org.earshot.problem.DamageException;
import org.earshot.store.disk.CheckedRecord;

/** A server's live experiments. Each has a request, a status for lists, and a record that is only ever added to. */
public final class ExperimentStore {
    /** A line of the record: what happened, when, and its details as JSON. */
    public record Line(String kind, String time, String details) {}

    private final Database database;

    public ExperimentStore(Database database) {
        this.database = database;
    }

    /** Every experiment's status, oldest first. */
    public List<StoredStatus> statuses() {
        return StoredStatus.all(database, "experiments", CheckedRecord.EXPERIMENT_STATUS);
    }

    public void create(String id, String request, String status) {
        database.update("INSERT INTO experiments (id, request, status) VALUES (?, ?, ?)", id, request, status);
    }

    public Optional<String> request(String id) {
        return database.first(
                "SELECT request, " + CheckedRecord.EXPERIMENT.intact() + " FROM experiments WHERE id = ?",
                row -> {
                    if (!row.getBoolean(2)) {
                        throw damage(CheckedRecord.EXPERIMENT, id);
                    }
                    return row.getString(1);
                },
                id);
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
            database.update(
                    "UPDATE experiments SET status = ?, lines = lines + ? WHERE id = ?", status, lines.size(), id);
        });
    }

    /** The whole record, which nobody may add to meanwhile. One with a line damaged or missing is refused. */
    public List<Line> lines(String id) {
        List<Line> lines = database.list(
                "SELECT kind, time, details FROM experiment_lines WHERE experiment = ? AND "
                        + CheckedRecord.LINE.intact() + " ORDER BY position",
                row -> new Line(row.getString(1), row.getString(2), row.getString(3)),
                id);
        if (!database.list("SELECT lines FROM experiments WHERE id = ?", row -> row.getInt(1), id)
                .equals(List.of(lines.size()))) {
            throw damage(CheckedRecord.LINE, id);
        }
        return lines;
    }

    private static DamageException damage(CheckedRecord part, String id) {
        return new DamageException(part.describe(id) + " is damaged on the server's disk; restore a backup");
    }
}
