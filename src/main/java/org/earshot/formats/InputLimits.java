package org.earshot.formats;

import java.util.Locale;
import org.earshot.problem.InputException;

/** The most that the readers take. Each is well above what labs bring, and is checked before memory is spent. */
public final class InputLimits {
    /** Of any input file, and of an HRTF's values once unpacked. */
    public static final long FILE_BYTES = 1L << 30;

    public static final int DIRECTIONS = 100_000;
    public static final int RESPONSE_SAMPLES = 65_536;
    public static final int ROWS = 10_000_000;
    public static final int PARTICIPANTS = 100_000;
    public static final int COLUMNS = 16_384;
    public static final int CELL_CHARACTERS = 100_000;
    public static final int ROW_CHARACTERS = 500_000;

    /** What a row takes beside its text once it is a trial, with its pointing and its places in lists. */
    public static final int TRIAL_BYTES = 120;

    /** Two directions, a row's number and a log density. */
    private static final int SIMULATED_TRIAL_BYTES = 64;
    /** A fit's plan, its fitter and its result with the points of the search. */
    private static final int FIT_BYTES = 10_000;

    private static final long MEGABYTE = 1L << 20;

    private InputLimits() {}

    public static void checkFileSize(long bytes) {
        if (bytes > FILE_BYTES) {
            throw new InputException("the file has " + megabytes(bytes) + ", and the limit is " + megabytes(FILE_BYTES)
                    + "; keep only the part that you need");
        }
    }

    public static void checkRow(int row, int cells, int longestCell, long characters) {
        if (cells > COLUMNS || longestCell > CELL_CHARACTERS || characters > ROW_CHARACTERS) {
            throw new InputException("row " + row + " is past the limits of " + count(COLUMNS) + " columns, "
                    + count(CELL_CHARACTERS) + " characters in a cell and " + count(ROW_CHARACTERS)
                    + " in a row; a table needs one trial or direction a row");
        }
    }

    /** Refuses what would take most of the heap, which is kinder than running out half-way. */
    public static void checkMemory(long bytes) {
        checkMemory("reading it takes", bytes);
    }

    /** The same for a run that makes up its own trials, and fits this many listeners to them. */
    public static void checkMemoryToSimulate(long trials, long fits) {
        checkMemory("a run with " + count(trials) + " trials takes", trials * SIMULATED_TRIAL_BYTES + fits * FIT_BYTES);
    }

    private static void checkMemory(String subject, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 4 * 3) {
            throw new InputException(subject + " " + megabytes(bytes) + " or more, and Java may use " + megabytes(heap)
                    + " in all; give it more, as with EARSHOT_OPTS=-Xmx" + (2 + 2 * bytes / (1024 * MEGABYTE)) + "g");
        }
    }

    public static String megabytes(long bytes) {
        return count((bytes + MEGABYTE - 1) / MEGABYTE) + " MB";
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
