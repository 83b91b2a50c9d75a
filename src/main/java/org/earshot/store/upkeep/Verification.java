package org.earshot.store.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.problem.InputException;
import org.earshot.store.DataFolder;
import org.earshot.store.Database;
import org.earshot.store.FileProblems;
import org.earshot.store.FileStore;
import org.earshot.store.StoreException;
import org.earshot.store.disk.CheckedRecord;
import org.earshot.work.Hashes;

/**
 * What reading all of a data folder found. It changes nothing, and a server may be running there.
 *
 * @param checksummed false for a database of release 0.1.0, of which only the structure can be checked
 * @param problems a sentence for each damaged thing
 */
public record Verification(int runs, int experiments, int files, boolean checksummed, List<String> problems) {
    private static final int FIRST_VERSION_WITH_CHECKSUMS = 2;

    private record Upload(String name, String sha256) {}

    @SuppressWarnings("try") // The lock is only held.
    public static Verification of(Path folder) {
        Path file = databaseIn(folder);
        try (ErasureLock lock = ErasureLock.toRead(folder);
                Database database = Database.openToRead(file)) {
            boolean checksummed = database.version() >= FIRST_VERSION_WITH_CHECKSUMS;
            List<String> problems = new ArrayList<>(structure(database));
            if (checksummed) {
                problems.addAll(records(database));
            }
            problems.addAll(uploads(database, folder));
            return new Verification(
                    count(database, "runs"),
                    count(database, "experiments"),
                    count(database, "files"),
                    checksummed,
                    problems);
        } catch (StoreException e) {
            return new Verification(0, 0, 0, true, List.of(DataFolder.DATABASE + " cannot be read: " + e.reason()));
        } catch (IOException e) {
            throw new InputException("cannot read " + folder + ": " + FileProblems.reason(e));
        }
    }

    static Path databaseIn(Path folder) {
        Path file = folder.resolve(DataFolder.DATABASE);
        if (!Files.isRegularFile(file)) {
            throw new InputException("found no " + DataFolder.DATABASE + " in " + folder
                    + "; name the folder that 'earshot serve' has as --data");
        }
        return file;
    }

    private static List<String> structure(Database database) {
        List<String> faults = new ArrayList<>(database.list("PRAGMA integrity_check(5)", row -> row.getString(1)));
        faults.remove("ok");
        faults.addAll(database.list(
                "SELECT DISTINCT \"table\", parent FROM pragma_foreign_key_check",
                row -> "rows of " + row.getString(1) + " belong to " + row.getString(2) + " that are missing"));
        return faults.stream()
                .map(fault ->
                        DataFolder.DATABASE + " is damaged: " + fault.lines().reduce("", (first, last) -> last))
                .toList();
    }

    private static List<String> records(Database database) {
        List<String> problems = new ArrayList<>();
        for (CheckedRecord kind : CheckedRecord.values()) {
            problems.addAll(database.list(kind.damagedIds(), row -> kind.describe(row.getString(1)) + " is damaged"));
        }
        problems.addAll(database.list("""
                SELECT id FROM experiments WHERE id NOT IN (SELECT id FROM erasures)
                AND lines <> (SELECT count(*) FROM experiment_lines WHERE experiment = experiments.id)""", row -> CheckedRecord.LINE.describe(row.getString(1)) + " has lost lines"));
        return problems;
    }

    private static List<String> uploads(Database database, Path folder) {
        Path contents = folder.resolve(FileStore.FOLDER);
        Map<String, Boolean> whole = new HashMap<>();
        return database
                .list(
                        "SELECT name, sha256 FROM files ORDER BY name",
                        row -> new Upload(row.getString(1), row.getString(2)))
                .stream()
                .filter(upload -> !whole.computeIfAbsent(
                        upload.sha256, hash -> Hashes.isHash(hash) && Hashes.matches(contents.resolve(hash), hash)))
                .map(upload -> "the copy of " + upload.name + " is damaged or missing; uploading it again repairs it")
                .toList();
    }

    private static int count(Database database, String table) {
        return database.list("SELECT count(*) FROM " + table, row -> row.getInt(1))
                .get(0);
    }
}
