package org.earshot.store;

import java.sql.SQLException;
import java.util.Locale;
import org.sqlite.SQLiteErrorCode;

/** The data folder could not be read or written. What was stored before is intact. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean diskFull;

    private StoreException(String message, boolean diskFull, Exception cause) {
        super(message, cause);
        this.diskFull = diskFull;
    }

    public static StoreException of(Exception cause) {
        if (meansFull(cause)) {
            return new StoreException(
                    "the disk of the server's data folder is full; free some space, then try again or resume",
                    true,
                    cause);
        }
        return new StoreException("the server cannot use its data folder: " + cause.getMessage(), false, cause);
    }

    public boolean diskFull() {
        return diskFull;
    }

    /** Java has no error code for a full disk, only the operating system's words. */
    private static boolean meansFull(Exception cause) {
        if (cause instanceof SQLException sql) {
            return sql.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code;
        }
        String words = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
        return words.contains("no space left") || words.contains("not enough space") || words.contains("quota");
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
