package org.earshot.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** The distinct directions among which a listener chooses, such as those of some loudspeakers. */
public record ResponseSet(List<Direction> members) {
    /** A response farther than this from every member, in degrees, is no choice among them. */
    public static final double FAR = 10;

    /** The work for each trial grows with the square of the set, which is usually the grid too. */
    public static final int MOST = 2500;

    /** Each direction once, in an order that does not depend on theirs. */
    public static ResponseSet of(Directions directions) {
        return new ResponseSet(directions.distinct().toList().stream()
                .sorted(Comparator.comparingDouble(Direction::elevation).thenComparingDouble(Direction::azimuth))
                .toList());
    }

    /** Every degree of the horizon. */
    public static ResponseSet ring() {
        return new ResponseSet(IntStream.range(0, 360)
                .mapToObj(azimuth -> Direction.of(azimuth, 0))
                .toList());
    }

    public int size() {
        return members.size();
    }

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

    /** The indices of the recorded responses that are {@link #FAR} from the set. */
    public int[] far(Directions recorded) {
        Directions nearest = nearestTo(recorded);
        return IntStream.range(0, recorded.size())
                .filter(i -> recorded.get(i).angleTo(nearest.get(i)) > FAR + Direction.SLACK)
                .toArray();
    }
}
