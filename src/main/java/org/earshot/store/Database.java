package org.earshot.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.earshot.store.disk.ChecksumFunction;
import org.earshot.store.disk.PageGaps;
import org.earshot.store.disk.SpareRoom;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * The server's SQLite file. A write is on disk when it returns, and reads have their own connection so that they never
 * wait for one. Every method blocks, is safe for many threads, and fails with a {@link StoreException}.
 */
public final class Database implements AutoCloseable {
    /** Makes a value of a result's current row. */
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int INCREMENTAL_VACUUM = 2;
    private static final int WRITER_CACHE_KIB = 32 << 10;
    /** A step of erasing changes about three pages for each of its rows or pages, which must fit into the spare room. */
    private static final int ERASING_STEP = 200;
    /** What the spare room can fold into the file, beside a full write-ahead log. */
    private static final long SMALL_WRITE_BYTES = SpareRoom.BYTES / 8;

    /** Fair, so that an experiment's response gets in between the steps of erasing. */
    private final ReentrantLock writing = new ReentrantLock(true);

    private final Path file;
    private final Connection writer;
    private final Connection reader;

    /** By their SQL. Compiling one with its triggers takes longer than running it. The write lock guards them. */
    private final Map<String, PreparedStatement> updates = new HashMap<>();

    private @Nullable PageGaps gaps;
    private long bytesInTransaction;

    private Database(Path file, SQLiteConfig config) {
        this.file = file;
        this.writer = connect(file, config);
        this.reader = connect(file, config);
    }

