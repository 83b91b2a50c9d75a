package org.earshot.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
     * @param label its line in the legend, or null where its place says what it is
     */
    public record Guide(String kind, double value, @Nullable String label) {}
}
