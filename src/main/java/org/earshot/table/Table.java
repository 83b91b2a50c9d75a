package org.earshot.table;

import java.util.List;
import java.util.Optional;

/**
 * A result: named, typed columns of one length.
 *
 * @param name lower case with underscores; it becomes a file name and part of a route
 */
public record Table(String name, List<Column> columns) {
    public Table {
        columns = List.copyOf(columns);
        if (columns.stream().map(Column::size).distinct().count() > 1) {
            throw new IllegalArgumentException("the columns of " + name + " differ in length");
        }
        if (columns.stream().map(Column::name).distinct().count() < columns.size()) {
            throw new IllegalArgumentException("a column of " + name + " is there twice");
        }
    }

    /** Starts a table with a row for each of these values. */
    public static <R> TableBuilder<R> of(String name, List<R> rows) {
        return new TableBuilder<>(name, rows);
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public Optional<Column> find(String column) {
        return columns.stream().filter(c -> c.name().equals(column)).findFirst();
    }

    public Column column(String column) {
        return find(column).orElseThrow(() -> new IllegalArgumentException(name + " has no column " + column));
    }

    public double number(int row, String column) {
        return column(column).numbers()[row];
    }

    public String text(int row, String column) {
        return column(column).cell(row);
    }
}
