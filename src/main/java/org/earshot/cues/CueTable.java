package org.earshot.cues;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Signature;
import org.earshot.formats.text.CellText;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.formats.trials.NamedRows;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/**
 * Reads a table of cues, which stands in for an HRTF: a direction, {@code itd}, {@code ild}, {@code left_1} to
 * {@code left_n} and {@code right_1} to {@code right_n} in each row. The values are used as they are.
 */
public final class CueTable {
    private static final int MOST_BANDS = 1000;
    /** The sampler works in single precision. */
    private static final double LARGEST = 10_000;
    /** A head's ITD cue reaches about 11. In seconds or milliseconds it stays below 1, and in µs it passes 600. */
    private static final double LEAST_ITD = 1.5;

    private static final double MOST_ITD = 100;
    private static final Pattern BAND = Pattern.compile("(left|right)0*(\\d{1,6})");

    private CueTable() {}

    /** Whether a table that can be read has the columns of cues, in whole or in part. */
    public static boolean isOne(List<String> headers) {
        List<String> keys = headers.stream().map(CellText::bareKey).toList();
        return keys.stream().anyMatch(BAND.asMatchPredicate()) && (keys.contains("itd") || keys.contains("ild"));
    }

    /** @throws InputException whose message leaves the file's name to the caller */
    public static CueSet read(Path file) {
        DirectionTable table = open(file);
        NamedRows rows = table.rows();
        int[] columns = columns(rows.keys());
        Directions directions = table.directions();
        refuseRepeats(directions, rows);
        InputLimits.checkMemory(2L * rows.size() * columns.length * Double.BYTES);
        double[][] values = IntStream.range(0, rows.size())
                .mapToObj(row -> rows.numbers(row, columns, LARGEST))
                .toArray(double[][]::new);
        double[] numbers = IntStream.rangeClosed(1, (columns.length - CueSet.SPECTRA) / 2)
                .asDoubleStream()
                .toArray();
        return new CueSet(directions, values, numbers, warnings(values));
    }

    /** Refuses the settings that need impulse responses. */
    static CueSet read(Path file, CueSettings settings) {
        CueSet cues = read(file);
        CueSettings usual = CueSettings.DEFAULT;
        boolean range = settings.lowHz() != usual.lowHz() || settings.highHz() != usual.highHz();
        if (range || settings.dtf() || settings.sourceHash() != null) {
            throw new InputException((range ? "--band-range" : settings.dtf() ? "--dtf" : "--source")
                    + " needs impulse responses, and this is a table of cues; leave it out here, and apply it when you make the table"
                    + (settings.sourceHash() != null ? ", which --stimulus can then play" : ""));
        }
        return cues;
    }

    private static DirectionTable open(Path file) {
        String matlab = Signature.of(file) == Signature.MATLAB ? ". Save impulse responses with SOFAsave" : "";
        DirectionTable table;
        try {
            table = DirectionTable.open(file);
        } catch (InputException e) {
            throw new InputException(
                    "this is not a SOFA file, and as a table of cues it cannot be read: " + e.getMessage());
        }
        if (!isOne(table.rows().keys())) {
            throw new InputException(
                    "this is not a SOFA file, nor a table of cues: that needs the columns azimuth, elevation, itd, ild, left_1 and so on, and right_1 and so on, and "
                            + table.rows().describeColumns() + matlab);
        }
        return table;
    }

    /** Where each cue stands, in the order of a cue vector. */
    private static int[] columns(List<String> headers) {
        List<String> keys = headers.stream()
                .map(key -> BAND.matcher(key).matches() ? BAND.matcher(key).replaceFirst("$1_$2") : key)
                .toList();
        // Python counts from 0.
        int first = keys.contains("left_0") || keys.contains("right_0") ? 0 : 1;
        long bands = Stream.of("left_", "right_")
                .mapToLong(ear -> keys.stream()
                        .filter(key -> key.startsWith(ear))
                        .distinct()
                        .count())
                .max()
                .orElseThrow();
        if (bands > MOST_BANDS) {
            throw new InputException("it has " + InputLimits.count(bands) + " bands an ear, and the limit is "
                    + InputLimits.count(MOST_BANDS) + "; merge some");
        }
        List<String> wanted = new ArrayList<>(List.of("itd", "ild"));
        Stream.of("left_", "right_")
                .forEach(ear -> IntStream.range(0, (int) bands).forEach(band -> wanted.add(ear + (first + band))));
        for (String key : wanted) {
            if (!keys.contains(key)) {
                throw new InputException("there is no column " + key + "; "
                        + (key.contains("_")
                                ? "give both ears the same number of bands, numbered from 1 without gaps"
                                : "fill it with zeros if your model has no such cue"));
            } else if (keys.indexOf(key) != keys.lastIndexOf(key)) {
                throw new InputException("the column " + key + " is there twice; rename or remove one");
            }
        }
        return wanted.stream().mapToInt(keys::indexOf).toArray();
    }

    private static void refuseRepeats(Directions directions, NamedRows rows) {
        Map<Direction, Integer> first = new HashMap<>();
        for (int row = 0; row < directions.size(); row++) {
            Integer earlier = first.putIfAbsent(directions.get(row), row);
            if (earlier != null) {
                throw new InputException("the rows " + rows.rowNumber(earlier) + " and " + rows.rowNumber(row)
                        + " have the same direction; give each direction one row, and each listener a file");
            }
        }
        if (directions.size() < 2) {
            throw new InputException("it has a single direction; give a row for each direction that a sound can have");
        }
    }

    private static List<String> warnings(double[][] values) {
        double largest = Arrays.stream(values)
                .mapToDouble(row -> Math.abs(row[CueSet.ITD]))
                .max()
                .orElseThrow();
        return largest == 0 || (largest >= LEAST_ITD && largest <= MOST_ITD)
                ? List.of()
                : List.of(
                        "its itd reaches " + Numbers.significant(largest, 3)
                                + ", where a head has about 11 on the scale of earshot cues. It is used as it is, so give --sigma-itd in the unit of that column");
    }
}
