package org.earshot.template;

import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The grid of a template: a Fibonacci grid of some size, or the directions in a file. */
public record GridChoice(int size, @Nullable String fileHash) {
    public static final int FEWEST_POINTS = 12;
    public static final int MOST_POINTS = 100_000;
    public static final GridChoice DEFAULT = ofSize(2112);

    public static GridChoice ofSize(int size) {
        return new GridChoice(size, null);
    }

    public static GridChoice ofFile(String hash) {
        return new GridChoice(0, hash);
    }

    public Directions directions(Workspace workspace) {
        return Directions.fibonacci(size);
    }
}
