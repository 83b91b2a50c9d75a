package org.earshot.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Uploads, each content kept once under its hash. A file is whole on disk before the database names it, so a crash
 * leaves at most a scrap, which the next start sweeps away.
 */
public final class FileStore {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
    private static final String SCRAP = ".incoming";
    private static final String SELECT = "SELECT id, name, kind, bytes, sha256, findings FROM files ";

    private final Path folder;
    private final Database database;

    private FileStore(Path folder, Database database) {
        this.folder = folder;
        this.database = database;
    }

    static FileStore open(Path data, Database database) throws IOException {
        Path folder = Files.createDirectories(data.resolve("files"));
        try (Stream<Path> found = Files.list(folder)) {
            for (Path scrap : found.filter(f -> f.toString().endsWith(SCRAP)).toList()) {
                Files.delete(scrap);
            }
        }
        return new FileStore(folder, database);
    }

    /** Where to write an upload until it has been checked. */
    public Path incoming() {
        return folder.resolve(UUID.randomUUID() + SCRAP);
    }

    /** Moves a checked upload into place. */
    public void keep(Path incoming, StoredFile file) {
        try {
            try (FileChannel channel = FileChannel.open(incoming, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            synchronized (this) {
                if (!Files.exists(path(file.sha256()))) {
                    Files.move(incoming, path(file.sha256()), StandardCopyOption.ATOMIC_MOVE);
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
                    INSERT INTO files (id, name, kind, bytes, sha256, findings) VALUES (?, ?, ?, ?, ?, ?)
                    ON CONFLICT (id) DO UPDATE SET kind = excluded.kind, findings = excluded.findings""", file.id(), file.name(), file.kind(), file.bytes(), file.sha256(), file.findings());
        } finally {
            dropIfUnnamed(file.sha256());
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

    /** The content with this hash. Nothing but a hash ever becomes part of a path. */
    public Path path(String sha256) {
        if (!HASH.matcher(sha256).matches()) {
            throw new IllegalArgumentException("not a content hash: " + sha256);
        }
        return folder.resolve(sha256);
    }

    public Optional<StoredFile> find(String id) {
        return database.first(SELECT + "WHERE id = ?", FileStore::read, id);
    }

    public List<StoredFile> all() {
        return database.list(SELECT + "ORDER BY name, id", FileStore::read);
    }

    /** Records the files that a run or an experiment needs, in place of any before, so that they stay. */
    public void setUses(String user, Collection<String> ids) {
        database.transaction(() -> {
            database.update("DELETE FROM file_uses WHERE user = ?", user);
            ids.forEach(id -> database.update("INSERT OR IGNORE INTO file_uses (user, file) VALUES (?, ?)", user, id));
        });
    }

    public List<String> users(String id) {
        return database.list("SELECT user FROM file_uses WHERE file = ? ORDER BY user", row -> row.getString(1), id);
    }

    /** Deletes a file that has no users. */
    public synchronized void delete(StoredFile file) {
        database.update("DELETE FROM files WHERE id = ?", file.id());
        try {
            dropIfUnnamed(file.sha256());
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    private void dropIfUnnamed(String sha256) throws IOException {
        if (database.first(SELECT + "WHERE sha256 = ? LIMIT 1", FileStore::read, sha256)
                .isEmpty()) {
            Files.deleteIfExists(path(sha256));
        }
    }

    private static StoredFile read(ResultSet row) throws SQLException {
        return new StoredFile(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getLong(4),
                row.getString(5),
                row.getString(6));
    }
}
