package org.earshot.store.upkeep;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.earshot.store.DataFolder;
import org.earshot.store.Database;
import org.earshot.store.StoreException;
import org.earshot.store.disk.SpareRoom;
import org.slf4j.LoggerFactory;

/**
 * Deletes runs, experiments and uploads so that no byte of them stays in the data folder. One small write makes a
 * deletion final. The rest is done in steps that each fit into the spare room, and the next start finishes what a crash
 * has cut short.
 */
public final class Eraser {
    private record Erasure(String id, boolean withFiles) {}

    /** Where a run or an experiment has rows. Those with many come first, so that no cascade takes them in one step. */
    private record Owned(String table, String column) {}

    private static final List<Owned> OWNED = List.of(
            new Owned("file_uses", "user"),
            new Owned("former_file_uses", "user"),
            new Owned("events", "stream"),
            new Owned("fitters", "run"),
            new Owned("experiment_lines", "experiment"),
            new Owned("streams", "id"),
            new Owned("runs", "id"),
            new Owned("experiments", "id"));

    private static final String UNUSED = "NOT EXISTS (SELECT 1 FROM file_uses WHERE file = files.id)";

    private static final String NO_FITTER = "NOT EXISTS (SELECT 1 FROM fitters WHERE key = fits.key)";

    private final DataFolder data;
    private final Database database;
    private final SpareRoom spare;
    private final Consumer<String> forget;

    /** @param forget drops from every cache what was made from the file with this content hash */
    public Eraser(DataFolder data, Consumer<String> forget) {
        this.data = data;
        this.database = data.database();
        this.spare = new SpareRoom(data.path());
        this.forget = forget;
    }

    /** For a server that starts. It should start even if this fails, and the next deletion tries again. */
    public void finishEarlierErasures() {
        try {
            // Nothing computes yet, so a fit without a fitter is one that a crash has left behind.
            erasing(() -> withRoom(() -> database.purge("fits", NO_FITTER)));
        } catch (StoreException e) {
            LoggerFactory.getLogger(Eraser.class).warn("cannot tidy the data folder: {}", e.getMessage());
        }
    }

    /**
     * Erases a run or an experiment.
     *
     * @param withFiles whether its uploads go too, unless something else uses them
     * @param stop is called once the deletion is final; after it, nothing more may be stored under the id. It answers the keys of the fits that may have been saved before their fitters were.
     */
    public void erase(String id, boolean withFiles, Supplier<Set<String>> stop) {
        erasing(() -> {
            withRoom(() -> database.update("INSERT OR IGNORE INTO erasures VALUES (?, ?)", id, withFiles));
            String keys =
                    stop.get().stream().map(key -> '"' + key + '"').toList().toString();
            withRoom(() -> database.purge("fits", "key IN (SELECT value FROM json_each(?)) AND " + NO_FITTER, keys));
        });
    }

    /** Erases an upload, unless something uses it. */
    public void eraseFile(String id) {
        erasing(() -> withRoom(() -> database.purge("files", "id = ? AND " + UNUSED, id)));
    }

    @SuppressWarnings("try") // The lock is only held.
    private synchronized void erasing(Runnable deletion) {
        try (ErasureLock lock = ErasureLock.toErase(data.path())) {
            deletion.run();
            withRoom(this::removeWhatIsDeleted);
        } catch (IOException e) {
            throw StoreException.of(e);
        } finally {
            spare.claim();
        }
    }

    /** SQLite has several errors for a full disk or a quota, so any error is worth the second try. */
    private void withRoom(Runnable repeatable) {
        try {
            repeatable.run();
        } catch (StoreException e) {
            if (e.busy() || !spare.release()) {
                throw e;
            }
            repeatable.run();
        }
    }

    private void removeWhatIsDeleted() {
        database.list("SELECT id, with_files FROM erasures", row -> new Erasure(row.getString(1), row.getBoolean(2)))
                .forEach(this::removeRows);

        data.files().removeUnnamedContent(forget);
        database.wipeFreeSpace();
    }

    private void removeRows(Erasure erasure) {
        if (erasure.withFiles) {
            data.files().setUses(erasure.id, List.of());
            database.purge(
                    "files", "id IN (SELECT file FROM former_file_uses WHERE user = ?) AND " + UNUSED, erasure.id);
        }
        database.purge("fits", """
 key IN (SELECT key FROM fitters WHERE run = ?1)
 AND NOT EXISTS (SELECT 1 FROM fitters WHERE key = fits.key AND run <> ?1)""", erasure.id);
        OWNED.forEach(owned -> database.purge(owned.table, owned.column + " = ?", erasure.id));
        database.update("DELETE FROM erasures WHERE id = ?", erasure.id);
    }
}
