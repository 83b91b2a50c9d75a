package org.earshot.template;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The grid of a template: a Fibonacci grid of some size, the directions in a file, or some that are listed. */
public record GridChoice(
        int size,
        @Nullable String fileHash,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Direction> points) {
    public static final int FEWEST_POINTS = 12;
    public static final int MOST_POINTS = 100_000;
    public static final GridChoice DEFAULT = ofSize(2112);

    public static GridChoice ofSize(int size) {
        return new GridChoice(size, null, null);
    }

    public static GridChoice ofFile(String hash) {
        return new GridChoice(0, hash, null);
    }

    /** However few they are, as a listener's loudspeakers may be. */
    public static GridChoice of(List<Direction> points) {
        return new GridChoice(0, null, points);
    }

    public Directions directions(Workspace workspace) {
        if (points != null) {
            return Directions.of(points);
        }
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
