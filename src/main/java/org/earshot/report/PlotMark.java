package org.earshot.report;

import org.earshot.table.Table;

/** What a plot can draw. A text column on an axis makes it an axis of categories, in the order of the rows. */
public final class PlotMark extends Mark<PlotMark> {
    private PlotMark(String kind, Table table, String x, String y) {
        super(kind, table);
        role("x", x);
        role("y", y);
    }

    /** A line through the rows in order of x. Its interval is a band. */
    public static PlotMark line(Table table, String x, String y) {
        return new PlotMark("line", table, x, y);
    }

    /** A symbol for each row. Its interval is an error bar. Series stand side by side within a category. */
    public static PlotMark points(Table table, String x, String y) {
        return new PlotMark("points", table, x, y);
    }

    /** A heat map with a row per cell. With few cells each shows its number. */
    public static PlotMark cells(Table table, String x, String y, String value) {
        return new PlotMark("cells", table, x, y).numeric("value", value);
    }

    /** A cost at scattered points, such as a search's nll, coloured by its excess over the least, which is marked. */
    public static PlotMark surface(Table table, String x, String y, String cost) {
        return new PlotMark("surface", table, x, y)
                .numeric("x", x)
                .numeric("y", y)
                .numeric("value", cost);
    }

    /** The ends of an interval on y. */
    public PlotMark interval(String lower, String upper) {
        return numeric("yLower", lower).numeric("yUpper", upper);
    }

    /** An interval of y plus and minus this column. */
    public PlotMark error(String column) {
        return numeric("yError", column);
    }

    public PlotMark xInterval(String lower, String upper) {
        return numeric("xLower", lower).numeric("xUpper", upper);
    }

    public PlotMark xError(String column) {
        return numeric("xError", column);
    }

    @Override
    PlotMark self() {
        return this;
    }
}
