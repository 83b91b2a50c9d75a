package org.earshot.formats.text;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.Signature;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A table from a text file, a workbook or a MATLAB file: its header, and its rows of data as text. Every table is read through it. */
public final class TextTable {
    private final List<String> names;
    private final boolean hasHeader;
    private final PackedRows rows;
    private final List<String> warnings;
    private final boolean guessedEncoding;

    TextTable(List<String> names, boolean hasHeader, PackedRows rows, List<String> warnings, boolean guessedEncoding) {
        this.names = List.copyOf(names);
        this.hasHeader = hasHeader;
        this.rows = rows;
        this.warnings = warnings;
        this.guessedEncoding = guessedEncoding;
    }

    /** @param knownHeader the column names that the caller looks for, by which the header is told from titles */
    public static TextTable read(Path file, Predicate<String> knownHeader, @Nullable String sheet) {
        Signature signature = Signature.of(file);
        InputLimits.checkFileSize(file.toFile().length());
        TextTable table = switch (signature) {
            case ZIP -> Workbook.read(file, knownHeader, sheet);
            case MATLAB -> MatlabVariable.read(file, knownHeader, sheet);
            case OTHER -> DelimitedText.read(file, knownHeader);
            case EMPTY -> throw new InputException("the file is empty; export the table again");
            default -> throw signature.insteadOf("a table");
        };
        if (sheet != null && signature == Signature.OTHER) {
            throw InputException.inOption("sheet", "it is not a workbook, so it has no sheets; leave out --sheet");
        }
        if (table.size() == 0) {
            throw new InputException("it has no rows of data"
                    + table.warnings.stream().findFirst().map(w -> ": " + w).orElse("")
                    + "; export the table again, with a header and a row for each entry");
        }
        return table;
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    /** Whether the text was not Unicode, so that letters beyond ASCII may be wrong. */
    public boolean guessedEncoding() {
        return guessedEncoding;
    }

    public List<String> warnings() {
        return warnings;
    }

    public int size() {
        return rows.size();
    }

    public int width() {
        return names.size();
    }

    /** The header, or the column's number from 1 where it has none. */
    public String name(int column) {
        return names.get(column).isEmpty() ? String.valueOf(column + 1) : names.get(column);
    }

    public String cell(int row, int column) {
        return rows.cell(row, column);
    }

    /** For a wide table, where seeking each cell would take long. */
    public List<String> cells(int row) {
        return rows.cells(row, width());
    }

    /** As an editor or a spreadsheet counts. */
    public int rowNumber(int row) {
        return rows.number(row);
    }

    public List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, width()).filter(test).boxed().toList();
    }

    /** The columns that a user means by this name: exactly so spelt, else spelt alike, else by number. */
    public List<Integer> named(String name) {
        String key = CellText.key(name);
        List<IntPredicate> ways = List.of(
                i -> name(i).equals(CellText.clean(name)),
                i -> !key.isEmpty() && CellText.key(name(i)).equals(key),
                i -> !key.isEmpty() && CellText.bareKey(name(i)).equals(key),
                i -> String.valueOf(i + 1).equals(name.strip()));
        return ways.stream()
                .map(this::columns)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The one column of this name. */
    public int column(String name) {
        List<Integer> found = named(name);
        if (found.size() > 1) {
            throw new InputException("the columns " + list(found) + " could each be " + Phrases.quote(name)
                    + "; rename or remove all but one");
        }
        if (found.isEmpty()) {
            throw new InputException("there is no column " + Phrases.quote(name) + "; " + describeColumns());
        }
        return found.get(0);
    }

    public String describeColumns() {
        return hasHeader
                ? "its columns are "
                        + Phrases.list(
                                IntStream.range(0, width())
                                        .mapToObj(i -> Phrases.quote(name(i)))
                                        .toList(),
                                24)
                : "it has " + Phrases.counted(width(), "column") + " and no header";
    }

    public String list(List<Integer> columns) {
        return Phrases.list(columns.stream()
                .map(i -> Phrases.quote(name(i)) + " (number " + (i + 1) + ")")
                .toList());
    }

    /** NaN for a missing value; other text is refused. */
    public double number(int row, int column) {
        String cell = cell(row, column);
        double value = CellText.number(cell);
        if (Double.isNaN(value) && !CellText.isMissing(cell)) {
            throw fault(
                    row,
                    column,
                    cell.startsWith("=")
                            ? "is a formula without its result; open the file in a spreadsheet and save it again"
                            : "is not a number; correct it, or write NA for a missing value");
        }
        return value;
    }

    /** @param predicate completes a sentence about the cell's text */
    public InputException fault(int row, int column, String predicate) {
        String cell = cell(row, column);
        return new InputException("row " + rowNumber(row) + ", column " + Phrases.shorten(name(column)) + ": "
                + (cell.isEmpty() ? "the empty cell" : Phrases.quote(cell)) + " " + predicate);
    }
}
