package org.earshot.store;

import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** The data folder could not be read or written. What was stored before is intact. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private enum Kind {
        FULL,
        BUSY,
        OTHER
    }

    private final Kind kind;

    private StoreException(String message, Kind kind, @Nullable Exception cause) {
        super(message, cause);
        this.kind = kind;
    }

    public static StoreException of(Exception cause) {
        if (meansFull(cause)) {
            return full(cause);
        }
        if (cause instanceof SQLException sql && sql.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code) {
            return new StoreException(
                    "the server's database is damaged; check its folder with 'earshot verify', and restore a backup",
                    Kind.OTHER,
                    cause);
        }
        return new StoreException("the server cannot use its data folder: " + cause.getMessage(), Kind.OTHER, cause);
    }

    /** Another process is in the way for now. */
    public static StoreException busy(String message) {
        return new StoreException(message, Kind.BUSY, null);
    }

    /** In the words of SQLite or the system, for a message that is not about a server. */
    public String reason() {
        return getCause() == null
                ? getMessage()
                : String.valueOf(getCause().getMessage()).replaceFirst("^\\[\\w+] .*?\\((.*)\\)$", "$1");
    }

    public boolean busy() {
        return kind == Kind.BUSY;
    }

    static StoreException full(@Nullable Exception cause) {
        return new StoreException(
                "the disk of the server's data folder is full; delete runs or files, or free some other space,"
                        + " then try again or resume",
                Kind.FULL,
                cause);
    }

    public boolean diskFull() {
        return kind == Kind.FULL;
    }

    /** Java has no error code for a full disk, only the operating system's words. */
    private static boolean meansFull(Exception cause) {
        if (cause instanceof SQLiteException sql) {
            // The second is for the index of the write-ahead log, when it cannot grow.
            return sql.getResultCode() == SQLiteErrorCode.SQLITE_FULL
                    || sql.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE;
        }
        String words = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
        return words.contains("no space left") || words.contains("not enough space") || words.contains("quota");
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
