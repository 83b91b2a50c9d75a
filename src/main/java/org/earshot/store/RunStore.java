package org.earshot.store;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.earshot.problem.DamageException;
import org.earshot.store.disk.CheckedRecord;

/** A server's runs. An outcome is in the encoding of {@code Records}, and every other part is JSON. */
public final class RunStore {
    private final Database database;

    public RunStore(Database database) {
        this.database = database;
    }

    /** Every run's status, oldest first. */
    public List<StoredStatus> statuses() {
        return StoredStatus.all(database, "runs", CheckedRecord.RUN_STATUS);
    }

    public void saveStatus(String run, String status) {
        database.update(
                "INSERT INTO runs (id, status) VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET status = ?2",
                run,
                status);
    }

    /** Starts the run afresh, without fitters. Its outcome stays until a new one replaces it. */
    public void saveLayout(String run, String layout) {
        database.transaction(() -> {
            database.update("INSERT OR REPLACE INTO layouts (run, layout) VALUES (?, ?)", run, layout);

            database.update("UPDATE fitters SET view = NULL, checksum = checksum(run, key, NULL) WHERE run = ?", run);
        });
    }

    public Optional<String> layout(String run) {
        return checked("layout", "layouts", CheckedRecord.LAYOUT, run).map(RunStore::text);
    }

    public void saveFitter(String run, String key, String view) {
        database.update(
                "INSERT INTO fitters (run, key, view, checksum) VALUES (?1, ?2, ?3, checksum(?1, ?2, ?3))"
                        + " ON CONFLICT DO UPDATE SET view = ?3, checksum = excluded.checksum",
                run,
                key,
                view);
    }

    /** Without the damaged ones, on which no table rests. */
    public List<String> fitters(String run) {
        return database.list(
                "SELECT view FROM fitters WHERE run = ? AND view NOTNULL AND " + CheckedRecord.FITTER.intact()
                        + " ORDER BY rowid",
                row -> row.getString(1),
                run);
    }

    /** Keeps the outcome, with the few notes on it that are wanted without reading all of it. */
    public void saveOutcome(String run, String notes, byte[] outcome) {
        database.update("INSERT OR REPLACE INTO outcomes (run, notes, outcome) VALUES (?, ?, ?)", run, notes, outcome);
    }

    public void saveOutcomeNotes(String run, String notes) {
        database.update("UPDATE outcomes SET notes = ? WHERE run = ?", notes, run);
    }

    public Optional<String> outcomeNotes(String run) {
        return checked("notes", "outcomes", CheckedRecord.OUTCOME_NOTES, run).map(RunStore::text);
    }

    public Optional<byte[]> outcome(String run) {
        return checked("outcome", "outcomes", CheckedRecord.OUTCOME, run);
    }

    /** Says what to do about a run that has a damaged part. */
    public static DamageException damage(CheckedRecord part, String run) {
        return new DamageException(
                part.describe(run) + " is damaged on the server's disk; start the same run again, which"
                        + " reuses the finished fits, and then delete this one");
    }

    private Optional<byte[]> checked(String column, String table, CheckedRecord part, String run) {
        return database.first(
                "SELECT " + column + ", " + part.intact() + " FROM " + table + " WHERE run = ?",
                row -> {
                    if (!row.getBoolean(2)) {
                        throw damage(part, run);
                    }
                    return row.getBytes(1);
                },
                run);
    }

    private static String text(byte[] stored) {
        return new String(stored, StandardCharsets.UTF_8);
    }
}
