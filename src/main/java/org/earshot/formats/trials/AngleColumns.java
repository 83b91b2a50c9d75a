package org.earshot.formats.trials;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** Two columns that together give a direction: azimuth and elevation, or lateral and polar angle. */
final class AngleColumns implements DirectionColumns {
    /** In place of a column: that angle is 0 in every row. */
    static final int ABSENT = -1;

    /** Degrees by which rounding, as of π/2 to 1.571, may pass a limit. */
    private static final double ROUNDING = 0.05;

    private static final double SINGLE_PRECISION = 5e-5;
    private static final Pattern SAYS_RADIANS = Pattern.compile(".*(?<![a-z])(rad|radians?)\\W*");

    private final TextTable table;
    private final int[] columns;
    private final Angle[] angles;
    private final double[] toDegrees = new double[2];
    private final double leftward;
    private final boolean unitStated;
    private double largest;

    /** @param unit null to go by the headers, or else by degrees */
    AngleColumns(
            TextTable table, int first, int second, boolean interaural, @Nullable AngleUnit unit, boolean clockwise) {
        this.table = table;
        columns = new int[] {first, second};
        angles = interaural ? new Angle[] {Angle.LATERAL, Angle.POLAR} : new Angle[] {Angle.AZIMUTH, Angle.ELEVATION};
        leftward = clockwise ? -1 : 1;
        boolean radians = false;
        for (int i = 0; i < 2; i++) {
            String header = (columns[i] == ABSENT ? "" : table.name(columns[i]))
                    .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                    .toLowerCase(Locale.ROOT);
            boolean inRadians = unit == null ? SAYS_RADIANS.matcher(header).matches() : unit == AngleUnit.RADIANS;
            toDegrees[i] = inRadians ? Math.toDegrees(1) : 1;
            radians |= inRadians;
        }
        unitStated = unit != null || radians;
    }

    @Override
    public @Nullable Direction read(int row) {
        double around = degrees(row, 0) * leftward;
        double second = degrees(row, 1);
        if (Double.isNaN(around) || Double.isNaN(second)) {
            return null;
        }
        return direction(around, second, angles[0] == Angle.LATERAL);
    }

    /** One direction gets one vector however it is written, so that equal targets are found equal. */
    static Direction direction(double around, double second, boolean interaural) {
        if (interaural) {
            return Direction.ofLateralPolar(around + 0.0, Math.abs(around) == 90 ? 0 : wrap(second));
        }
        return Direction.of(Math.abs(second) == 90 ? 0 : wrap(around), second + 0.0);
    }

    /** Into (−180°, 180°]. */
    private static double wrap(double degrees) {
        return degrees - 360 * Math.ceil((degrees - 180) / 360) + 0.0;
    }

    private double degrees(int row, int which) {
        if (columns[which] == ABSENT) {
            return 0;
        }
        double written = table.number(row, columns[which]);
        double degrees = unrounded(written, which);
        double limit = angles[which].largest;
        if (Math.abs(degrees) > limit + ROUNDING) {
            throw table.fault(
                    row,
                    columns[which],
                    "is outside ±" + Numbers.brief(limit) + "°"
                            + (toDegrees[which] == 1
                                    ? "; " + remedy(angles[which])
                                    : " as radians; if the angles are degrees, leave out --angles radians"));
        }
        largest = Math.abs(written) > largest ? Math.abs(written) : largest;
        return Math.max(-limit, Math.min(limit, degrees));
    }

    /**
     * In degrees, as the half degree that it was before it was rounded, if there is one. Otherwise 0.523599 radians or a
     * single-precision 30.000002° would fall outside a cut-off of 30°.
     */
    private double unrounded(double written, int which) {
        double degrees = written * toDegrees[which];
        double round = Math.rint(2 * degrees) / 2;
        boolean same = Math.abs(degrees - round) < SINGLE_PRECISION;
        for (double scale = 1e3; scale < 1e7 && !same && toDegrees[which] != 1; scale *= 10) {
            same = Math.rint(Math.toRadians(round) * scale) / scale == written;
        }
        return same ? round : degrees;
    }

    private static String remedy(Angle angle) {
        return "correct it, or write NA for a missing value"
                + switch (angle) {
                    case ELEVATION ->
                        ". If the table holds lateral and polar angles, say so in its headers (lat_…, pol_…)";
                    case LATERAL ->
                        ". If the table holds azimuths and elevations, say so in its headers (azi_…, ele_…)";
                    case AZIMUTH, POLAR -> "";
                };
    }

    /** Whether all that was read so far is too small for degrees, and nobody has said that it is degrees. */
    boolean looksLikeRadians() {
        return !unitStated && largest <= 2 * Math.PI + ROUNDING;
    }

    boolean isAllZero() {
        return largest == 0;
    }

    /** What is the same for cells that spell the same angle, such as 315 and -45.0; null for another column. */
    @Nullable
    String angleKey(int column, String cell) {
        int which = column == columns[0] ? 0 : 1;
        double degrees = unrounded(CellText.number(cell), which);
        if (column != columns[which] || Double.isNaN(degrees)) {
            return null;
        }
        return Numbers.fixed(angles[which].isCircular() ? wrap(degrees) : degrees, 4);
    }

    InputException notDegrees(String whose, String fix) {
        return InputException.inOption(
                "angles",
                whose + " ("
                        + Arrays.stream(columns)
                                .filter(column -> column != ABSENT)
                                .mapToObj(column -> Phrases.shorten(table.name(column)))
                                .collect(Collectors.joining(", "))
                        + ") are all within ±2π, so they look like radians; " + fix);
    }
}
