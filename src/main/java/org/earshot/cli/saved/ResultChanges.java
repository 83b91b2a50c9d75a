package org.earshot.cli.saved;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.earshot.formats.hdf5.NetcdfValues;

/**
 * Whether a result still holds all that a recorded one held. A later Earshot may add columns, rows and variables, and
 * may reword its sentences. It may not lose or reorder rows, or change a digit or a label.
 */
public final class ResultChanges {
    /** The columns that hold sentences for people. */
    private static final Set<String> PROSE = Set.of("warnings", "note", "problem");

    private ResultChanges() {}

    /** The first thing that was lost or changed in the result file of this name. */
    public static Optional<String> first(String name, byte[] recorded, byte[] now) {
        if (Arrays.equals(recorded, now)) {
            return Optional.empty();
        }
        if (name.endsWith(".csv")) {
            return inTable(rows(recorded), rows(now));
        }
        return name.endsWith(".nc")
                ? inVariables(NetcdfValues.read(recorded), NetcdfValues.read(now))
                : Optional.of("its content has changed");
    }

    private static Optional<String> inTable(List<List<String>> recorded, List<List<String>> now) {
        Optional<String> lost = recorded.get(0).stream()
                .filter(column -> !now.get(0).contains(column))
                .findFirst();
        if (lost.isPresent()) {
            return Optional.of("the column " + lost.get() + " is gone");
        }
        List<String> columns = recorded.get(0).stream()
                .filter(column -> !PROSE.contains(column))
                .toList();
        List<List<String>> wanted = select(columns, recorded);
        List<List<String>> left = select(columns, now);
        for (int row = 0; row < wanted.size(); row++) {
            int found = left.indexOf(wanted.get(row));
            if (found < 0) {
                return Optional.of("row " + (row + 1) + describe(columns, wanted.get(row), left));
            }
            left = left.subList(found + 1, left.size());
        }
        return Optional.empty();
    }

    /** Sets a row that has no match against the one that now stands in its place. */
    private static String describe(List<String> columns, List<String> was, List<List<String>> left) {
        if (left.isEmpty()) {
            return " is gone";
        }
        List<String> is = left.get(0);
        int cell = IntStream.range(0, was.size())
                .filter(i -> !was.get(i).equals(is.get(i)))
                .findFirst()
                .orElseThrow();
        return " had " + columns.get(cell) + " '" + was.get(cell) + "', and now has '" + is.get(cell) + "'";
    }

    private static Optional<String> inVariables(Map<String, Object> recorded, Map<String, Object> now) {
        return recorded.keySet().stream()
                .filter(path -> !Objects.deepEquals(recorded.get(path), now.get(path)))
                .findFirst()
                .map(path -> "the variable " + path + (now.containsKey(path) ? " has other values" : " is gone"));
    }

    /** The rows below the header, with only these columns. */
    private static List<List<String>> select(List<String> columns, List<List<String>> table) {
        List<Integer> places = columns.stream().map(table.get(0)::indexOf).toList();
        return table.stream()
                .skip(1)
                .map(row -> places.stream().map(row::get).toList())
                .toList();
    }

    /** With the header first, which is empty for a table without columns. */
    private static List<List<String>> rows(byte[] csv) {
        List<List<String>> rows =
                CsvReader.builder().skipEmptyLines(false).ofCsvRecord(new String(csv, StandardCharsets.UTF_8)).stream()
                        .map(CsvRecord::getFields)
                        .toList();
        return rows.isEmpty() ? List.of(List.of()) : rows;
    }
}
