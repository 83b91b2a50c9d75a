package org.earshot.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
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

    private final ReentrantLock writing = new ReentrantLock();
    private final Connection writer;
    private final Connection reader;

    private Database(Connection writer, Connection reader) {
        this.writer = writer;
        this.reader = reader;
    }

    /** Opens the file and brings it up to the schema; a file from a newer Earshot is refused untouched. */
    static Database open(Path file, Schema schema) {
        Database database = connect(file);
        try {
            schema.migrate(database, file);
            database.script("PRAGMA journal_mode = WAL");
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Database connect(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.enforceForeignKeys(true);
        config.setBusyTimeout(10_000);
        // Trial data is personal, so what is deleted is overwritten.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        String url = "jdbc:sqlite:" + file.toAbsolutePath().toUri();
        try {
            return new Database(config.createConnection(url), config.createConnection(url));
        } catch (SQLException e) {
            throw StoreException.of(e);
        }
    }

    /** Keeps all of these writes or none. Transactions nest: the outermost one decides. */
    public void transaction(Runnable writes) {
        if (writing.isHeldByCurrentThread()) {
            writes.run();
            return;
        }
        writing.lock();
        try {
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
        try (PreparedStatement statement = writer.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw StoreException.of(e);
        } finally {
            writing.unlock();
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
        try (writer;
                reader) {
            // Closing the last connection folds the write-ahead log into the file.
        } catch (SQLException e) {
            throw StoreException.of(e);
        } finally {
            writing.unlock();
        }
    }
}
