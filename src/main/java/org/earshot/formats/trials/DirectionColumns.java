package org.earshot.formats.trials;

import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** The columns that together give a trial's target, or its response. */
sealed interface DirectionColumns permits AngleColumns, VectorColumns {
    /** The direction in a row, or null where a value is missing. */
    @Nullable
    Direction read(int row);
}
