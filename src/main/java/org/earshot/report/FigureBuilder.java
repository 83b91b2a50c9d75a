package org.earshot.report;

import java.util.ArrayList;
import java.util.List;

/** What every kind of figure has. */
public abstract sealed class FigureBuilder<B extends FigureBuilder<B>>
        permits PlotBuilder, SphereBuilder, CornerBuilder {
    private final String kind;
    private final String name;
    private final String title;
    private final List<Mark<?>> marks = new ArrayList<>();
    private String caption = "";
    private List<String> choose = List.of();

    FigureBuilder(String kind, String name, String title) {
        this.kind = kind;
        this.name = name;
        this.title = title;
    }

    /** A sentence or two on how to read it. */
    public B caption(String text) {
        caption = text;
        return self();
    }

    /**
     * Shows one value of each of these columns at a time, from a menu. A figure that chooses by {@code participant}
     * also appears on each participant's page. Layers whose table lacks a column are drawn whole.
     */
    public B choose(String... columns) {
        choose = List.of(columns);
        return self();
    }

    public Figure build() {
        for (String column : choose) {
            if (marks.stream().noneMatch(mark -> mark.has(column))) {
                throw new IllegalArgumentException("no table of the figure " + name + " has a column " + column);
            }
        }
        List<Layer> layers = marks.stream().map(Mark::layer).toList();
        return new Figure(name, kind, title, caption, layers, choose, frame());
    }

    abstract B self();

    Frame frame() {
        return Frame.PLAIN;
    }

    final B draw(Mark<?> mark) {
        marks.add(mark);
        return self();
    }
}
