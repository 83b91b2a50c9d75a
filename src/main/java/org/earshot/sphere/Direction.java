package org.earshot.sphere;

/**
 * A unit vector: x is front, y left, z up. Azimuth runs counter-clockwise from the front, so +90° is left. All angles
 * are in degrees.
 */
public record Direction(double x, double y, double z) {
    /** Real targets sit exactly on cut-offs, so every angular cut-off has this much slack, in degrees. */
    public static final double SLACK = 1e-6;

    public static final Direction FRONT = new Direction(1, 0, 0);

    public Direction {
        if (!(Math.abs(x * x + y * y + z * z - 1) < 1e-6)) {
            throw new IllegalArgumentException("not a unit vector");
        }
    }

    public static Direction of(double azimuth, double elevation) {
        double level = cos(elevation);
        return new Direction(level * cos(azimuth), level * sin(azimuth), sin(elevation));
    }

    public static Direction ofLateralPolar(double lateral, double polar) {
        double radius = cos(lateral);
        return new Direction(radius * cos(polar), sin(lateral), radius * sin(polar));
    }

    /** The direction of a vector of any length but 0. */
    public static Direction along(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        return new Direction(x / length, y / length, z / length);
    }

    /** In [0, 360). */
    public double azimuth() {
        double angle = Math.toDegrees(StrictMath.atan2(y, x));
        return angle < -SLACK ? angle + 360 : Math.max(angle, 0);
    }

    /** In [−90, 90]. */
    public double elevation() {
        return Math.toDegrees(StrictMath.atan2(z, Math.sqrt(x * x + y * y)));
    }

    /** In [−90, 90], positive to the left. */
    public double lateral() {
        return Math.toDegrees(StrictMath.atan2(y, Math.sqrt(x * x + z * z)));
    }

    /** In [−90, 270): 0 is the front, 90 above, 180 behind. */
    public double polar() {
        double angle = Math.toDegrees(StrictMath.atan2(z, x));
        return angle < -90 ? angle + 360 : angle;
    }

    public double dot(Direction other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The great-circle angle, from the chord, which stays accurate for close directions. */
    public double angleTo(Direction other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return 2 * Math.toDegrees(StrictMath.asin(Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2)));
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }
}
