package org.earshot.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.earshot.table.Column.Type;

/** Declares a table column by column, each with the function that reads it from a row. NaN is an empty cell. */
public final class TableBuilder<R> {
    private final String tableName;
    private final List<R> rows;
    private final List<Column> columns = new ArrayList<>();

    TableBuilder(String tableName, List<R> rows) {
        this.tableName = tableName;
        this.rows = rows;
    }

    public TableBuilder<R> text(String name, Function<R, String> cell) {
        columns.add(new Column(
                name, Type.TEXT, "", 0, new double[0], rows.stream().map(cell).toList()));
        return this;
    }

    public TableBuilder<R> flag(String name, Predicate<R> cell) {
        return add(name, Type.BOOLEAN, "", 0, row -> cell.test(row) ? 1 : 0);
    }

    public TableBuilder<R> integer(String name, ToDoubleFunction<R> cell) {
        return add(name, Type.INTEGER, "", 0, cell);
    }

    public TableBuilder<R> decimal(String name, String unit, int decimals, ToDoubleFunction<R> cell) {
        return add(name, Type.DECIMAL, unit, decimals, cell);
    }

    /** For values that span many powers of ten, such as p-values. */
    public TableBuilder<R> significant(String name, String unit, int digits, ToDoubleFunction<R> cell) {
        return add(name, Type.SIGNIFICANT, unit, digits, cell);
    }

    public Table build() {
        return new Table(tableName, columns);
    }

    private TableBuilder<R> add(String name, Type type, String unit, int digits, ToDoubleFunction<R> cell) {
        columns.add(new Column(
                name, type, unit, digits, rows.stream().mapToDouble(cell).toArray(), List.of()));
        return this;
    }
}
