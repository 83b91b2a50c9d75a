package org.earshot.template;

import com.github.quickhull3d.Point3d;
import com.github.quickhull3d.QuickHull3D;
import java.util.ArrayList;
import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** The convex hull of some directions, in triangles, and linear interpolation within them. */
final class Hull {
    /** The least distance from the origin to a face that counts as "strictly inside". */
    private static final double CLEARANCE = 1e-6;

    private static final double ROUNDING = 1e-9;
    private static final int ALL_OCTANTS = 0xFF;

    /** The corners run counter-clockwise from outside; the plane holds the points p with normal · p = offset. */
    private record Triangle(int[] corners, Direction normal, double offset) {}

    private final Directions directions;
    private final List<Triangle> triangles = new ArrayList<>();

    Hull(Directions directions) {
        this.directions = directions;
        Point3d[] points = directions.toList().stream()
                .map(direction -> new Point3d(direction.x(), direction.y(), direction.z()))
                .toArray(Point3d[]::new);
        for (int[] face : faces(points)) {
            for (int i = 2; i < face.length; i++) {
                add(face[0], face[i - 1], face[i]);
            }
        }
    }

    /** Whether the origin is strictly inside. A direction well within every octant proves that without a hull. */
    static boolean surrounds(Directions directions) {
        int octants = 0;
        for (Direction d : directions.toList()) {
            if (Math.abs(d.x() * d.y() * d.z()) > CLEARANCE) {
                octants |= 1 << ((d.x() > 0 ? 4 : 0) + (d.y() > 0 ? 2 : 0) + (d.z() > 0 ? 1 : 0));
            }
        }
        if (octants == ALL_OCTANTS) {
            return true;
        }
        List<Triangle> triangles = new Hull(directions).triangles;
        return !triangles.isEmpty() && triangles.stream().allMatch(triangle -> triangle.offset() > CLEARANCE);
    }

    /** At each point, the values of its triangle's corners, mixed by barycentric weights. */
    double[][] interpolate(double[][] values, Directions points) {
        Directions normals =
                Directions.of(triangles.stream().map(Triangle::normal).toList());
        double[] offsets = triangles.stream().mapToDouble(Triangle::offset).toArray();
        double[][] mixed = new double[points.size()][values[0].length];
        for (int i = 0; i < mixed.length; i++) {
            Triangle triangle = locate(points.get(i), normals, offsets);
            double[] weights = weights(triangle, points.get(i));
            for (int corner = 0; corner < 3; corner++) {
                Matrices.addOne(mixed[i], 0, weights[corner], values[triangle.corners()[corner]]);
            }
        }
        return mixed;
    }

    /** Only the few triangles whose circumcircle holds the point can hold it; of those, the one it is deepest in. */
    private Triangle locate(Direction point, Directions normals, double[] offsets) {
        int best = -1;
        double bestLeast = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < offsets.length; i++) {
            if (normals.dot(i, point) >= offsets[i] - ROUNDING) {
                double[] weights = weights(triangles.get(i), point);
                double least = Math.min(weights[0], Math.min(weights[1], weights[2]));
                if (least > bestLeast) {
                    best = i;
                    bestLeast = least;
                }
            }
        }
        return triangles.get(best);
    }

    private double[] weights(Triangle triangle, Direction point) {
        Direction a = directions.get(triangle.corners()[0]);
        Direction b = directions.get(triangle.corners()[1]);
        Direction c = directions.get(triangle.corners()[2]);
        double[] weights = {volume(point, b, c), volume(a, point, c), volume(a, b, point)};
        Matrices.scale(weights, 1 / (weights[0] + weights[1] + weights[2]));
        return weights;
    }

    private void add(int first, int second, int third) {
        Direction a = directions.get(first);
        double[] u = difference(directions.get(second), a);
        double[] v = difference(directions.get(third), a);
        double[] cross = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        if (Matrices.dot(cross, cross) > ROUNDING * ROUNDING * ROUNDING) {
            Direction normal = Direction.along(cross[0], cross[1], cross[2]);
            triangles.add(new Triangle(new int[] {first, second, third}, normal, normal.dot(a)));
        }
    }

    private static int[][] faces(Point3d[] points) {
        try {
            return new QuickHull3D(points).getFaces(QuickHull3D.POINT_RELATIVE);
        } catch (IllegalArgumentException flat) {
            return new int[0][];
        }
    }

    private static double[] difference(Direction a, Direction b) {
        return new double[] {a.x() - b.x(), a.y() - b.y(), a.z() - b.z()};
    }

    private static double volume(Direction a, Direction b, Direction c) {
        return a.x() * (b.y() * c.z() - b.z() * c.y())
                + a.y() * (b.z() * c.x() - b.x() * c.z())
                + a.z() * (b.x() * c.y() - b.y() * c.x());
    }
}
