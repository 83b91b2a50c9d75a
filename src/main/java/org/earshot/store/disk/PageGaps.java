package org.earshot.store.disk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wipes the unused middle of each page of a SQLite file's tables and indexes. When SQLite repacks a page it leaves old
 * copies of rows there, which {@code secure_delete} never reaches. Its own remedy, {@code VACUUM}, rewrites the whole
 * file and needs room for two more. SQLite never reads these bytes, so a crash half-way does no harm.
 *
 * <p>The layout is that of sections 1.6 and 1.8 of SQLite's file format, for a file with {@code auto_vacuum}.
 */
public final class PageGaps implements AutoCloseable {
    private static final int FIRST_MAP_PAGE = 2;
    private static final int MAP_ENTRY_BYTES = 5;
    private static final byte MAPPED_ROOT = 1;
    private static final byte MAPPED_BRANCH_OR_LEAF = 5;
    /** The page at this offset is kept for locks. */
    private static final long LOCK_OFFSET = 1L << 30;

    private static final int CELL_COUNT_AT = 3;
    private static final int CONTENT_START_AT = 5;

    private final RandomAccessFile file;

    /** POSIX drops SQLite's locks when any handle on the file closes, so this must be closed after SQLite. */
    public PageGaps(Path database) throws IOException {
        this.file = new RandomAccessFile(database.toFile(), "rw");
    }

    /** The write-ahead log must be empty, and nobody may write meanwhile. */
    public void wipe(int pageBytes) throws IOException {
        long pages = file.length() / pageBytes;
        byte[] map = new byte[pageBytes];
        byte[] page = new byte[pageBytes];
        int group = pageBytes / MAP_ENTRY_BYTES + 1;
        boolean changed = false;
        for (long first = FIRST_MAP_PAGE; first < pages; first += group) {
            long mapPage = (first - 1) * pageBytes == LOCK_OFFSET ? first + 1 : first;
            read(mapPage, map);
            for (long number = mapPage + 1; number < first + group && number <= pages; number++) {
                byte role = map[(int) (number - mapPage - 1) * MAP_ENTRY_BYTES];
                if (role == MAPPED_ROOT || role == MAPPED_BRANCH_OR_LEAF) {
                    changed |= wipe(number, page);
                }
            }
        }
        if (changed) {
            file.getFD().sync();
        }
    }

    /** The gap lies between the pointers to the cells and the cells. A page that makes no sense is left alone. */
    private boolean wipe(long number, byte[] page) throws IOException {
        read(number, page);
        int header = switch (page[0]) {
            case 2, 5 -> 12;
            case 10, 13 -> 8;
            default -> 0;
        };
        ByteBuffer fields = ByteBuffer.wrap(page);
        int cells = fields.getChar(CELL_COUNT_AT);
        int from = header + Character.BYTES * cells;
        int to = fields.getChar(CONTENT_START_AT);
        if (header == 0 || from >= to || to > page.length) {
            return false;
        }
        byte[] zeros = new byte[to - from];
        if (Arrays.equals(page, from, to, zeros, 0, zeros.length)
                || IntStream.range(0, cells).anyMatch(cell -> fields.getChar(header + Character.BYTES * cell) < to)) {
            return false;
        }
        file.seek((number - 1) * page.length + from);
        file.write(zeros);
        return true;
    }

    private void read(long number, byte[] page) throws IOException {
        file.seek((number - 1) * page.length);
        file.readFully(page);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
