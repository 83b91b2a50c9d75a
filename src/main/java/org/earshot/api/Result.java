package org.earshot.api;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.formats.output.TableWriter;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** The table that the terminal would print, with its warnings and errors. It is immutable. */
public final class Result {
    private final Table table;
    private final List<String> warnings;
    private final List<String> failures;

    Result(Outcome outcome, List<String> earlierWarnings) {
        this.table = outcome.main();
        this.warnings = Stream.concat(earlierWarnings.stream(), outcome.warnings().stream())
                .distinct()
                .toList();
        this.failures = List.copyOf(outcome.failures());
    }

    /**
     * Names the columns. Later releases may add some, so find them by name.
     *
     * @return the names, in order
     */
    public List<String> columns() {
        return table.columns().stream().map(Column::name).toList();
    }

    /**
     * Counts the rows.
     *
     * @return how many there are
     */
    public int rows() {
        return table.rows();
    }

    /**
     * Gives a number, before it is rounded for printing. Angles are in degrees.
     *
     * @param row from 0
     * @param column the column's name
     * @return the number, or NaN if the cell is empty
     * @throws IllegalArgumentException if there is no such column, or it holds text
     */
    public double number(int row, String column) {
        if (table.column(column).type() == Column.Type.TEXT) {
            throw new IllegalArgumentException("the column " + column + " holds text");
        }
        return table.number(row, column);
    }

    /**
     * Gives a cell of any type as it is printed.
     *
     * @param row from 0
     * @param column the column's name
     * @return the text, which is empty for an empty cell
     * @throws IllegalArgumentException if there is no such column
     */
    public String text(int row, String column) {
        return table.text(row, column);
    }

    /**
     * Gives the table as {@code --format csv} prints it. Saved, that of a fit serves as {@code parameters}, and that of a
     * simulation as {@code trials}.
     *
     * @return the header and the rows
     */
    public String csv() {
        return TableWriter.toString(table, TableWriter.Format.CSV);
    }

    /**
     * Says what the user should know before trusting the numbers.
     *
     * @return the terminal's warnings
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Says why rows have no result. Such rows stay in the table, with empty cells.
     *
     * @return a sentence for each, or none if all went well
     */
    public List<String> failures() {
        return failures;
    }

    /** The table, aligned for reading. */
    @Override
    public String toString() {
        return TableWriter.toString(table, TableWriter.Format.TABLE);
    }
}
