package org.earshot.store;

import java.util.List;
import java.util.Optional;
import org.earshot.store.disk.CheckedRecord;

/** @param json what a list shows of a run or an experiment; empty if it is damaged */
public record StoredStatus(String id, Optional<String> json) {
    /** Oldest first, without those that are being erased. */
    static List<StoredStatus> all(Database database, String table, CheckedRecord checked) {
        return database.list(
                "SELECT id, status, " + checked.intact() + " FROM " + table
                        + " WHERE id NOT IN (SELECT id FROM erasures) ORDER BY position",
                row -> new StoredStatus(
                        row.getString(1), row.getBoolean(3) ? Optional.of(row.getString(2)) : Optional.empty()));
    }
}
