package org.earshot.report;

import org.earshot.table.Table;

/** What a map of the sphere can draw. Angles are degrees, with azimuth positive to the left. */
public final class SphereMark extends Mark<SphereMark> {
    private SphereMark(String kind, Table table, String azimuth, String elevation) {
        super(kind, table);
        numeric("azimuth", azimuth);
        numeric("elevation", elevation);
    }

    /** Filled contours of a value given at evenly spread directions. Where there are none, the map stays blank. */
    public static SphereMark field(Table table, String azimuth, String elevation, String value) {
        return new SphereMark("field", table, azimuth, elevation).numeric("value", value);
    }

    /** A symbol at each direction. */
    public static SphereMark points(Table table, String azimuth, String elevation) {
        return new SphereMark("points", table, azimuth, elevation);
    }

    /** A great-circle arc between two directions, such as from a target to its response. */
    public static SphereMark arcs(Table table, String azimuth, String elevation, String toAzimuth, String toElevation) {
        return new SphereMark("arcs", table, azimuth, elevation)
                .numeric("toAzimuth", toAzimuth)
                .numeric("toElevation", toElevation);
    }

    /** Spends a field's colours on this much below its highest value, as a log-posterior needs. */
    public SphereMark depth(int depth) {
        return setting("depth", String.valueOf(depth));
    }

    @Override
    SphereMark self() {
        return this;
    }
}
