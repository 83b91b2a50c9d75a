package org.earshot.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.formats.InputLimits;

/** Rows of text in little more memory than their file takes: a string for each cell would take ten times as much. */
final class PackedRows {
    private static final int BLOCK_ROWS = 64;
    private static final char END = '\0';

    private final List<String> blocks = new ArrayList<>();
    private final StringBuilder open = new StringBuilder();
    private int[] starts = new int[BLOCK_ROWS];
    private int[] numbers = new int[BLOCK_ROWS];
    private int size;
    private long bytes;

    /** Keeps exactly this many cells of the row. */
    void add(RawRow row, int width) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
            numbers = Arrays.copyOf(numbers, starts.length);
        }
        starts[size] = open.length();
        numbers[size] = row.number();
        for (int i = 0; i < width; i++) {
            open.append(row.cell(i)).append(END);
        }
        if (++size % BLOCK_ROWS == 0) {
            seal();
        }
    }

    /** Closes the last block; rows can be read from then on, and none added. */
    void seal() {
        String block = open.toString();
        open.setLength(0);
        blocks.add(block);
        bytes += (block.chars().anyMatch(c -> c > 0xff) ? 2L : 1L) * block.length() + 20 * BLOCK_ROWS;
        // The rows' later use counts from the start, or the heap would be full long before the table was refused.
        InputLimits.checkMemory(bytes + (long) InputLimits.TRIAL_BYTES * size);
    }

    int size() {
        return size;
    }

    int number(int row) {
        return numbers[row];
    }

    String cell(int row, int column) {
        String block = blocks.get(row / BLOCK_ROWS);
        int from = starts[row];
        for (int skipped = 0; skipped < column; from++) {
            skipped += block.charAt(from) == END ? 1 : 0;
        }
        return block.substring(from, block.indexOf(END, from));
    }

    /** All cells of a row, in one pass. */
    List<String> cells(int row, int width) {
        String block = blocks.get(row / BLOCK_ROWS);
        List<String> cells = new ArrayList<>(width);
        for (int from = starts[row]; cells.size() < width; ) {
            int end = block.indexOf(END, from);
            cells.add(block.substring(from, end));
            from = end + 1;
        }
        return cells;
    }
}
