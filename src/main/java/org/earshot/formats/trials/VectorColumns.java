package org.earshot.formats.trials;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.hipparchus.stat.regression.SimpleRegression;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Three columns that give a direction as x, y and z from the centre of the head, in any unit. */
final class VectorColumns implements DirectionColumns {
    /** Degrees by which four decimals can move a unit vector. */
    private static final double ROUNDING = 0.005;

    private static final double SHORTEST = 1e-9;
    private static final double LONGEST = 1e9;
    /** The ratio within which the sources of one rig lie from its centre. */
    private static final double SIMILAR = 1.5;

    private static final int TELLING_TRIALS = 30;
    /** By how much another axis must correlate better than y to cast doubt on it. */
    private static final double CLEARLY = 0.05;

    private final TextTable table;
    private final List<Integer> columns;
    private final VectorAxes axes;

    VectorColumns(TextTable table, List<Integer> columns, VectorAxes axes) {
        this.table = table;
        this.columns = columns;
        this.axes = axes;
    }

    /** A vector of zeros is how programs log that nothing was pointed at. */
    @Override
    public @Nullable Direction read(int row) {
        double[] vector = vector(row);
        double length = MathArrays.safeNorm(vector);
        if (length > LONGEST) {
            throw new InputException("row " + table.rowNumber(row) + ": " + names()
                    + " are not a vector with a direction; correct them, or write NA for a missing value");
        }
        return length > SHORTEST ? unrounded(axes.along(vector)) : null;
    }

    private double[] vector(int row) {
        return columns.stream().mapToDouble(column -> table.number(row, column)).toArray();
    }

    /** The direction in half degrees that it was, if any; otherwise (0.866, 0.5, 0) would pass a cut-off of 30°. */
    private static Direction unrounded(Direction written) {
        Direction spherical = AngleColumns.direction(halves(written.azimuth()), halves(written.elevation()), false);
        if (spherical.angleTo(written) < ROUNDING) {
            return spherical;
        }
        Direction interaural = AngleColumns.direction(halves(written.lateral()), halves(written.polar()), true);
        return interaural.angleTo(written) < ROUNDING ? interaural : written;
    }

    private static double halves(double degrees) {
        return Math.rint(2 * degrees) / 2;
    }

    /** Whether columns that are only numbered hold points on a sphere, and not two angles and a distance. */
    boolean looksCartesian() {
        return hasOneRadius() && probedRows().anyMatch(row -> CellText.number(table.cell(row, columns.get(2))) <= 0);
    }

    /** Whether all but the shortest and the longest twentieth of the vectors are about equally long. */
    boolean hasOneRadius() {
        double[] lengths = probedRows()
                .mapToDouble(row -> MathArrays.safeNorm(columns.stream()
                        .mapToDouble(column -> CellText.number(table.cell(row, column)))
                        .toArray()))
                .filter(length -> length > SHORTEST)
                .sorted()
                .toArray();
        int spared = lengths.length / 20;
        return lengths.length == 0 || lengths[lengths.length - 1 - spared] <= SIMILAR * lengths[spared];
    }

    private IntStream probedRows() {
        return IntStream.range(0, Math.min(table.size(), RoleColumns.PROBED_ROWS));
    }

    String names() {
        return Phrases.list(columns.stream()
                .map(column -> Phrases.shorten(table.name(column)))
                .toList());
    }

    /** People tell left from right best. So if responses follow targets better along x or z, y is not that axis. */
    static Optional<String> doubtAboutAxes(List<Trial> trials) {
        if (trials.size() < TELLING_TRIALS) {
            return Optional.empty();
        }
        double x = agreement(trials, Direction::x);
        double z = agreement(trials, Direction::z);
        return Math.max(x, z) <= agreement(trials, Direction::y) + CLEARLY
                ? Optional.empty()
                : Optional.of(
                        "x is taken to point to the front, y left and z up, but the responses follow the targets better along "
                                + (x > z ? "x" : "z")
                                + " than along y; say where the axes point, as with --axes right,up,front for Unity, or --axes front,left,up if this is right");
    }

    private static double agreement(List<Trial> trials, ToDoubleFunction<Direction> axis) {
        SimpleRegression line = new SimpleRegression();
        trials.forEach(trial -> line.addData(
                axis.applyAsDouble(trial.pointing().target()),
                axis.applyAsDouble(trial.pointing().response())));
        return Double.isNaN(line.getR()) ? 0 : Math.abs(line.getR());
    }
}
