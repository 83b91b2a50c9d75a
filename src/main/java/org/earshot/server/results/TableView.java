package org.earshot.server.results;

import java.util.List;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** A table without its cells, as clients see it and as the store keeps one that is made on demand. */
public record TableView(String name, int rows, List<ColumnView> columns) {
    public record ColumnView(String name, Column.Type type, String unit, int digits) {}

    static TableView of(Table table) {
        return of(table, table.rows());
    }

    static TableView of(Table heading, int rows) {
        List<ColumnView> columns = heading.columns().stream()
                .map(column -> new ColumnView(column.name(), column.type(), column.unit(), column.digits()))
                .toList();
        return new TableView(heading.name(), rows, columns);
    }
}
