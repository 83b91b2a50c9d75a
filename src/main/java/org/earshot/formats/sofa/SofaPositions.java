package org.earshot.formats.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.formats.hdf5.Hdf5Variable;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.hipparchus.util.MathArrays;

/** One of a SOFA file's position or view variables: a single vector, or one for each measurement or emitter. */
final class SofaPositions {
    /** No position in metres is this far out, and every grid in degrees is. */
    private static final double SURELY_DEGREES = 20;

    private static final double ROUNDING = 0.01;
    private static final double LARGEST = 1e9;

    private final String name;
    private final double[][] rows;
    private final boolean spherical;

    private SofaPositions(String name, double[][] rows, boolean spherical) {
        this.name = name;
        this.rows = rows;
        this.spherical = spherical;
    }

    /**
     * @param count the rows that it has unless it has just one
     * @param described the variable whose {@code Type} and {@code Units} apply where this one has none
     */
    static Optional<SofaPositions> find(Hdf5File file, String name, int count, String described) {
        return file.find(name).filter(variable -> !variable.isEmpty()).map(variable -> {
            Hdf5Variable attributes =
                    variable.attribute("Type").isEmpty() ? file.find(described).orElse(variable) : variable;
            double[][] rows = rows(variable, count);
            // Writers leave ListenerUp at its Cartesian default when they make ListenerView spherical.
            boolean untouched =
                    !name.equals(described) && Arrays.stream(rows).allMatch(row -> row[0] == 0 && row[1] == 0);
            return untouched
                    ? new SofaPositions(name, rows, false)
                    : of(name, rows, attributes.attribute("Type"), attributes.attribute("Units"));
        });
    }

    static double[][] rows(Hdf5Variable variable, int count) {
        boolean triples = variable.rank() < 2 || variable.size() == 3 || variable.extent(1) == 3;
        if (!triples || (variable.size() != 3 && variable.size() != 3 * count)) {
            throw new InputException(variable.describe() + ", but the data call for " + InputLimits.count(count)
                    + " × 3 or 1 × 3"
                    + (variable.rank() == 2 && variable.extent(0) == 3 ? " (MATLAB's h5write reverses the axes)" : "")
                    + "; save the HRTF again with a SOFA library");
        }
        double[] values = variable.values();
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) < LARGEST)) {
                throw new InputException(variable.name() + " is not a usable number at direction " + i / 3
                        + " (counting from 0); correct or remove that measurement");
            }
        }
        return IntStream.range(0, values.length / 3)
                .mapToObj(i -> Arrays.copyOfRange(values, 3 * i, 3 * i + 3))
                .toArray(double[][]::new);
    }

    static SofaPositions of(String name, double[][] rows, String type, String unitText) {
        String units = unitText.toLowerCase(Locale.ROOT);
        boolean spherical = isSpherical(name, rows, type.toLowerCase(Locale.ROOT), units);
        List<String> words = List.of(units.split("[^a-z]+"));
        double metres = words.contains("mm") || units.contains("milli")
                ? 1e-3
                : words.contains("cm") || units.contains("centi") ? 1e-2 : 1;
        double degrees = units.matches(".*\\brad(ians?)?\\b.*") ? Math.toDegrees(1) : 1;
        for (double[] row : rows) {
            row[0] *= spherical ? degrees : metres;
            row[1] *= spherical ? degrees : metres;
            row[2] *= metres;
        }
        if (spherical) {
            checkAngles(name, rows);
        }
        return new SofaPositions(name, rows, spherical);
    }

    private static boolean isSpherical(String name, double[][] rows, String type, String units) {
        if (type.contains("harmonic")) {
            throw new InputException("it holds spherical-harmonic coefficients, not responses from directions;"
                    + " evaluate them on a grid and save that as SimpleFreeFieldHRIR");
        }
        boolean angular = units.contains("deg") || units.contains("rad") || units.contains("°");
        boolean wide = Arrays.stream(rows).anyMatch(row -> Math.abs(row[0]) > SURELY_DEGREES)
                && Arrays.stream(rows).allMatch(row -> row[2] >= 0 && row[2] < SURELY_DEGREES);
        if (type.startsWith("cart")) {
            if (angular && wide) {
                throw new InputException(name + " has the Type cartesian but holds angles; set its Type to spherical");
            }
            return false;
        }
        if (type.startsWith("sph")) {
            return true;
        }
        if (!type.isEmpty()) {
            throw new InputException(
                    name + " has the Type " + Phrases.quote(type) + "; store it as cartesian or spherical");
        }
        return units.isEmpty() ? wide : angular;
    }

    private static void checkAngles(String name, double[][] rows) {
        double lowest = Arrays.stream(rows).mapToDouble(row -> row[1]).min().orElseThrow();
        double highest = Arrays.stream(rows).mapToDouble(row -> row[1]).max().orElseThrow();
        double widest =
                Arrays.stream(rows).mapToDouble(row -> Math.abs(row[0])).max().orElseThrow();
        // An arc may pass over the head, but a range of 0 to 180 could as well be counted from the zenith.
        if (lowest >= 0 && highest > 90 + ROUNDING && highest <= 180 + ROUNDING) {
            throw new InputException(name + " has elevations from " + Numbers.brief(lowest) + "° to "
                    + Numbers.brief(highest) + "°, as if counted from the zenith; store them from -90° to 90°");
        }
        if (rows.length > 3 && widest > 1 && Math.max(widest, Math.max(highest, -lowest)) <= 2 * Math.PI + ROUNDING) {
            throw new InputException(name + " has all its angles within ±2π; if they are radians, set its Units to"
                    + " 'radian, radian, metre' or convert them to degrees");
        }
    }

    double[] vector(int index) {
        double[] row = row(index);
        if (!spherical) {
            return row;
        }
        Direction direction = direction(index);
        return new double[] {direction.x() * row[2], direction.y() * row[2], direction.z() * row[2]};
    }

    /** Angles give a direction even where a writer left the radius 0. */
    Direction direction(int index) {
        double[] row = row(index);
        if (spherical) {
            return Direction.of(row[0], row[1]);
        }
        if (distance(index) < SofaSources.TOUCHING) {
            throw new InputException(name + " is (0, 0, 0) at direction " + index
                    + " (counting from 0), which points nowhere; correct it");
        }
        return Direction.along(row[0], row[1], row[2]);
    }

    double distance(int index) {
        return spherical ? Math.abs(row(index)[2]) : MathArrays.safeNorm(row(index));
    }

    boolean isZero() {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
    }

    private double[] row(int index) {
        return rows[rows.length == 1 ? 0 : index];
    }
}
