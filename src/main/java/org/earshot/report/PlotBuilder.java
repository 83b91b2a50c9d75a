package org.earshot.report;

import java.util.ArrayList;
import java.util.List;
import org.earshot.report.Frame.Guide;

/** Declares a figure with two axes. */
public final class PlotBuilder extends FigureBuilder<PlotBuilder> {
    private final List<Guide> guides = new ArrayList<>();
    private Axis x = Axis.linear();
    private Axis y = Axis.linear();
    private boolean sameScales;

    PlotBuilder(String name, String title) {
        super("plot", name, title);
    }

    public PlotBuilder add(PlotMark mark) {
        return draw(mark);
    }

    public PlotBuilder x(Axis axis) {
        x = axis;
        return this;
    }

    public PlotBuilder y(Axis axis) {
        y = axis;
        return this;
    }

    /** Draws the line y = x, and gives both axes of a panel one range. */
    public PlotBuilder identity() {
        guides.add(new Guide("identity", 0, null));
        return this;
    }

    public PlotBuilder horizontal(double at) {
        guides.add(new Guide("horizontal", at, null));
        return this;
    }

    public PlotBuilder vertical(double at) {
        guides.add(new Guide("vertical", at, null));
        return this;
    }

    /** @param label what the line is, for the legend */
    public PlotBuilder vertical(double at, String label) {
        guides.add(new Guide("vertical", at, label));
        return this;
    }

    /** Gives all panels the same ranges. Otherwise each fits its own data. */
    public PlotBuilder sameScales() {
        sameScales = true;
        return this;
    }

    @Override
    Frame frame() {
        return new Frame(x, y, List.copyOf(guides), sameScales);
    }

    @Override
    PlotBuilder self() {
        return this;
    }
}
