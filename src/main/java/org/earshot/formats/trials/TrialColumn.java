package org.earshot.formats.trials;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;

/** A column of a trial table as text, by which trials are chosen and grouped. One thread at a time may use it. */
public final class TrialColumn {
    private final TextTable table;
    private final int column;
    private final UnaryOperator<String> key;
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> byCell = new HashMap<>();

    /** @param key gives cells that mean the same the same text */
    TrialColumn(TextTable table, int column, UnaryOperator<String> key) {
        this.table = table;
        this.column = column;
        this.key = key;
    }

    /** As the file's header has it. */
    public String name() {
        return table.name(column);
    }

    /** The trial's cell. Of several spellings of one angle, such as 315 and -45, it is the first that was asked for. */
    public String of(Trial trial) {
        return byCell.computeIfAbsent(raw(trial), cell -> byKey.computeIfAbsent(key.apply(cell), unused -> cell));
    }

    /** The cell as it stands; unlike {@link #of}, this remembers nothing. */
    public String raw(Trial trial) {
        return table.cell(trial.index(), column);
    }

    /** Whether a cell means what a user typed. */
    public boolean matches(String cell, String typed) {
        return key.apply(cell).equals(key.apply(CellText.clean(typed)));
    }
}
