package org.earshot.model;

import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** The distinct directions among which a listener chooses, such as those of some loudspeakers. */
public record ResponseSet(List<Direction> members) {
    public Directions directions() {
        return Directions.of(members);
    }

    /** A recorded response counts as the nearest direction of the set. */
    public Directions nearestTo(Directions recorded) {
        Directions set = directions();
        return Directions.of(recorded.toList().stream()
                .map(response -> set.get(set.nearest(response)))
                .toList());
    }
}
