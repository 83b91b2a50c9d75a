package org.earshot.store.upkeep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.earshot.store.DataFolder;
import org.earshot.store.Database;
import org.earshot.store.FileProblems;
import org.earshot.store.FileStore;
import org.earshot.store.StoreException;
import org.earshot.store.disk.Durability;
import org.earshot.work.Hashes;

/**
 * Copies a data folder as it is at one moment, while its server runs or not. The database goes first: every upload that
 * it names is whole on disk by then, and none can be erased until the copy is done.
 */
public final class Backup {
    private Backup() {}

    /** The copy is a data folder itself. It gets its name only once it is complete and on disk. */
    public static void take(Path data, Path to) {
        Verification.databaseIn(data);
        String[] there = to.toFile().list();
        if (Files.exists(to) && (there == null || there.length > 0)) {
            throw new InputException(to + " exists already, and a backup overwrites nothing; name a new folder");
        }
        Path draft = to.resolveSibling(to.getFileName() + ".unfinished");
        if (Files.exists(draft)) {
            throw new InputException(
                    draft + " is from a backup that is under way or was interrupted; if none is running, delete it");
        }
        try {
            copy(data, DataFolder.create(draft));
            Files.deleteIfExists(to);
            Durability.rename(draft, to);
        } catch (IOException | StoreException e) {
            remove(draft);
            String reason = e instanceof IOException io ? FileProblems.reason(io) : ((StoreException) e).reason();
            throw new InputException("cannot copy " + data + " to " + to + ": " + reason);
        } catch (InputException e) {
            remove(draft);
            throw e;
        }
    }

    @SuppressWarnings("try") // The lock is only held.
    private static void copy(Path data, Path to) throws IOException {
        Path database = to.resolve(DataFolder.DATABASE);
        Path contents = Durability.createFolders(to.resolve(FileStore.FOLDER));
        try (ErasureLock lock = ErasureLock.toRead(data)) {
            try (Database source = Database.openToRead(data.resolve(DataFolder.DATABASE))) {
                source.update("VACUUM INTO ?", database.toAbsolutePath().toString());
            }
            for (String hash : hashesIn(database)) {
                copyIfThere(data.resolve(FileStore.FOLDER).resolve(hash), contents);
            }
        }
        copyIfThere(data.resolve(DataFolder.TOKEN), to);
        Durability.syncFile(database);
        Durability.syncFolder(contents);
        Durability.syncFolder(to);
    }

    private static List<String> hashesIn(Path file) {
        try (Database database = Database.openToRead(file)) {
            return database.list("SELECT DISTINCT sha256 FROM files", row -> row.getString(1)).stream()
                    .filter(Hashes::isHash)
                    .toList();
        }
    }

    /** A lost upload is no reason to save nothing else; verifying the copy names it. */
    private static void copyIfThere(Path file, Path folder) throws IOException {
        if (Files.exists(file)) {
            Durability.syncFile(
                    Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES));
        }
    }

    private static void remove(Path draft) {
        try (Stream<Path> all = Files.walk(draft)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException neverMade) {
            // The caller reports why.
        }
    }
}
