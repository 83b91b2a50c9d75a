package org.earshot.formats.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.earshot.formats.text.FormulaGuard;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** Writes a result table. Every format spells a number the same way, and ends its lines with a line feed. */
public final class TableWriter {
    public enum Format {
        TABLE,
        CSV,
        JSON
    }

    private TableWriter() {}

    public static void write(Table table, Format format, Appendable out) throws IOException {
        switch (format) {
            case TABLE -> new AlignedTable(table, false).write(out);
            case CSV -> csv(table, out);
            case JSON -> json(table, out);
        }
    }

    /** Aligned, with each heading broken into lines as narrow as its column allows. */
    public static void writeNarrow(Table table, Appendable out) throws IOException {
        new AlignedTable(table, true).write(out);
    }

    public static String toString(Table table, Format format) {
        StringBuilder text = new StringBuilder();
        try {
            write(table, format, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void csv(Table table, Appendable out) throws IOException {
        List<Column> columns = table.columns();
        StringBuilder line = new StringBuilder();
        for (int row = -1; row < table.rows() && !columns.isEmpty(); row++) {
            line.setLength(0);
            for (Column column : columns) {
                String cell = row < 0 ? column.name() : column.cell(row);
                line.append(row < 0 || column.type() == Column.Type.TEXT ? csvText(cell) : cell)
                        .append(',');
            }
            line.setCharAt(line.length() - 1, '\n');
            out.append(line);
        }
    }

    /** Quotes around other locales' separators too, or a spreadsheet there would start a cell behind them. */
    private static String csvText(String text) {
        String guarded = FormulaGuard.add(text);
        boolean plain = guarded.equals(guarded.strip())
                && !guarded.startsWith("#")
                && guarded.chars().noneMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
        return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }

    private static void json(Table table, Appendable out) throws IOException {
        List<Column> columns = table.columns();
        List<String> keys = columns.stream().map(c -> jsonText(c.name()) + ":").toList();
        StringBuilder line = new StringBuilder();
        out.append('[');
        for (int row = 0; row < table.rows(); row++) {
            line.setLength(0);
            line.append(row == 0 ? "\n{" : ",\n{");
            for (int i = 0; i < columns.size(); i++) {
                String cell = columns.get(i).cell(row);
                boolean text = columns.get(i).type() == Column.Type.TEXT;
                line.append(i == 0 ? "" : ",")
                        .append(keys.get(i))
                        .append(text ? jsonText(cell) : cell.isEmpty() ? "null" : cell);
            }
            out.append(line.append('}'));
        }
        out.append(table.rows() == 0 ? "]\n" : "\n]\n");
    }

    private static String jsonText(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