    /** Opens the file and brings it up to the schema; a file from a newer Earshot is refused untouched. */
    static Database open(Path file, Schema schema) {
        SQLiteConfig config = new SQLiteConfig();
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        // Trial data is personal, so what is deleted is overwritten.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        return new Database(file, config).preparedBy(database -> {
            int version = schema.versionOf(database, file);
            // On macOS a plain sync stops at the drive's cache.
            database.script("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON");
            if (database.pragma("auto_vacuum") != INCREMENTAL_VACUUM) {
                database.script("PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
            }
            schema.migrate(database, version);
            database.script("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = " + SpareRoom.BYTES);
            // Otherwise a large study's writes go through temporary files, and keep reading the indexes again.
            database.script("PRAGMA temp_store = MEMORY; PRAGMA cache_size = -" + WRITER_CACHE_KIB);
        });
    }

    /** Opens the file as it is, even while a server writes to it. */
    public static Database openToRead(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return new Database(file, config)
                .preparedBy(database -> Schema.current().versionOf(database, file));
    }

    private Database preparedBy(Consumer<Database> preparation) {
        try {
            preparation.accept(this);
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private static Connection connect(Path file, SQLiteConfig config) {
        config.setBusyTimeout(10_000);
        try {
            Connection connection = config.createConnection(
                    "jdbc:sqlite:" + file.toAbsolutePath().toUri());
            ChecksumFunction.addTo(connection);
            return connection;
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    /** How many steps of the schema it has had. */
    public int version() {
        return pragma("user_version");
    }

    /** Keeps all of these writes or none. Transactions nest: the outermost one decides. */
    public void transaction(Runnable writes) {
        if (writing.isHeldByCurrentThread()) {
            writes.run();
            return;
        }
        writing.lock();
        try {
            bytesInTransaction = 0;
            script("BEGIN IMMEDIATE");
            writes.run();
            script("COMMIT");
        } catch (RuntimeException | Error e) {
            rollBack(e);
            throw e;
        } finally {
            writing.unlock();
        }
    }

    /** Runs one statement, and answers how many rows it changed. */
    public int update(String sql, @Nullable Object... values) {
        writing.lock();
        try {
            checkRoom(values);
            return execute(sql, values);
        } catch (SQLException e) {
            throw StoreException.of(e);
        } finally {
            writing.unlock();
        }
    }

    /** The driver closes a statement that fails, so only one that has worked is kept. */
    private int execute(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement known = updates.remove(sql);
        PreparedStatement statement = known == null ? writer.prepareStatement(sql) : known;
        try {
            bind(statement, values);
            int changed = statement.executeUpdate();
            statement.clearParameters();
            updates.put(sql, statement);
            return changed;
        } catch (SQLException e) {
            statement.close();
            throw e;
        }
    }

    /** Inside a transaction, a query sees that transaction's writes. */
    public <T> List<T> list(String sql, Row<T> row, @Nullable Object... values) {
        Connection connection = writing.isHeldByCurrentThread() ? writer : reader;
        synchronized (connection) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, values);
                return readAll(statement, row);
            } catch (SQLException e) {
                throw StoreException.of(e);
            }
        }
    }

    public <T> Optional<T> first(String sql, Row<T> row, @Nullable Object... values) {
        return list(sql, row, values).stream().findFirst();
    }

    /** Deletes the rows that meet the condition and shrinks the file, in steps that each need little room. */
    public void purge(String table, String condition, @Nullable Object... values) {
        String step = "DELETE FROM " + table + " WHERE rowid IN (SELECT rowid FROM " + table + " WHERE " + condition
                + " LIMIT " + ERASING_STEP + ")";
        int deleted;
        do {
            deleted = deleteAndShrink(step, values);
        } while (deleted == ERASING_STEP);
    }

    /**
     * Overwriting a large value would first put as many zeros into the log. So its pages are left as they are, and are cut
     * off the file before anybody can use them again.
     */
    private int deleteAndShrink(String sql, @Nullable Object[] values) {
        writing.lock();
        try {
            bytesInTransaction = 0;
            script("PRAGMA secure_delete = FAST");
            int deleted = update(sql, values);
            for (int free = pragma("freelist_count"); free > 0; free -= ERASING_STEP) {
                script("PRAGMA wal_checkpoint(PASSIVE); PRAGMA incremental_vacuum(" + ERASING_STEP + ")");
            }
            return deleted;
        } finally {
            try {
                script("PRAGMA secure_delete = ON");
            } finally {
                writing.unlock();
            }
        }
    }

    /** Removes the last copies of what has been purged: those in the write-ahead log, and those between rows. */
    public void wipeFreeSpace() {
        writing.lock();
        try {
            if (pragma("wal_checkpoint(TRUNCATE)") != 0) {
                throw StoreException.busy(
                        "another program is reading " + file.getFileName()
                                + ", so what is deleted is not yet erased; the next deletion or start after it has ended does that");
            }
            if (gaps == null) {
                gaps = new PageGaps(file);
            }
            gaps.wipe(pragma("page_size"));
            // The pages that SQLite has in memory would bring their gaps back.
            script("PRAGMA shrink_memory");
        } catch (IOException e) {
            throw StoreException.of(e);
        } finally {
            writing.unlock();
        }
    }

    /** Runs any number of statements that take no values. */
    void script(String sql) {
        writing.lock();
        try (Statement statement = writer.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw StoreException.of(e);
        } finally {
            writing.unlock();
        }
    }

    private int pragma(String name) {
        return list("PRAGMA " + name, row -> row.getInt(1)).get(0);
    }

    /** A large write that fitted into the log but not into the file would stay in the log, where it cannot be erased. */
    private void checkRoom(@Nullable Object[] values) {
        bytesInTransaction = writing.getHoldCount() == 1 ? 0 : bytesInTransaction;
        for (Object value : values) {
            bytesInTransaction += value instanceof byte[] bytes
                    ? bytes.length
                    : String.valueOf(value).length();
        }
        if (bytesInTransaction > SMALL_WRITE_BYTES && file.toFile().getUsableSpace() < 2 * bytesInTransaction) {
            throw StoreException.full(null);
        }
    }

    private void rollBack(Throwable cause) {
        try {
            script("ROLLBACK");
        } catch (StoreException alreadyRolledBack) {
            // SQLite rolls back by itself on a full disk.
            cause.addSuppressed(alreadyRolledBack);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }

    private static <T> List<T> readAll(PreparedStatement statement, Row<T> row) throws SQLException {
        List<T> rows = new ArrayList<>();
        try (ResultSet result = statement.executeQuery()) {
            while (result.next()) {
                rows.add(row.read(result));
            }
        }
        return rows;
    }

    @Override
    public void close() {
        writing.lock();
        try {
            closeConnections();
        } finally {
            writing.unlock();
        }
    }

    private void closeConnections() {
        PageGaps closedLast = gaps;
        try (closedLast;
                writer;
                reader) {
            // Closing the last connection folds the write-ahead log into the file.
        } catch (SQLException | IOException e) {
            throw StoreException.of(e);
        }
    }
}
