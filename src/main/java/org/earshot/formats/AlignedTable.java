package org.earshot.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.table.Column;
import org.earshot.table.Table;

/**
 * A table for the terminal, one line a row. Text is set left and numbers right. A sentence that is too long for a cell
 * becomes a numbered note below the table, once however many rows share it.
 */
final class AlignedTable {
    private static final int WIDEST_SENTENCE = 40;
    /** File names and ids have no spaces, and are worth more room. */
    private static final int WIDEST_WORD = 80;

    private static final String GAP = "  ";

    private final Table table;
    private final Map<String, Integer> notes = new LinkedHashMap<>();

    AlignedTable(Table table) {
        this.table = table;
    }

    /** Spells each cell twice, to measure and to write it, rather than keep a large table as text. */
    void write(Appendable out) throws IOException {
        List<Column> columns = table.columns();
        int[] widths = new int[columns.size()];
        for (int row = -1; row < table.rows(); row++) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], width(cell(columns.get(i), row)));
            }
        }
        for (int row = -1; row < table.rows() && widths.length > 0; row++) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                String cell = cell(columns.get(i), row);
                String padding = " ".repeat(widths[i] - width(cell));
                cells.add(columns.get(i).type() == Column.Type.TEXT ? cell + padding : padding + cell);
            }
            out.append(String.join(GAP, cells).stripTrailing()).append('\n');
        }
        out.append(notes.isEmpty() ? "" : "\n");
        for (Map.Entry<String, Integer> note : notes.entrySet()) {
            out.append("[" + note.getValue() + "] " + note.getKey() + "\n");
        }
    }

    /** Row −1 is the header. */
    private String cell(Column column, int row) {
        if (row < 0) {
            return Phrases.printable(column.name());
        }
        if (column.type() != Column.Type.TEXT) {
            return column.cell(row);
        }
        String text = Phrases.printable(column.cell(row));
        if (width(text) <= (text.contains(" ") ? WIDEST_SENTENCE : WIDEST_WORD)) {
            return text;
        }
        notes.putIfAbsent(text, notes.size() + 1);
        return "[" + notes.get(text) + "]";
    }

    /** In a terminal's columns: accents take none, and East Asian characters two. */
    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            width += c < 0x300 ? 1 : isWide(c) ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return width;
    }

    private static boolean isWide(int c) {
        return Character.isIdeographic(c)
                || (c >= 0x3000 && c <= 0x30ff)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x1f300 && c <= 0x1faff);
    }
}
