package org.earshot.template;

import org.earshot.formats.trials.DirectionTable;
import org.earshot.problem.InputException;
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
        if (fileHash == null) {
            return Directions.fibonacci(size);
        }
        Directions grid = DirectionTable.read(workspace.file(fileHash));
        if (grid.size() < FEWEST_POINTS || grid.size() > MOST_POINTS) {
            throw new InputException("a grid needs from " + FEWEST_POINTS + " to " + MOST_POINTS
                    + " directions, and this one has " + grid.size());
        }
        return grid;
    }
}
