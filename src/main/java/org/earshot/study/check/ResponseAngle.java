package org.earshot.study.check;

import java.util.Locale;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.sphere.Direction;

/** An angle in which responses are drawn against their targets. */
public enum ResponseAngle {
    LATERAL,
    ELEVATION,
    POLAR;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In [−90, 270). */
    public double of(Direction direction) {
        return switch (this) {
            case LATERAL -> direction.lateral();
            case ELEVATION -> direction.elevation();
            case POLAR -> direction.polar();
        };
    }

    /** Polar angles mean little far from the median plane, so those are drawn for central targets only. */
    public boolean covers(Direction target, Cutoffs cutoffs) {
        return this != POLAR || Math.abs(target.lateral()) <= cutoffs.central() + Direction.SLACK;
    }
}
