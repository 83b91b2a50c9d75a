package org.earshot.formats.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;

/** Counts the rows that a reader leaves out, by reason, and remembers where the first of them are. */
public final class SkippedRows {
    private static final int LOCATED = 10;

    private static final class Tally {
        private final List<String> rows = new ArrayList<>();
        private int count;
    }

    private final Map<String, Tally> reasons = new LinkedHashMap<>();

    /** @param reason completes "skipped 3 rows …" */
    public void add(int row, String reason) {
        Tally tally = reasons.computeIfAbsent(reason, unused -> new Tally());
        if (tally.count++ < LOCATED) {
            tally.rows.add(String.valueOf(row));
        }
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        reasons.forEach((reason, tally) -> warnings.add("skipped " + Phrases.counted(tally.count, "row") + " " + reason
                + " (" + (tally.count == 1 ? "row " : "rows ") + String.join(", ", tally.rows)
                + (tally.count > LOCATED ? " and " + InputLimits.count(tally.count - LOCATED) + " more)" : ")")));
        return warnings;
    }
}
