package org.earshot.table;

import java.util.List;
import org.earshot.problem.Numbers;

/**
 * A named, typed column and its cells. Text is in {@code texts}; every other type is in {@code numbers}, where NaN is
 * an empty cell.
 *
 * @param unit for axes and headings, or empty
 * @param digits decimals of a {@link Type#DECIMAL}, significant digits of a {@link Type#SIGNIFICANT}
 */
public record Column(String name, Type type, String unit, int digits, double[] numbers, List<String> texts) {
    public enum Type {
        TEXT,
        BOOLEAN,
        INTEGER,
        DECIMAL,
        SIGNIFICANT
    }

    public int size() {
        return type == Type.TEXT ? texts.size() : numbers.length;
    }

    /** The cell as every output format spells it; empty where there is no value. */
    public String cell(int row) {
        if (type != Type.TEXT && !Double.isFinite(numbers[row])) {
            return "";
        }
        return switch (type) {
            case TEXT -> texts.get(row);
            case BOOLEAN -> String.valueOf(numbers[row] != 0);
            case INTEGER -> String.valueOf((long) numbers[row]);
            case DECIMAL -> Numbers.fixed(numbers[row], digits);
            case SIGNIFICANT -> Numbers.significant(numbers[row], digits);
        };
    }
}
