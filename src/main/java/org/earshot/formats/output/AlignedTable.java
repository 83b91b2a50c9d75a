package org.earshot.formats.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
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

    /** A short table that is wider than any terminal is folded into parts of about {@link #FOLD} characters. */
    private static final int FOLDED_FROM = 280;

    private static final int FOLD = 140;
    private static final int WIDEST_NAMES = 100;
    private static final int FOLDED_ROWS = 200;
    private static final int NARROW_HEADING = 11;
    private static final String GAP = "  ";

    private final Table table;
    private final Map<String, Integer> notes = new LinkedHashMap<>();

    /** Each column's heading, line by line. */
    private final List<List<String>> headings;

    private final int headingLines;

    AlignedTable(Table table, boolean brokenHeadings) {
        this.table = table;
        headings = table.columns().stream()
                .map(column -> heading(column, brokenHeadings))
                .toList();
        headingLines = headings.stream().mapToInt(List::size).max().orElse(0);
    }

    private static List<String> heading(Column column, boolean broken) {
        String name = Phrases.printable(column.name());
        return broken ? Phrases.lines(name, NARROW_HEADING) : List.of(name);
    }

    /** Spells each cell twice, to measure and to write it, rather than keep a large table as text. */
    void write(Appendable out) throws IOException {
        List<Column> columns = table.columns();
        int[] widths = new int[columns.size()];
        for (int row = -headingLines; row < table.rows(); row++) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], width(cell(i, row)));
            }
        }
        String between = "";
        for (List<Integer> block : blocks(widths)) {
            out.append(between);
            for (int row = -headingLines; row < table.rows(); row++) {
                out.append(line(row, block, widths)).append('\n');
            }
            between = "\n";
        }
        out.append(notes.isEmpty() ? "" : "\n");
        for (Map.Entry<String, Integer> note : notes.entrySet()) {
            out.append("[" + note.getValue() + "] " + note.getKey() + "\n");
        }
    }

    /** The columns to print together: all, or those of each part of a folded table behind the names of its rows. */
    private List<List<Integer>> blocks(int[] widths) {
        List<Integer> all = IntStream.range(0, widths.length).boxed().toList();
        if (span(all, widths) <= FOLDED_FROM || table.rows() > FOLDED_ROWS) {
            return all.isEmpty() ? List.of() : List.of(all);
        }
        List<Integer> names = all.stream()
                .takeWhile(i -> table.columns().get(i).type() == Column.Type.TEXT
                        || (i == 0 && table.columns().get(i).type() == Column.Type.INTEGER))
                .toList();
        if (names.isEmpty() || span(names, widths) > WIDEST_NAMES) {
            return List.of(all);
        }
        List<List<Integer>> blocks = new ArrayList<>(List.of(new ArrayList<>(names)));
        for (int from = names.size(), to; from < widths.length; from = to) {
            // A value stays with its interval and its error, whose names start with its own.
            String stem = table.columns().get(from).name() + "_";
            to = from + 1;
            while (to < widths.length && table.columns().get(to).name().startsWith(stem)) {
                to++;
            }
            List<Integer> last = blocks.get(blocks.size() - 1);
            if (last.size() > names.size() && span(last, widths) + span(all.subList(from, to), widths) > FOLD) {
                blocks.add(new ArrayList<>(names));
            }
            blocks.get(blocks.size() - 1).addAll(all.subList(from, to));
        }
        return blocks;
    }

    private static int span(List<Integer> columns, int[] widths) {
        return columns.stream().mapToInt(i -> widths[i] + GAP.length()).sum();
    }

    private String line(int row, List<Integer> block, int[] widths) {
        List<String> cells = new ArrayList<>();
        for (int i : block) {
            Column column = table.columns().get(i);
            String cell = cell(i, row);
            String padding = " ".repeat(widths[i] - width(cell));
            cells.add(column.type() == Column.Type.TEXT ? cell + padding : padding + cell);
        }
        return String.join(GAP, cells).stripTrailing();
    }

    /** Rows below 0 are the header, whose last line is −1. */
    private String cell(int index, int row) {
        if (row < 0) {
            List<String> heading = headings.get(index);
            return heading.size() + row < 0 ? "" : heading.get(heading.size() + row);
        }
        Column column = table.columns().get(index);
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
