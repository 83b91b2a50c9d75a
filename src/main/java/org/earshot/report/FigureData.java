package org.earshot.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What a report's script needs to draw its figures.
 *
 * @param leftOut how many participants the figures that show one at a time leave out, to keep the file small
 */
record FigureData(List<Figure> figures, List<Drawn> tables, int leftOut) {
    static final int MOST_PARTICIPANTS = 40;
    private static final String PARTICIPANT = "participant";

    record Drawn(String name, List<Values> columns) {}

    record Values(String name, String type, String unit, int digits, List<@Nullable Object> values) {}

    static FigureData of(List<Figure> figures, List<Table> tables) {
        List<Drawn> drawn = new ArrayList<>();
        int leftOut = 0;
        for (Table table : tables) {
            List<Figure> users = figures.stream()
                    .filter(figure -> figure.tableNames().contains(table.name()))
                    .toList();
            if (users.isEmpty()) {
                continue;
            }
            int[] rows = IntStream.range(0, table.rows()).toArray();
            if (table.find(PARTICIPANT).isPresent()
                    && users.stream().allMatch(figure -> figure.choose().contains(PARTICIPANT))) {
                Set<String> all = new LinkedHashSet<>(table.column(PARTICIPANT).texts());
                Set<String> kept =
                        new HashSet<>(all.stream().limit(MOST_PARTICIPANTS).toList());
                leftOut = Math.max(leftOut, all.size() - kept.size());
                rows = IntStream.of(rows)
                        .filter(row -> kept.contains(table.text(row, PARTICIPANT)))
                        .toArray();
            }
            drawn.add(drawn(table, usedColumns(table, users), rows));
        }
        return new FigureData(figures, drawn, leftOut);
    }

    private static Set<String> usedColumns(Table table, List<Figure> users) {
        Set<String> used = new HashSet<>(List.of("unit"));
        for (Figure figure : users) {
            used.addAll(figure.choose());
            for (Layer layer : figure.layers()) {
                if (layer.table().equals(table.name())) {
                    used.addAll(layer.roles().values());
                    used.addAll(layer.where().keySet());
                }
            }
        }
        return used;
    }

    private static Drawn drawn(Table table, Set<String> used, int[] rows) {
        return new Drawn(
                table.name(),
                table.columns().stream()
                        .filter(column -> used.contains(column.name()))
                        .map(column -> values(column, rows))
                        .toList());
    }

    private static Values values(Column column, int[] rows) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int row : rows) {
            values.add(value(column.type(), column.cell(row)));
        }
        String type = column.type().name().toLowerCase(Locale.ROOT);
        return new Values(column.name(), type, column.unit(), column.digits(), values);
    }

    private static @Nullable Object value(Column.Type type, String cell) {
        return switch (type) {
            case TEXT -> cell;
            case BOOLEAN -> cell.isEmpty() ? null : Boolean.valueOf(cell);
            case INTEGER, DECIMAL, SIGNIFICANT -> cell.isEmpty() ? null : new BigDecimal(cell);
        };
    }
}
