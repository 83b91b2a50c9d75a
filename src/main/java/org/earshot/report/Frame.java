package org.earshot.report;

import java.util.List;

/**
 * What a plot's panels have besides their marks.
 *
 * @param sameScales whether all panels span the same ranges
 */
public record Frame(Axis x, Axis y, List<Guide> guides, boolean sameScales) {
    static final Frame PLAIN = new Frame(Axis.linear(), Axis.linear(), List.of(), false);

    /**
     * A reference line.
     *
     * @param kind {@code identity}, {@code horizontal} or {@code vertical}
     */
    public record Guide(String kind, double value) {}
}
