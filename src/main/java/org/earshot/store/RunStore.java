package org.earshot.store;

import java.util.List;
import java.util.Optional;

/** A server's runs. An outcome is in the encoding of {@code Records}, and every other part is JSON. */
public final class RunStore {
    private final Database database;

    public RunStore(Database database) {
        this.database = database;
    }

    /** Every run's status, oldest first. */
    public List<String> statuses() {
        return database.list("SELECT status FROM runs ORDER BY position", row -> row.getString(1));
    }

    public void saveStatus(String run, String status) {
        database.update(
                "INSERT INTO runs (id, status) VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET status = ?2",
                run,
                status);
    }

    /** Starts the run afresh, without fitters or an outcome. */
    public void saveLayout(String run, String layout) {
        database.transaction(() -> {
            database.update("INSERT OR REPLACE INTO layouts (run, layout) VALUES (?, ?)", run, layout);
            database.update("DELETE FROM outcomes WHERE run = ?", run);
            database.update("UPDATE fitters SET view = NULL WHERE run = ?", run);
        });
    }

    public Optional<String> layout(String run) {
        return text("SELECT layout FROM layouts WHERE run = ?", run);
    }

    public void saveFitter(String run, String key, String view) {
        database.update(
                "INSERT INTO fitters (run, key, view) VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET view = ?3",
                run,
                key,
                view);
    }

    public List<String> fitters(String run) {
        return database.list(
                "SELECT view FROM fitters WHERE run = ? AND view NOTNULL ORDER BY rowid", row -> row.getString(1), run);
    }

    /** Keeps the outcome, with the few notes on it that are wanted without reading all of it. */
    public void saveOutcome(String run, String notes, byte[] outcome) {
        database.update("INSERT OR REPLACE INTO outcomes (run, notes, outcome) VALUES (?, ?, ?)", run, notes, outcome);
    }

    public Optional<String> outcomeNotes(String run) {
        return text("SELECT notes FROM outcomes WHERE run = ?", run);
    }

    public Optional<byte[]> outcome(String run) {
        return database.first("SELECT outcome FROM outcomes WHERE run = ?", row -> row.getBytes(1), run);
    }

    /** Deletes the run, and the fits that no other run refers to. */
    public void delete(String run) {
        database.transaction(() -> {
            database.update("""
                    DELETE FROM fits WHERE key IN (SELECT key FROM fitters WHERE run = ?1)
                    AND key NOT IN (SELECT key FROM fitters WHERE run <> ?1)""", run);
            database.update("DELETE FROM runs WHERE id = ?", run);
        });
    }

    private Optional<String> text(String sql, String run) {
        return database.first(sql, row -> row.getString(1), run);
    }
}
