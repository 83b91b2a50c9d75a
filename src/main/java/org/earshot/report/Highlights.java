package org.earshot.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What a page, a report or a screen shows first of a run.
 *
 * @param finding the answer in a sentence or two, or empty
 * @param figure the one to look at first
 * @param columns those of the main table that matter most
 */
public record Highlights(String finding, @Nullable Figure figure, List<KeyColumn> columns) {
    /** Their cells are the names of parameters or metrics. */
    private static final Set<String> NAMING_QUANTITIES = Set.of("parameter", "metric");

    /**
     * @param heading in plain words, with the unit
     * @param explanation a sentence, or empty
     * @param digits to show, which may be fewer than the table has
     * @param names whether it says what a row is about, and so stays in view
     */
    public record KeyColumn(String name, String heading, String explanation, int digits, boolean names) {}

    public static final Highlights NONE = new Highlights("", null, List.of());

    /** The key columns of the main table under their headings, with at most this many rows. */
    public Table keyTable(Table main, int mostRows) {
        int rows = Math.min(main.rows(), mostRows);
        return new Table(
                main.name(),
                columns.stream()
                        .map(key -> shown(key, main.column(key.name), rows))
                        .toList());
    }

    /** A line for each heading that needs one. */
    public List<String> explanations() {
        return columns.stream()
                .filter(key -> !key.explanation.isEmpty())
                .map(key -> key.heading + ": " + key.explanation)
                .toList();
    }

    private static Column shown(KeyColumn key, Column column, int rows) {
        List<String> texts = column.texts().stream()
                .limit(rows)
                .map(text ->
                        NAMING_QUANTITIES.contains(key.name) ? Glossary.of(text).withUnit() : text)
                .toList();
        return new Column(
                key.heading,
                column.type(),
                "",
                key.digits,
                Arrays.stream(column.numbers()).limit(rows).toArray(),
                texts);
    }
}
