package org.earshot.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.earshot.problem.DamageException;
import org.earshot.problem.InputException;
import org.earshot.store.disk.CheckedRecord;
import org.earshot.store.disk.Durability;
import org.earshot.work.Hashes;

/**
 * Uploads, each content kept once under its hash. A file is whole on disk before the database names it, so a crash
 * leaves at most a scrap, which the next start sweeps away.
 */
public final class FileStore {
    public static final String FOLDER = "files";

    private static final String SCRAP = ".incoming";
    private static final String SELECT =
            "SELECT id, name, kind, bytes, sha256, findings, " + CheckedRecord.FILE.intact() + " FROM files ";

    /** What reading a content last showed, and its time of change then. */
    private record Reading(boolean whole, long modified) {}

    private final Path folder;
    private final Database database;
    private final Map<String, Reading> readings = new ConcurrentHashMap<>();

    private FileStore(Path folder, Database database) {
        this.folder = folder;
        this.database = database;
    }

    static FileStore open(Path data, Database database) throws IOException {
        FileStore store = new FileStore(Durability.createFolders(data.resolve(FOLDER)), database);
        for (String name : names(store.folder)) {
            if (name.endsWith(SCRAP)) {
                Files.delete(store.folder.resolve(name));
            }
        }
        return store;
    }

    static boolean holdsContent(Path data) throws IOException {
        Path folder = data.resolve(FOLDER);
        return Files.isDirectory(folder) && names(folder).stream().anyMatch(Hashes::isHash);
    }

    /** Where to write an upload until it has been checked. */
    public Path incoming() {
        return folder.resolve(UUID.randomUUID() + SCRAP);
    }

    /** Moves a checked upload into place, which repairs a damaged copy of it. */
    public void keep(Path incoming, StoredFile file) {
        try {
            Durability.syncFile(incoming);
            synchronized (this) {
                if (!read(file.sha256())) {
                    Durability.rename(incoming, path(file.sha256()));
                    readings.put(file.sha256(), new Reading(true, modified(file.sha256())));
                }
                record(file);
            }
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    private void record(StoredFile file) throws IOException {
        try {
            database.update("""
                    INSERT INTO files (id, name, kind, bytes, sha256, findings) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
                    ON CONFLICT (id) DO UPDATE SET name = ?2, kind = ?3, bytes = ?4, sha256 = ?5, findings = ?6""", file.id(), file.name(), file.kind(), file.bytes(), file.sha256(), file.findings());
        } finally {
            if (withContent(file.sha256()).isEmpty()) {
                remove(file.sha256());
            }
        }
    }

    /** Removes what is left of an upload, whether or not it was kept. */
    public void discard(Path incoming) {
        try {
            Files.deleteIfExists(incoming);
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    /**
     * The content with this hash, checked against it each time.
     *
     * @throws DamageException if it is not what was uploaded
     */
    public Path content(String sha256) {
        if (!read(sha256)) {
            throw withContent(sha256)
                    .map(StoredFile::damage)
                    .orElseGet(() -> new DamageException("a file has been deleted from the server; upload it again"));
        }
        return path(sha256);
    }

    /** Reads all of the file. */
    public boolean isWhole(StoredFile file) {
        return file.intact() && read(file.sha256());
    }

    /** Refuses a damaged file early. One that has not changed since it was last read is left to {@link #content}. */
    public void check(Collection<String> ids) {
        ids.forEach(id -> find(id).ifPresent(this::check));
    }

    private void check(StoredFile file) {
        boolean whole = lastReading(file).orElse(false) || isWhole(file);
        if (!whole || seemsDamaged(file)) {
            throw file.damage();
        }
    }

    /** As far as can be told without reading the file. */
    public boolean seemsDamaged(StoredFile file) {
        return !file.intact()
                || path(file.sha256()).toFile().length() != file.bytes()
                || !lastReading(file).orElse(true);
    }

    public Optional<StoredFile> find(String id) {
        return database.first(SELECT + "WHERE id = ?", FileStore::file, id);
    }

    public List<StoredFile> all() {
        return database.list(SELECT + "ORDER BY name, id", FileStore::file);
    }

    /** Records a file that a run had a use for but does not need, so that it goes when the run takes its files along. */
    public void addFormerUse(String user, String id) {
        database.update("INSERT OR IGNORE INTO former_file_uses (user, file) VALUES (?, ?)", user, id);
    }

    /** Records the files that a run or an experiment needs, in place of any before, so that they stay. */
    public void setUses(String user, Collection<String> ids) {
        database.transaction(() -> {
            database.update(
                    "INSERT OR IGNORE INTO former_file_uses SELECT user, file FROM file_uses WHERE user = ?", user);
            database.update("DELETE FROM file_uses WHERE user = ?", user);
            for (String id : ids) {
                if (find(id).isEmpty()) {
                    throw new InputException("the file " + id + " has just been deleted; upload it again");
                }
                database.update("INSERT OR IGNORE INTO file_uses (user, file) VALUES (?, ?)", user, id);
            }
        });
    }

    public List<String> users(String id) {
        return database.list("SELECT user FROM file_uses WHERE file = ? ORDER BY user", row -> row.getString(1), id);
    }

    /**
     * Removes each content that no upload has any more.
     *
     * @param forget is told the hash before, so that a crash cannot leave what was made from it, and again after, for
     *     what was being made meanwhile
     */
    public synchronized void removeUnnamedContent(Consumer<String> forget) {
        Set<String> named = Set.copyOf(database.list("SELECT sha256 FROM files NOT INDEXED", row -> row.getString(1)));
        try {
            for (String name : names(folder)) {
                if (Hashes.isHash(name) && !named.contains(name)) {
                    forget.accept(name);
                    remove(name);
                    forget.accept(name);
                }
            }
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    private void remove(String sha256) throws IOException {
        readings.remove(sha256);
        Files.deleteIfExists(path(sha256));
        Durability.syncFolder(folder);
    }

    private boolean read(String sha256) {
        long modified = modified(sha256);
        boolean whole = Hashes.matches(path(sha256), sha256);
        if (modified != 0) {
            readings.put(sha256, new Reading(whole, modified));
        }
        return whole;
    }

    private Optional<Boolean> lastReading(StoredFile file) {
        return Optional.ofNullable(readings.get(file.sha256()))
                .filter(reading -> reading.modified == modified(file.sha256()))
                .map(Reading::whole);
    }

    /** As {@link File#lastModified}: 0 if there is no such file. */
    private long modified(String sha256) {
        return path(sha256).toFile().lastModified();
    }

    private Optional<StoredFile> withContent(String sha256) {
        return database.first(SELECT + "WHERE sha256 = ? ORDER BY name LIMIT 1", FileStore::file, sha256);
    }

    /** Nothing but a hash ever becomes part of a path. */
    private Path path(String sha256) {
        if (!Hashes.isHash(sha256)) {
            throw new IllegalArgumentException("not a content hash: " + sha256);
        }
        return folder.resolve(sha256);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> found = Files.list(folder)) {
            return found.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static StoredFile file(ResultSet row) throws SQLException {
        return new StoredFile(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getLong(4),
                row.getString(5),
                row.getString(6),
                row.getBoolean(7));
    }
}
