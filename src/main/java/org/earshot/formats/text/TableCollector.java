package org.earshot.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.earshot.formats.InputLimits;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Takes a file's rows one by one, and keeps those that are data under the header that it finds among the first. */
final class TableCollector {
    private static final Pattern COUNTER = Pattern.compile("(trial|index|row|n|no|nr|id)(no|nr|number|id|index)?");

    private final Predicate<String> knownHeader;
    private final boolean commas;
    /** In a sheet a cell keeps its column whatever the others hold; in text, a cell too few or many shifts the rest. */
    private final boolean sheet;

    private final List<RawRow> first = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final PackedRows rows = new PackedRows();
    private final SkippedRows skipped = new SkippedRows();
    /** Rows that are summaries if the table ends with them. */
    private final List<RawRow> waiting = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();
    private final SummaryLabels labels = new SummaryLabels();
    private @Nullable Heading heading;
    private int fewestCells;
    private boolean commentsAreData;
    private long firstBytes;

    TableCollector(Predicate<String> knownHeader, boolean commas) {
        this(knownHeader, commas, false);
    }

    private TableCollector(Predicate<String> knownHeader, boolean commas, boolean sheet) {
        this.knownHeader = knownHeader;
        this.commas = commas;
        this.sheet = sheet;
    }

    static TableCollector forSheet(Predicate<String> knownHeader) {
        return new TableCollector(knownHeader, false, true);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void add(RawRow row) {
        if (heading != null) {
            keep(row, heading);
            return;
        }
        first.add(row);
        firstBytes +=
                row.cells().stream().mapToLong(cell -> 64 + 2L * cell.length()).sum();
        InputLimits.checkMemory(firstBytes);
        if (first.size() == Heading.SEARCHED_ROWS) {
            start();
        }
    }

    TextTable finish(boolean guessedEncoding) {
        if (first.isEmpty()) {
            throw new InputException("the file is empty; export the table again");
        }
        Heading found = heading == null ? start() : heading;
        waiting.forEach(row -> skipped.add(row.number(), "of totals or means"));
        rows.seal();
        warnings.addAll(skipped.warnings());
        warnings.addAll(labels.warnings(rows.size()));
        return new TextTable(names, !found.names().isEmpty(), rows, warnings, guessedEncoding);
    }

    private Heading start() {
        Heading found = Heading.of(first, knownHeader);
        List<RawRow> data = first.subList(found.firstData(), first.size());
        List<RawRow> numeric = data.stream().filter(row -> row.numbers() > 0).toList();
        commentsAreData = !numeric.isEmpty() && numeric.stream().allMatch(RawRow::looksLikeComment);
        List<RawRow> typical = numeric.stream()
                .filter(row -> commentsAreData || !row.looksLikeComment())
                .toList();
        int[] counts =
                typical.stream().mapToInt(row -> row.cells().size()).sorted().toArray();
        int usual = counts.length == 0 ? 0 : counts[counts.length / 2];
        names.addAll(found.names());
        if (names.isEmpty()) {
            int[] widths = typical.stream().mapToInt(RawRow::width).sorted().toArray();
            for (int i = 0; widths.length > 0 && i < widths[sheet ? widths.length - 1 : widths.length / 2]; i++) {
                names.add("");
            }
        } else if (!sheet) {
            align(found.row(), typical, usual);
        }
        fewestCells = sheet ? 0 : Math.min(usual, names.size());
        heading = found;
        data.forEach(row -> keep(row, found));
        return found;
    }

    /** Some writers' headers are a cell longer or shorter than their rows. */
    private void align(RawRow header, List<RawRow> data, int usual) {
        if (header.looksLikeComment() && names.get(0).length() == 1 && usual == names.size() - 1) {
            // NumPy's "# azimuth elevation".
            names.remove(0);
        } else if (usual == header.cells().size() + 1 && hasRowNames(header, data)) {
            names.add(0, "");
        }
        // Unnamed columns at the end, which the header line marks by its separators.
        while (names.size() < header.cells().size() && data.stream().anyMatch(row -> row.width() > names.size())) {
            names.add("");
        }
        if (header.looksLikeComment() && names.get(0).matches("[#%].+")) {
            names.set(0, names.get(0).substring(1).strip());
        }
    }

    /** R's write.table gives each row a name, and the header no cell for it. */
    private static boolean hasRowNames(RawRow header, List<RawRow> data) {
        boolean counted = !COUNTER.matcher(CellText.key(header.cell(0))).matches()
                && data.stream().allMatch(row -> row.cell(0).matches("\\d+"));
        return (counted || data.stream().allMatch(RawRow::quoted))
                && data.stream().map(row -> row.cell(0)).distinct().count() == data.size()
                && data.stream().anyMatch(row -> row.width() > header.cells().size());
    }

    private void keep(RawRow row, Heading found) {
        if (row.cells().equals(found.row().cells())) {
            // The header again, where files were joined.
            return;
        }
        if (row.looksLikeComment() && !commentsAreData) {
            if (row.numbers() > 0 && row.width() >= Math.min(fewestCells, 3)) {
                skipped.add(row.number(), "starting with " + row.cell(0).charAt(0));
            }
        } else if (labels.mayBeSummary(row)
                && waiting.stream().noneMatch(other -> SummaryLabels.of(other).equals(SummaryLabels.of(row)))) {
            waiting.add(row);
        } else {
            // What data follow, or what comes twice, is no summary: "median" may well be a condition.
            waiting.forEach(held -> store(held, found));
            waiting.clear();
            store(row, found);
        }
    }

    private void store(RawRow row, Heading found) {
        if (!sheet && row.width() > names.size()) {
            throw new InputException("row " + row.number() + " has " + row.width() + " cells, and the "
                    + (found.names().isEmpty() ? "other rows " : "header ") + names.size() + "; "
                    + (commas ? "if its numbers have decimal commas, save it with semicolons, or else " : "")
                    + "put text that holds the separator in quotes, and give every column a name");
        } else if (row.cells().size() < fewestCells) {
            skipped.add(row.number(), "with too few cells");
        } else if (rows.size() == InputLimits.ROWS) {
            throw new InputException("it has more than " + InputLimits.count(InputLimits.ROWS)
                    + " rows, which is the limit; split it, by participant for example");
        } else {
            labels.takeAsData(row);
            rows.add(row, names.size());
        }
    }
}
