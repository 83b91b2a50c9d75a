package org.earshot.command;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.report.Figure;
import org.earshot.table.Table;

/**
 * What a finished run gives.
 *
 * @param tables the main table first
 * @param methods a paragraph on what was done, with the real settings, for the report; it may be empty
 * @param warnings those that arose during the work, each naming its participant or file
 * @param failures why each row that has no result has none; if there are any, the exit status is 1
 * @param attachments results that are not tables
 */
public record Outcome(
        List<Table> tables,
        List<Figure> figures,
        String methods,
        List<String> warnings,
        List<String> failures,
        List<Attachment> attachments) {

    /** A finished file. Its name, such as {@code posterior.nc}, becomes a file name and part of a route. */
    public record Attachment(String name, String mediaType, byte[] content) {}

    public Outcome(
            List<Table> tables, List<Figure> figures, String methods, List<String> warnings, List<String> failures) {
        this(tables, figures, methods, warnings, failures, List.of());
    }

    public static Outcome of(Table table, List<String> warnings) {
        return new Outcome(List.of(table), List.of(), "", warnings, List.of());
    }

    /** With these after its own. */
    public Outcome plus(List<Table> moreTables, List<Figure> moreFigures) {
        return new Outcome(
                Stream.concat(tables.stream(), moreTables.stream()).toList(),
                Stream.concat(figures.stream(), moreFigures.stream()).toList(),
                methods,
                warnings,
                failures,
                attachments);
    }

    public Table main() {
        return tables.get(0);
    }
}
