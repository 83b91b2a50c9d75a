package org.earshot.store;

import java.util.Map;
import java.util.Optional;
import org.earshot.store.disk.CheckedRecord;

/** A server's finished fits. Unlike a cache, it keeps each for as long as a run refers to it. A damaged one counts as absent, and so is computed again. */
public final class FitStore implements ResultStore {
    private final Database database;

    public FitStore(Database database) {
        this.database = database;
    }

    @Override
    public Optional<byte[]> find(String key) {
        return database.first(
                "SELECT result FROM fits WHERE key = ? AND " + CheckedRecord.FIT.intact(), row -> row.getBytes(1), key);
    }

    @Override
    public void save(String key, byte[] result) {
        database.update(
                "INSERT INTO fits (key, result) VALUES (?1, ?2) ON CONFLICT (key) DO UPDATE SET result = ?2",
                key,
                result);
    }

    @Override
    public void saveAll(Map<String, byte[]> results) {
        database.transaction(() -> results.forEach(this::save));
    }

    /** Keeps how a fit went, as JSON, for the runs that reuse it and so never see it being made. */
    public void annotate(String key, String notes) {
        database.update("UPDATE fits SET notes = ? WHERE key = ?", notes, key);
    }

    public Optional<String> notes(String key) {
        return database.first(
                "SELECT notes FROM fits WHERE key = ? AND notes NOTNULL AND " + CheckedRecord.FIT_NOTES.intact(),
                row -> row.getString(1),
                key);
    }
}
