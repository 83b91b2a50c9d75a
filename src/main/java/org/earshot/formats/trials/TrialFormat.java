package org.earshot.formats.trials;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a trial table that the table does not say itself.
 *
 * @param columns the header, or the number from 1, of each column whose role is not recognised
 * @param unit null where the user has not said
 * @param clockwise whether azimuths and lateral angles are positive to the right
 * @param sheet of a workbook, or a MATLAB file's variable; null for the one that holds trials
 * @param axes null where the user has not said
 */
public record TrialFormat(
        Map<Role, String> columns,
        @Nullable AngleUnit unit,
        boolean clockwise,
        @Nullable String sheet,
        @Nullable VectorAxes axes) {
    public static final TrialFormat USUAL = new TrialFormat(Map.of(), null, false, null);

    public TrialFormat(Map<Role, String> columns, @Nullable AngleUnit unit, boolean clockwise, @Nullable String sheet) {
        this(columns, unit, clockwise, sheet, null);
    }
}
