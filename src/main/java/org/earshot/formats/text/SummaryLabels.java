package org.earshot.formats.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;

/** Tells the rows that a spreadsheet has under its data, such as "Total" or "SD", from data with such a label. */
final class SummaryLabels {
    private static final Pattern SUMMARY = Pattern.compile(
            "((grand |sub)?total|sum(me)?|mean|average|avg|median|mittelwert|moyenne|s\\.?[de]\\.?|sem|std\\.?( ?dev)?"
                    + "|stdev|standard (deviation|error)|var(iance)?|min(imum)?|max(imum)?|count):?",
            Pattern.CASE_INSENSITIVE);
    /** Spares most rows of a large table the pattern. */
    private static final String INITIALS = "gtsmavc";

    /** A label that marks a condition or a person has runs of rows, or at least one row in this many. */
    private static final int RARE = 10;

    private static final class Use {
        final int firstRow;
        int lastRow;
        int rows;
        boolean inRuns;

        Use(int firstRow) {
            this.firstRow = firstRow;
        }
    }

    private final Map<String, Use> inData = new LinkedHashMap<>();

    static String of(RawRow row) {
        return row.cell(0).isEmpty() ? row.cell(1) : row.cell(0);
    }

    boolean mayBeSummary(RawRow row) {
        return isSummaryWord(of(row)) && !inData.containsKey(of(row));
    }

    void takeAsData(RawRow row) {
        if (isSummaryWord(of(row))) {
            Use use = inData.computeIfAbsent(of(row), label -> new Use(row.number()));
            use.inRuns |= use.rows > 0 && row.number() == use.lastRow + 1;
            use.lastRow = row.number();
            use.rows++;
        }
    }

    /** For labels that are in the data but look like subtotals. */
    List<String> warnings(int dataRows) {
        return inData.entrySet().stream()
                .filter(entry -> !entry.getValue().inRuns && (long) RARE * entry.getValue().rows <= dataRows)
                .map(entry ->
                        Phrases.counted(entry.getValue().rows, "row") + " labelled " + Phrases.quote(entry.getKey())
                                + " counted as data, first row " + entry.getValue().firstRow
                                + "; delete such rows if they sum up others")
                .toList();
    }

    private static boolean isSummaryWord(String label) {
        return !label.isEmpty()
                && INITIALS.indexOf(Character.toLowerCase(label.charAt(0))) >= 0
                && SUMMARY.matcher(label).matches();
    }
}
