package org.earshot.model.metrics;

/**
 * The angles, in degrees, that decide which trials a metric counts.
 *
 * @param lateral the largest lateral angle of a response in {@code lateral_error}
 * @param lateralSd the same for {@code lateral_sd}
 * @param central the same for the polar metrics; for {@code polar_gain}, of the target
 * @param quadrant the polar error from which a response is in the wrong quadrant
 * @param gain how far from the regression line a response may lie to count in {@code polar_gain}
 * @param confusion the radius of the confusion classes
 */
public record Cutoffs(
        double lateral, double lateralSd, double central, double quadrant, double gain, double confusion) {
    /** The usual ones in the field. */
    public static final Cutoffs DEFAULT = new Cutoffs(60, 80, 30, 90, 40, 45);
}
