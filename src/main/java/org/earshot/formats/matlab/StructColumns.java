package org.earshot.formats.matlab;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.earshot.formats.InputLimits;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Opaque;

/**
 * Lays the fields of one struct side by side, as the columns of a table. It has as many rows as most fields have
 * values. A matrix gives a column for each of its own, numbered as {@code writetable} does.
 */
final class StructColumns {
    /** Other single numbers beside the columns are settings, which must not pass for a column of equal angles. */
    private static final Pattern PERSON = Pattern.compile("(?i)(participant|subj|listener).*");

    private static final Pattern TIME = Pattern.compile("datetime|duration|calendarDuration|function_handle");

    private static final int MOST_VOTES = 4;

    private final Map<String, CellGrid> grids = new LinkedHashMap<>();
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    private final Map<String, Integer> misfits = new LinkedHashMap<>();
    private final Map<String, String> unread = new LinkedHashMap<>();
    private final int rows;

    /** @param oneOfMany whether it is an element of an array of structs, which may hold a single trial */
    StructColumns(Map<String, Array> fields, boolean oneOfMany) {
        // Two tables in one struct, such as "before" and "after", are not the halves of one.
        boolean severalTables =
                fields.values().stream().filter(StructColumns::isTable).count() > 1;
        fields.entrySet().stream()
                .filter(field -> !(severalTables && isTable(field.getValue())))
                .sorted(Comparator.comparing(field -> !isTable(field.getValue())))
                .forEach(field -> collect(field.getKey(), field.getValue()));
        boolean oneTrial = oneOfMany && grids.values().stream().allMatch(grid -> grid.size() <= CellGrid.POINT);
        rows = oneTrial ? 1 : commonestLength();
        grids.forEach((name, grid) -> {
            if (oneTrial) {
                addColumns(name, new CellGrid(1, Math.max(1, grid.size()), grid::at));
            } else if (grid.rows() == rows || grid.columns() == rows) {
                addColumns(name, grid.rows() == rows ? grid : grid.transposed());
            } else if (grid.size() > CellGrid.POINT) {
                misfits.put(name, length(grid));
            }
        });
        boolean namesPeople = columns.keySet().stream().anyMatch(PERSON.asMatchPredicate());
        grids.forEach((name, grid) -> {
            if (rows > 1
                    && grid.size() == 1
                    && (oneOfMany || (!namesPeople && PERSON.matcher(name).matches()))) {
                columns.put(name, row -> grid.at(0));
            }
        });
    }

    /** Whether a value has more parts than a point has coordinates. */
    private static boolean isTable(Array value) {
        List<Map<String, Array>> elements = Fields.of(value);
        return elements.isEmpty()
                ? Math.min(value.getNumRows(), value.getNumCols()) > CellGrid.POINT
                : elements.get(0).size() > CellGrid.POINT;
    }

    private void collect(String name, Array value) {
        List<Map<String, Array>> elements = Fields.of(value);
        if (elements.size() == 1) {
            String prefix = isTable(value) ? "" : name + ".";
            elements.get(0).forEach((field, part) -> collect(prefix + field, part));
            return;
        }
        Optional<CellGrid> grid = CellGrid.of(value);
        grid.ifPresent(found -> grids.put(grids.containsKey(name) ? name + "." : name, found));
        if (grid.isEmpty()
                && value instanceof Opaque object
                && !TIME.matcher(object.getClassName()).matches()) {
            unread.put(name, object.getClassName());
        }
    }

    /** Points may stand in rows or in columns. */
    private static int length(CellGrid grid) {
        return grid.rows() <= CellGrid.POINT && (grid.rows() == 1 || grid.columns() > CellGrid.POINT)
                ? grid.columns()
                : grid.rows();
    }

    /** A matrix counts as several fields, but as so few that stored sounds do not outvote the trials. */
    private int commonestLength() {
        Map<Integer, Integer> votes = new TreeMap<>();
        grids.values().stream()
                .filter(grid -> grid.size() > 1)
                .forEach(grid ->
                        votes.merge(length(grid), Math.min(MOST_VOTES, grid.size() / length(grid)), Integer::sum));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private void addColumns(String name, CellGrid grid) {
        for (int i = 0; i < Math.min(grid.columns(), InputLimits.COLUMNS + 1); i++) {
            int column = i;
            columns.put(grid.columns() == 1 ? name : name + "_" + (column + 1), row -> grid.at(row, column));
        }
    }

    int rows() {
        return rows;
    }

    Set<String> names() {
        return columns.keySet();
    }

    List<String> row(int row, List<String> names) {
        return names.stream()
                .map(name -> columns.containsKey(name) ? columns.get(name).apply(row) : "")
                .toList();
    }

    /** The fields of another length, with that length. */
    Map<String, Integer> misfits() {
        return misfits;
    }

    /** The fields that are objects of a class that is not read, with that class. */
    Map<String, String> unread() {
        return unread;
    }
}
