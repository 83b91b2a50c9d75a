package org.earshot.sphere;

/** How a lab's software writes directions. Angles are degrees, and elevation is positive upwards in all of them. */
public enum Coordinates {
    /** Earshot's own: x front, y left, z up, and +90° on the left. */
    SOFA,
    /** x front, y right, z up, and +90° on the right, as in Unreal Engine. */
    CLOCKWISE,
    /** x right, y up, z front, and +90° on the right. */
    UNITY;

    public Direction ofAngles(double azimuth, double elevation) {
        return Direction.of(this == SOFA ? azimuth : -azimuth, elevation);
    }

    /** Of a vector of any length but 0. */
    public Direction ofVector(double x, double y, double z) {
        return switch (this) {
            case SOFA -> Direction.along(x, y, z);
            case CLOCKWISE -> Direction.along(x, -y, z);
            case UNITY -> Direction.along(z, -x, y);
        };
    }

    /** In [0, 360). */
    public double azimuth(Direction direction) {
        return (this == SOFA ? direction : new Direction(direction.x(), -direction.y(), direction.z())).azimuth();
    }

    /** A unit vector's x, y and z. */
    public double[] vector(Direction direction) {
        return switch (this) {
            case SOFA -> new double[] {direction.x(), direction.y(), direction.z()};
            case CLOCKWISE -> new double[] {direction.x(), -direction.y(), direction.z()};
            case UNITY -> new double[] {-direction.y(), direction.z(), direction.x()};
        };
    }
}
