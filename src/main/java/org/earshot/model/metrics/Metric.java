package org.earshot.model.metrics;

import java.util.Locale;

/** A measure of how well someone localises. {@link Metrics} defines each. */
public enum Metric {
    LATERAL_ERROR("°"),
    POLAR_ERROR("°"),
    QUADRANT_ERROR("%"),
    LATERAL_SD("°"),
    LATERAL_BIAS("°"),
    POLAR_BIAS("°"),
    ANGULAR_ERROR("°"),
    POLAR_GAIN(""),
    PRECISION("%"),
    FRONT_BACK("%"),
    IN_CONE("%"),
    OFF_CONE("%");

    private final String unit;

    Metric(String unit) {
        this.unit = unit;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return unit;
    }
}
