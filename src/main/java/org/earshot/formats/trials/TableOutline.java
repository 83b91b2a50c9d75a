package org.earshot.formats.trials;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;

/**
 * The size and headers of a table whose purpose is not yet known.
 *
 * @param columns the first hundred headers
 * @param mayHoldTrials whether it looks more like trials, perhaps under strange headers, than like directions or
 *     parameters
 */
public record TableOutline(int rows, List<String> columns, boolean mayHoldTrials) {
    private static final int LISTED = 100;
    private static final int TRIAL_ANGLES = 4;

    public static TableOutline of(Path file) {
        TextTable table = TextTable.read(file, name -> Role.isTelling(name) || DirectionTable.isKnown(name), null);
        List<String> names = IntStream.range(0, Math.min(LISTED, table.width()))
                .mapToObj(i -> Phrases.shorten(table.name(i)))
                .toList();
        long numeric = IntStream.range(0, names.size())
                .filter(column -> IntStream.range(0, Math.min(LISTED, table.size()))
                        .anyMatch(row -> CellText.isNumber(table.cell(row, column))))
                .count();
        if (numeric == 0) {
            throw new InputException(
                    "this is neither a SOFA file nor a table with numbers; save tables as CSV or .xlsx");
        }
        boolean responses = names.stream()
                .flatMap(name -> Role.of(name).stream())
                .anyMatch(role -> role.column().endsWith("response"));
        boolean otherwise = names.stream()
                .anyMatch(name ->
                        DirectionTable.isKnown(name) || CellText.key(name).matches("(sigma|kappa|lapse).*"));
        return new TableOutline(table.size(), names, responses || (numeric >= TRIAL_ANGLES && !otherwise));
    }
}
