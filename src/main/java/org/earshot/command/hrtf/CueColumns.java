package org.earshot.command.hrtf;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.cues.CueSet;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.TableBuilder;

/** The columns that a table of cues and a table of a template share. */
final class CueColumns {
    private static final int DECIMALS = 4;

    /** @param set what the row belongs to, where a table holds several templates */
    record Row(String set, Direction direction, double[] cues) {}

    private CueColumns() {}

    static List<Row> rows(String set, Directions directions, double[][] values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Row(set, directions.get(i), values[i]))
                .toList();
    }

    static TableBuilder<Row> add(TableBuilder<Row> table, int bands) {
        table.decimal("azimuth", "°", DECIMALS, row -> row.direction().azimuth())
                .decimal("elevation", "°", DECIMALS, row -> row.direction().elevation())
                .decimal("itd", "", DECIMALS, row -> row.cues()[CueSet.ITD])
                .decimal("ild", "dB", DECIMALS, row -> row.cues()[CueSet.ILD]);
        for (int i = 0; i < 2 * bands; i++) {
            int cue = CueSet.SPECTRA + i;
            table.decimal((i < bands ? "left_" : "right_") + (i % bands + 1), "dB", DECIMALS, row -> row.cues()[cue]);
        }
        return table;
    }
}
