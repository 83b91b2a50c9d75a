package org.earshot.report;

import java.util.List;

/**
 * How a plot's axis looks. Its unit always comes from the column.
 *
 * @param label or empty, to name it after the column
 * @param range the two ends, or empty to fit the data
 * @param reversed whether values fall from left to right, or from bottom to top
 */
public record Axis(String label, boolean logarithmic, List<Double> range, boolean reversed) {
    public static Axis linear() {
        return new Axis("", false, List.of(), false);
    }

    public static Axis log() {
        return new Axis("", true, List.of(), false);
    }

    /** For azimuths and lateral angles, which are positive to the left. */
    public static Axis leftward() {
        return new Axis("", false, List.of(), true);
    }

    public Axis titled(String title) {
        return new Axis(title, logarithmic, range, reversed);
    }

    public Axis spanning(double low, double high) {
        if (!(low < high) || (logarithmic && low <= 0)) {
            throw new IllegalArgumentException("not a range for this axis");
        }
        return new Axis(label, logarithmic, List.of(low, high), reversed);
    }
}
