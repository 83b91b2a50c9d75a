package org.earshot.report;

import java.util.List;
import org.earshot.table.Table;

/**
 * A figure, declared as data. The report and the dashboard draw it with the same code. Start one with {@link #plot},
 * {@link #sphere} or {@link #corner}, which check every column against its table.
 *
 * @param name lower case with underscores; it names the SVG file
 * @param kind {@code plot}, {@code sphere} or {@code corner}
 * @param layers drawn in this order, the first at the back
 * @param choose columns of which the reader picks one value at a time, such as {@code participant}
 * @param frame the axes and reference lines of a plot
 */
public record Figure(
        String name, String kind, String title, String caption, List<Layer> layers, List<String> choose, Frame frame) {
    public Figure {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("not a figure's name: " + name);
        }
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("the figure " + name + " draws nothing");
        }
        layers = List.copyOf(layers);
        choose = List.copyOf(choose);
    }

    /** Lines, points, bars or a heat map on two axes, in one panel or several. */
    public static PlotBuilder plot(String name, String title) {
        return new PlotBuilder(name, title);
    }

    /** An equal-area map of all directions, with the front in the middle and the listener's left on the left. */
    public static SphereBuilder sphere(String name, String title) {
        return new SphereBuilder(name, title);
    }

    /** Each column's distribution, and each pair's, from a table with a row per draw or per lattice point. */
    public static CornerBuilder corner(String name, String title, Table draws, List<String> columns) {
        return new CornerBuilder(name, title, draws, columns);
    }

    /** The names of the tables that it draws. */
    public List<String> tableNames() {
        return layers.stream().map(Layer::table).distinct().toList();
    }
}
