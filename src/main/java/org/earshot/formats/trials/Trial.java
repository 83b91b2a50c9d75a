package org.earshot.formats.trials;

import org.earshot.sphere.TargetAndResponse;

/** One row of a trial table. {@link TrialTable#column} gives its other cells. */
public final class Trial {
    private final String participant;
    private final TargetAndResponse pointing;
    private final int row;
    private final int index;

    Trial(String participant, TargetAndResponse pointing, int row, int index) {
        this.participant = participant;
        this.pointing = pointing;
        this.row = row;
        this.index = index;
    }

    /** {@link TrialTable#SOLE_PARTICIPANT} in a table without that column. */
    public String participant() {
        return participant;
    }

    public TargetAndResponse pointing() {
        return pointing;
    }

    /** Its row in the file, as an editor or a spreadsheet counts. */
    public int row() {
        return row;
    }

    /** Among the table's rows of data. */
    int index() {
        return index;
    }
}
