package org.earshot.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
    public Map<String, byte[]> findAll(List<String> keys) {
        return database
                .list(
                        "SELECT key, result FROM fits WHERE key IN (SELECT value FROM json_each(?)) AND "
                                + CheckedRecord.FIT.intact(),
                        row -> Map.entry(row.getString(1), row.getBytes(2)),
                        keys.stream().collect(Collectors.joining("\",\"", "[\"", "\"]")))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void save(String key, byte[] result) {
        database.update(
                "INSERT INTO fits (key, result, checksum, notes_checksum)"
                        + " VALUES (?1, ?2, checksum(?1, ?2), checksum(?1, NULL))"
                        + " ON CONFLICT (key) DO UPDATE SET result = ?2, checksum = excluded.checksum",
                key,
                result);
    }

    @Override
    public void saveAll(Map<String, byte[]> results) {
        database.transaction(() -> results.forEach(this::save));
    }

    /** Keeps how a fit went, as JSON, for the runs that reuse it and so never see it being made. */
    public void annotate(String key, String notes) {
        database.update("UPDATE fits SET notes = ?1, notes_checksum = checksum(?2, ?1) WHERE key = ?2", notes, key);
    }

    public Optional<String> notes(String key) {
        return database.first(
                "SELECT notes FROM fits WHERE key = ? AND notes NOTNULL AND " + CheckedRecord.FIT_NOTES.intact(),
                row -> row.getString(1),
                key);
    }
}
