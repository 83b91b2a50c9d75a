package org.earshot.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.problem.InputException;
import org.earshot.store.disk.CheckedRecord;
import org.earshot.store.disk.Durability;
import org.earshot.store.disk.SpareRoom;

/** Everything that a server keeps. One server at a time holds it, by a lock that dies with its process. */
public final class DataFolder implements AutoCloseable {
    public static final String DATABASE = "earshot.db";
    public static final String TOKEN = "token";

    /** POSIX drops a process's lock when any of its channels to the file closes, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;
    private final Database database;
    private final FileStore files;

    private DataFolder(Path path, FileChannel lock, Database database, FileStore files) {
        this.path = path;
        this.lock = lock;
        this.database = database;
        this.files = files;
    }

    /** Makes the folder if need be, and refuses one that is in use or from a newer Earshot. */
    public static DataFolder open(Path folder) {
        try {
            Path path = create(folder).toRealPath();
            if (!HELD.add(path)) {
                throw inUse(folder);
            }
            try {
                return lockAndOpen(path);
            } catch (IOException | RuntimeException e) {
                HELD.remove(path);
                throw e;
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder + " is a file; --data takes a folder");
        } catch (IOException | StoreException e) {
            throw new InputException("cannot keep data in " + folder + ": " + e.getMessage());
        }
    }

    private static DataFolder lockAndOpen(Path path) throws IOException {
        FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
        Database database = null;
        try {
            if (lock.tryLock() == null) {
                throw inUse(path);
            }
            Path file = path.resolve(DATABASE);
            if (file.toFile().length() == 0 && FileStore.holdsContent(path)) {
                throw new InputException(path + " holds uploads, but its " + DATABASE
                        + " is missing or empty; restore a backup, or choose another --data folder");
            }
            if (path.toFile().getUsableSpace() < SpareRoom.BYTES) {
                // The server must start on a full disk, or nothing could be deleted.
                new SpareRoom(path).release();
            }
            database = Database.open(file, Schema.current());
            for (CheckedRecord checked : CheckedRecord.values()) {
                checked.triggers().forEach(database::script);
            }
            Durability.syncFolder(path);
            return new DataFolder(path, lock, database, FileStore.open(path, database));
        } catch (IOException | RuntimeException e) {
            if (database != null) {
                database.close();
            }
            lock.close();
            throw e;
        }
    }

    /** Trial data is personal, so a new folder is its owner's alone. */
    public static Path create(Path folder) throws IOException {
        boolean fresh = !Files.exists(folder);
        Durability.createFolders(folder);
        if (fresh && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }

    private static InputException inUse(Path folder) {
        return new InputException("another server is using " + folder + "; stop it, or choose another --data folder");
    }

    public Path path() {
        return path;
    }

    public Database database() {
        return database;
    }

    public FileStore files() {
        return files;
    }

    @Override
    public void close() {
        try (lock) {
            database.close();
        } catch (IOException e) {
            throw StoreException.of(e);
        } finally {
            HELD.remove(path);
        }
    }
}
