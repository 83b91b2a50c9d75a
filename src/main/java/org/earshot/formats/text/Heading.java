package org.earshot.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The top of a table: which of its first rows is the header, past any titles, and with a row of groups above it or of
 * units below it folded in.
 *
 * @param row the header as the file has it, or no cells where the file has none
 * @param firstData the index, among the first rows, at which the data start
 */
public record Heading(List<String> names, RawRow row, int firstData) {
    /** Rows with text that are searched for the header. */
    public static final int SEARCHED_ROWS = 100;

    private static final Pattern UNIT = Pattern.compile(
            "[(\\[]?(in )?(°|º|deg\\.?|degrees?|grad|rad|radians?|db|k?hz|%|m?s|[cm]?m)[)\\]]?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern RULE = Pattern.compile("[-_=: ]*");
    private static final int LONGEST_NAME = 200;

    static int mostKnown(List<RawRow> rows, Predicate<String> known) {
        return IntStream.range(0, rows.size())
                .map(i -> count(names(rows, i, known), known))
                .max()
                .orElse(0);
    }

    /** How much like the wanted table these rows are. Four angles make trials; a fifth known header adds nothing. */
    static int likeness(List<RawRow> rows, Predicate<String> known) {
        return Math.min(4, mostKnown(rows, known));
    }

    static Heading of(List<RawRow> rows, Predicate<String> known) {
        int header = find(rows, known);
        if (header < 0) {
            return new Heading(List.of(), new RawRow(0, List.of(), false), firstFull(rows));
        }
        List<String> names = new ArrayList<>(names(rows, header, known));
        int next = header + 1;
        while (next < rows.size() && isUnits(rows.get(next))) {
            for (int i = 0; i < names.size(); i++) {
                String unit = rows.get(next).cell(i);
                names.set(
                        i,
                        UNIT.matcher(unit).matches()
                                ? names.get(i) + " (" + unit.replaceAll("[()\\[\\]]", "") + ")"
                                : names.get(i));
            }
            next++;
        }
        return new Heading(names, rows.get(header), next);
    }

    /** The row with the most known names, or else the wide row of text that the numbers follow; −1 for none. */
    private static int find(List<RawRow> rows, Predicate<String> known) {
        int data = firstFull(rows);
        int width = data < rows.size() ? rows.get(data).width() : 0;
        int best = -1;
        int most = 0;
        // A row of metadata can look like data, so a header with several known names may come after it.
        for (int i = 0; i < rows.size(); i++) {
            int count = count(names(rows, i, known), known);
            boolean credible = count > 1 || (i < data && rows.get(i).width() >= width - 1);
            if (credible && (count > most || (count == most && i < data))) {
                best = i;
                most = count;
            }
        }
        if (most > 0) {
            return best;
        }
        for (int i = data - 1; i >= 0; i--) {
            if (!isUnits(rows.get(i)) && rows.get(i).width() >= Math.max(2, width - 1)) {
                return i;
            }
        }
        return data < rows.size() && isNumbering(rows.get(data)) ? data : -1;
    }

    /** The first row with about as many numbers as the rows of data have; the count of rows if none has any. */
    private static int firstFull(List<RawRow> rows) {
        int[] numbers = rows.stream()
                .mapToInt(row -> row.looksLikeComment() ? 0 : row.numbers())
                .toArray();
        int[] sorted = IntStream.of(numbers).filter(n -> n > 0).sorted().toArray();
        return IntStream.range(0, numbers.length)
                .filter(i -> numbers[i] > 0 && 2 * numbers[i] >= sorted[sorted.length / 2])
                .findFirst()
                .orElse(rows.size());
    }

    /** What pandas writes above columns that have no names: 0, 1, 2 and so on. */
    private static boolean isNumbering(RawRow row) {
        int first = row.cell(0).isEmpty() ? 1 : 0;
        return row.width() - first >= 4
                && IntStream.range(first, row.width()).allMatch(i -> row.cell(i).equals(String.valueOf(i - first)));
    }

    private static boolean isUnits(RawRow row) {
        return row.numbers() == 0
                && (row.cells().stream().anyMatch(cell -> UNIT.matcher(cell).matches())
                        || row.cells().stream()
                                .allMatch(cell -> RULE.matcher(cell).matches()));
    }

    /** A row's cells, joined to the groups above them ("Target" over "azimuth") where that makes more of them known. */
    private static List<String> names(List<RawRow> rows, int index, Predicate<String> known) {
        List<String> own = rows.get(index).cells().subList(0, rows.get(index).width());
        if (index == 0 || rows.get(index).numbers() > 0 || rows.get(index - 1).numbers() > 0) {
            return own;
        }
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int i = 0; i < own.size(); i++) {
            String above = rows.get(index - 1).cell(i);
            group = above.isEmpty() ? group : above;
            String both = (group + " " + own.get(i)).strip();
            joined.add(own.get(i).isEmpty() ? above : isKnown(both, known) ? both : own.get(i));
        }
        boolean better = count(joined, known)
                > Math.max(count(own, known), count(rows.get(index - 1).cells(), known));
        return better ? joined : own;
    }

    private static int count(List<String> names, Predicate<String> known) {
        return (int)
                names.stream().filter(name -> isKnown(name, known)).distinct().count();
    }

    private static boolean isKnown(String name, Predicate<String> known) {
        return !name.isEmpty() && name.length() <= LONGEST_NAME && !CellText.isNumber(name) && known.test(name);
    }
}
