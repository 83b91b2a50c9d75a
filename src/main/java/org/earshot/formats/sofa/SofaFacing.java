package org.earshot.formats.sofa;

import java.util.List;
import java.util.Optional;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;

/**
 * Which way the listener or the source of a SOFA file faces in each measurement.
 *
 * @param whose "Listener" or "Source", as the variables' names begin
 */
record SofaFacing(String whose, Optional<SofaPositions> view, Optional<SofaPositions> up) {
    static final SofaFacing AHEAD = new SofaFacing("", Optional.empty(), Optional.empty());

    private static final Direction UP = new Direction(0, 0, 1);

    static SofaFacing of(Hdf5File file, String whose, int count) {
        String view = whose + "View";
        return new SofaFacing(
                whose,
                SofaPositions.find(file, view, count, view).filter(found -> !found.isZero()),
                SofaPositions.find(file, whose + "Up", count, view).filter(found -> !found.isZero()));
    }

    Direction fromRoom(Direction inRoom, int measurement) {
        return axes(measurement)
                .map(axes -> Direction.along(inRoom.dot(axes.get(0)), inRoom.dot(axes.get(1)), inRoom.dot(axes.get(2))))
                .orElse(inRoom);
    }

    double[] toRoom(double[] own, int measurement) {
        return axes(measurement).map(axes -> along(axes, own)).orElse(own);
    }

    private static double[] along(List<Direction> axes, double[] lengths) {
        double[] sum = new double[3];
        for (int i = 0; i < lengths.length; i++) {
            sum[0] += lengths[i] * axes.get(i).x();
            sum[1] += lengths[i] * axes.get(i).y();
            sum[2] += lengths[i] * axes.get(i).z();
        }
        return sum;
    }

    /** Its front, left and top, unless they are the room's. */
    private Optional<List<Direction>> axes(int measurement) {
        Direction front = view.map(found -> found.direction(measurement)).orElse(Direction.FRONT);
        Direction top = up.map(found -> found.direction(measurement)).orElse(UP);
        if (front.equals(Direction.FRONT) && top.angleTo(UP) < Direction.SLACK) {
            return Optional.empty();
        }
        if (Math.abs(front.dot(top)) > 1 - 1e-9) {
            throw new InputException(whose + "View and " + whose + "Up are parallel at direction " + measurement
                    + " (counting from 0), so left and right are undefined; correct " + whose + "Up");
        }
        Direction left = cross(top, front);
        return Optional.of(List.of(front, left, cross(front, left)));
    }

    private static Direction cross(Direction a, Direction b) {
        return Direction.along(
                a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }
}
