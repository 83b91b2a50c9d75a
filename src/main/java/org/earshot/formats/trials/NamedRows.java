package org.earshot.formats.trials;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.Heading;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;

/**
 * A small table whose columns are asked for by name, such as parameters or band weights. Names match whatever their
 * case, punctuation and unit in brackets. Rows count from 0, and messages leave the file's name to the caller.
 */
public final class NamedRows {
    /** 1,250 and 1.250 are a little over one in some countries and over a thousand in others. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** With a second separator or a space there is no doubt: 1,250.5 or 1 250. */
    private static final Pattern PLAINLY_GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '\u202f])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d{1,20})?");

    private final TextTable table;
    private boolean decimalCommas;

    NamedRows(TextTable table) {
        this.table = table;
        if (table.size() > InputLimits.DIRECTIONS) {
            throw new InputException(
                    "it has " + InputLimits.count(table.size()) + " rows, and the limit for such a table is "
                            + InputLimits.count(InputLimits.DIRECTIONS) + "; keep fewer");
        }
        for (int row = 0; row < Math.min(table.size(), Heading.SEARCHED_ROWS); row++) {
            for (int column = 0; column < Math.min(table.width(), Heading.SEARCHED_ROWS); column++) {
                String cell = table.cell(row, column);
                decimalCommas |= cell.contains(",")
                        && CellText.isNumber(cell)
                        && !GROUPED.matcher(cell).matches();
            }
        }
    }

    /** @param expected the columns that the caller will ask for, by which the header is told from titles */
    public static NamedRows read(Path file, String... expected) {
        List<String> keys = Arrays.stream(expected).map(CellText::key).toList();
        Predicate<String> known = header ->
                keys.contains(CellText.bareKey(header)) || Role.of(header).isPresent();
        return new NamedRows(TextTable.read(file, known, null));
    }

    public int size() {
        return table.size();
    }

    /** Rows that were left out. */
    public List<String> warnings() {
        return table.warnings();
    }

    /** Each column's header, as {@link CellText#bareKey} spells it. */
    public List<String> keys() {
        return IntStream.range(0, table.width())
                .mapToObj(i -> CellText.bareKey(table.name(i)))
                .toList();
    }

    public String describeColumns() {
        return table.describeColumns();
    }

    public boolean has(String column) {
        return !table.named(spelling(column)).isEmpty();
    }

    public String text(int row, String column) {
        return table.cell(row, index(column));
    }

    /** NaN for a missing value. A missing column and other text are refused. */
    public double number(int row, String column) {
        return number(row, index(column));
    }

    /** A number that must be there, within these bounds. */
    public double number(int row, String column, double min, double max) {
        double value = number(row, column);
        if (!(value >= min && value <= max)) {
            throw fault(
                    row,
                    column,
                    "is not a number from " + Numbers.brief(min) + " to " + Numbers.brief(max) + "; correct it");
        }
        return value;
    }

    /** A row's numbers in the columns of these indices, none of which may be missing or larger than the limit. */
    public double[] numbers(int row, int[] columns, double largest) {
        List<String> cells = table.cells(row);
        double[] values = new double[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(row, columns[i], cells.get(columns[i]));
            if (!(Math.abs(values[i]) <= largest)) {
                throw table.fault(
                        row, columns[i], "is not a number within ±" + Numbers.brief(largest) + "; correct it");
            }
        }
        return values;
    }

    double number(int row, int column) {
        return number(row, column, table.cell(row, column));
    }

    private double number(int row, int column, String cell) {
        if (GROUPED.matcher(cell).matches() && cell.contains(",") != decimalCommas) {
            throw table.fault(
                    row,
                    column,
                    "could be a decimal or have a thousands separator; write all numbers with"
                            + " a decimal point and without such separators");
        }
        Matcher grouped = PLAINLY_GROUPED.matcher(cell);
        if (grouped.matches() && !GROUPED.matcher(cell).matches()) {
            return CellText.number(cell.replace(grouped.group(1), ""));
        }
        return CellText.isNumber(cell) ? CellText.number(cell) : table.number(row, column);
    }

    /** As an editor or a spreadsheet counts. */
    public int rowNumber(int row) {
        return table.rowNumber(row);
    }

    /** A complaint that names the row, the column and the cell's text, which the predicate follows. */
    public InputException fault(int row, String column, String predicate) {
        return table.fault(row, index(column), predicate);
    }

    private int index(String column) {
        return table.column(spelling(column));
    }

    /** The participant's column goes by all the names that it has in a trial table. */
    private String spelling(String column) {
        if (!column.equals(Role.PARTICIPANT.column()) || !table.named(column).isEmpty()) {
            return column;
        }
        List<Integer> found = table.columns(i -> Role.of(table.name(i)).orElse(null) == Role.PARTICIPANT);
        return found.size() == 1 ? table.name(found.get(0)) : column;
    }
}
