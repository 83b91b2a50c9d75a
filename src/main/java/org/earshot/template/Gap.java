package org.earshot.template;

import java.util.List;
import java.util.Optional;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/**
 * How far the points of a grid lie from what was measured. The template error cannot show this, since it is taken at
 * the measured directions.
 *
 * @param degrees from the farthest point to its nearest measured direction
 * @param beyond the number of points, of {@code points}, that are farther than the tolerated angle from any
 */
record Gap(double degrees, Direction farthest, int beyond, int points) {
    /** Degrees. A grid in steps of 30° leaves 21°. */
    private static final double INTERPOLATED = 25;

    private static final double NEAREST = 10;
    /** Degrees of elevation. Few rigs reach lower, and the cap below them is filled by design. */
    private static final double FLOOR = -30;

    static Optional<String> forInterpolation(Directions measured, Directions grid) {
        Gap gap = aboveFloor(measured, grid);
        return gap.beyond == 0
                ? Optional.empty()
                : Optional.of(
                        "large regions were not measured: " + gap.where() + ", and "
                                + Numbers.significant(100.0 * gap.beyond / gap.points, 2) + "% of the grid above "
                                + Numbers.brief(FLOOR) + "° is more than " + Numbers.brief(INTERPOLATED)
                                + "° from any. The template is guessed there, which template_error does not show; use a denser HRTF, or keep to what was measured with --interpolation none");
    }

    static Optional<String> forNearest(Directions measured, Directions grid) {
        Gap gap = of(measured, grid.toList(), NEAREST);
        return gap.beyond == 0
                ? Optional.empty()
                : Optional.of(gap.beyond + " of the " + gap.points + " grid points take their cues from more than "
                        + Numbers.brief(NEAREST) + "° away: " + gap.where()
                        + "; leave out such points, or use an HRTF that was measured there");
    }

    static Gap aboveFloor(Directions measured, Directions grid) {
        return of(
                measured,
                grid.toList().stream()
                        .filter(point -> point.elevation() > FLOOR - Direction.SLACK)
                        .toList(),
                INTERPOLATED);
    }

    private static Gap of(Directions measured, List<Direction> points, double tolerated) {
        double largest = 0;
        Direction farthest = Direction.FRONT;
        int beyond = 0;
        for (Direction point : points) {
            double angle = measured.get(measured.nearest(point)).angleTo(point);
            beyond += angle > tolerated + Direction.SLACK ? 1 : 0;
            if (angle > largest) {
                largest = angle;
                farthest = point;
            }
        }
        return new Gap(largest, farthest, beyond, points.size());
    }

    private String where() {
        return "azimuth " + Numbers.fixed(farthest.azimuth(), 0) + "°, elevation "
                + Numbers.fixed(farthest.elevation(), 0) + "° is " + Numbers.fixed(degrees, 0)
                + "° from the nearest measured direction";
    }
}
