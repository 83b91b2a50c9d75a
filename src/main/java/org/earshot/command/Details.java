package org.earshot.command;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.earshot.report.Figure;
import org.earshot.table.Table;
import org.earshot.work.Plan;

/** Tables and figures about single fits. They are large and few are looked at, so their rows are made on demand. */
public record Details(List<Part> tables, List<Figure> figures) {
    public static final Details NONE = new Details(List.of(), List.of());

    /**
     * One of the tables.
     *
     * @param heading its name and columns, without rows
     * @param rows how many it has in all
     * @param select makes the rows of the participants that pass the test
     */
    public record Part(Table heading, int rows, Function<Predicate<String>, Plan<Table>> select) {}

    /** Every table, with the rows of all participants. */
    public Plan<List<Table>> makeAll() {
        return Plan.each(tables, table -> table.select.apply(participant -> true));
    }
}
