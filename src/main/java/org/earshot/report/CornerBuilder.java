package org.earshot.report;

import java.util.List;
import org.earshot.table.Table;

/** Declares a corner plot. A column of positive values that span more than a factor of 20 gets a logarithmic axis. */
public final class CornerBuilder extends FigureBuilder<CornerBuilder> {
    /** The browser sorts the roles {@code column0…} as text. */
    private static final int MOST_COLUMNS = 10;

    CornerBuilder(String name, String title, Table table, List<String> columns) {
        super("corner", name, title);
        if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
            throw new IllegalArgumentException("a corner plot takes 1 to " + MOST_COLUMNS + " columns");
        }
        Draws draws = new Draws(table);
        for (int i = 0; i < columns.size(); i++) {
            draws.numeric("column" + i, columns.get(i));
        }
        draw(draws);
    }

    @Override
    CornerBuilder self() {
        return this;
    }

    static final class Draws extends Mark<Draws> {
        Draws(Table table) {
            super("draws", table);
        }

        @Override
        Draws self() {
            return this;
        }
    }
}
