package org.earshot.formats.trials;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/**
 * Reads a list of directions, such as a grid, targets or a prior: azimuth and elevation, lateral and polar angle, or x,
 * y and z. Unlike a trial, no direction may be missing. Messages leave the file's name to the caller.
 */
public final class DirectionTable {
    /** Directions, each with a weight that is not negative. At least one is positive. */
    public record Weighted(Directions directions, double[] weights) {}

    private static final List<Pattern> ANGLES = Arrays.stream(Angle.values())
            .map(angle -> Pattern.compile("(target)?" + angle.spellings + Angle.FILLER + "(target)?" + Angle.FILLER))
            .toList();
    private static final List<Pattern> AXES = List.of(Pattern.compile("x"), Pattern.compile("y"), Pattern.compile("z"));
    private static final Pattern WEIGHT = Pattern.compile("weights?|w|prior|probability|prob|p|density");
    private static final double UNIT_LENGTH = 1e-3;

    private final TextTable table;
    private final NamedRows rows;

    private DirectionTable(Path file) {
        table = TextTable.read(file, DirectionTable::isKnown, null);
        rows = new NamedRows(table);
        if (!table.warnings().isEmpty()) {
            throw new InputException("it would have " + table.warnings().get(0) + "; complete or remove such rows");
        }
    }

    /** For a table that has more columns, which {@link #rows} gives. */
    public static DirectionTable open(Path file) {
        return new DirectionTable(file);
    }

    public NamedRows rows() {
        return rows;
    }

    public Directions directions() {
        return directions(0);
    }

    public static Directions read(Path file) {
        return new DirectionTable(file).directions(0);
    }

    /** With a column {@code weight}, or in a table without a header the last one. */
    public static Weighted readWeighted(Path file) {
        DirectionTable read = new DirectionTable(file);
        return new Weighted(read.directions(1), read.weights());
    }

    static boolean isKnown(String header) {
        String key = CellText.bareKey(header);
        return WEIGHT.matcher(key).matches()
                || ANGLES.stream().anyMatch(angle -> angle.matcher(key).matches())
                || AXES.stream().anyMatch(axis -> axis.matcher(key).matches());
    }

    private Directions directions(int otherColumns) {
        if (!table.hasHeader() && table.width() == 2 + otherColumns) {
            return fromAngles(0, 1, false);
        }
        if (!table.hasHeader() && table.width() == 3 + otherColumns) {
            return fromVectors(List.of(0, 1, 2), true);
        }
        for (Angle first : List.of(Angle.AZIMUTH, Angle.LATERAL)) {
            Optional<Integer> around = find(ANGLES.get(first.ordinal()), first);
            Optional<Integer> second = find(ANGLES.get(first.ordinal() + 1), Angle.values()[first.ordinal() + 1]);
            if (around.isPresent() && second.isPresent()) {
                return fromAngles(around.get(), second.get(), first == Angle.LATERAL);
            }
        }
        List<Integer> axes =
                AXES.stream().flatMap(axis -> find(axis, axis).stream()).toList();
        if (axes.size() < 3) {
            throw new InputException(
                    "it needs the columns azimuth and elevation, in degrees; " + table.describeColumns());
        }
        return fromVectors(axes, false);
    }

    private Optional<Integer> find(Pattern spellings, Object role) {
        List<Integer> found = table.columns(
                i -> spellings.matcher(CellText.bareKey(table.name(i))).matches());
        if (found.size() > 1) {
            throw new InputException("the columns " + table.list(found) + " could each be the "
                    + role.toString().toLowerCase(Locale.ROOT) + "; rename or remove all but one");
        }
        return found.stream().findFirst();
    }

    private Directions fromAngles(int first, int second, boolean interaural) {
        AngleColumns columns = new AngleColumns(table, first, second, interaural, null, false);
        List<Direction> directions = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Direction direction = columns.read(row);
            if (direction == null) {
                throw incomplete(row, Double.isNaN(table.number(row, first)) ? first : second);
            }
            directions.add(direction);
        }
        boolean saysDegrees = table.name(first).toLowerCase(Locale.ROOT).matches(".*(°|deg).*");
        if (columns.looksLikeRadians() && !columns.isAllZero() && !saysDegrees) {
            throw columns.notDegrees("its angles", "end both headers in (rad), or in (deg) if they really are degrees");
        }
        return Directions.of(directions);
    }

    /** @param unnamed whether only their length shows that the columns are vectors, and not angles and a radius */
    private Directions fromVectors(List<Integer> axes, boolean unnamed) {
        List<Direction> directions = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            double[] vector = new double[3];
            for (int i = 0; i < 3; i++) {
                vector[i] = table.number(row, axes.get(i));
                if (Double.isNaN(vector[i])) {
                    throw incomplete(row, axes.get(i));
                }
            }
            double length = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
            if (unnamed ? Math.abs(length - 1) > UNIT_LENGTH : !(length > 1e-9 && length < 1e9)) {
                throw new InputException("row " + table.rowNumber(row)
                        + (unnamed
                                ? " is not a unit vector; add a header that names the columns azimuth and elevation"
                                : " is not a vector with a direction; correct it"));
            }
            directions.add(Direction.along(vector[0], vector[1], vector[2]));
        }
        return Directions.of(directions);
    }

    private double[] weights() {
        int column = !table.hasHeader()
                ? table.width() - 1
                : find(WEIGHT, "weight")
                        .orElseThrow(() -> new InputException("it needs a column weight; " + table.describeColumns()));
        double[] weights = new double[table.size()];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = rows.number(row, column);
            if (!(weights[row] >= 0)) {
                throw table.fault(row, column, "is not a weight; give a number of 0 or more");
            }
        }
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw new InputException("all its weights are 0; give at least one direction a positive weight");
        }
        return weights;
    }

    private InputException incomplete(int row, int column) {
        return table.fault(row, column, "leaves a direction incomplete; fill it in or remove the row");
    }
}
