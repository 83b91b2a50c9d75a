package org.earshot.report;

import java.util.Map;
import java.util.TreeMap;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** A {@link Layer} in the making. A column that its table lacks, or that has the wrong type, is refused at once. */
public abstract sealed class Mark<M extends Mark<M>> permits PlotMark, SphereMark, CornerBuilder.Draws {
    /** The palette has one colour more, for whatever the marks are compared with. */
    private static final int MOST_TOLD_APART = 6;

    private final String kind;
    private final Table table;
    private final Map<String, String> roles = new TreeMap<>();
    private final Map<String, String> where = new TreeMap<>();
    private final Map<String, String> settings = new TreeMap<>();

    Mark(String kind, Table table) {
        this.kind = kind;
        this.table = table;
    }

    /** A colour, a symbol and a line in the legend for each value of this column. */
    public M series(String column) {
        return role("series", column);
    }

    /** Its line in the legend. Layers with the same label have the same colour. */
    public M label(String label) {
        return setting("label", label);
    }

    /** A panel for each value of this column. A parameter's or metric's name gives the axes its unit. */
    public M facet(String column) {
        return role("facet", column);
    }

    /** Draws only the rows whose cell in this column is spelt so. */
    public M where(String column, String text) {
        where.put(table.column(column).name(), text);
        return self();
    }

    /** Small and pale: for the individuals behind a mean, or for thousands of points. */
    public M faint() {
        return setting("faint", "true");
    }

    /** Names each mark by this column when the reader points at it. */
    public M named(String column) {
        return role("name", column);
    }

    /** Names each mark by this column, in the legend too if there are colours enough for its values. */
    public M toldApart(String column) {
        named(column);
        return table.column(column).texts().stream().distinct().count() <= MOST_TOLD_APART ? series(column) : self();
    }

    abstract M self();

    final M role(String role, String column) {
        roles.put(role, table.column(column).name());
        return self();
    }

    final M numeric(String role, String column) {
        if (table.column(column).type() == Column.Type.TEXT) {
            throw new IllegalArgumentException(column + " of " + table.name() + " is text, so it cannot be " + role);
        }
        return role(role, column);
    }

    final M setting(String name, String value) {
        settings.put(name, value);
        return self();
    }

    final boolean has(String column) {
        return table.find(column).isPresent();
    }

    final Layer layer() {
        return new Layer(kind, table.name(), new TreeMap<>(roles), new TreeMap<>(where), new TreeMap<>(settings));
    }
}
