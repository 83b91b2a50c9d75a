package org.earshot.command.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.trials.NamedRows;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How much a listener trusts each band, from the lowest up.
 *
 * @param left empty for all 1
 * @param right null where it is the same as the left
 */
public record BandWeights(List<Double> left, @Nullable List<Double> right) {
    static final BandWeights NONE = new BandWeights(List.of(), null);

    private static final String BOTH_EARS = "weight";
    private static final List<String> LEFT = List.of("left", "left_weight", "weight_left");
    private static final List<String> RIGHT = List.of("right", "right_weight", "weight_right");
    private static final double MOST = 10;

    static BandWeights read(Path file) {
        NamedRows rows = NamedRows.read(
                file,
                Stream.of(List.of(BOTH_EARS), LEFT, RIGHT).flatMap(List::stream).toArray(String[]::new));
        if (!rows.warnings().isEmpty()) {
            throw new InputException("it would have " + rows.warnings().get(0) + "; complete or remove such rows");
        }
        if (rows.has(BOTH_EARS)) {
            return new BandWeights(column(rows, List.of(BOTH_EARS)), null);
        }
        List<Double> left = column(rows, LEFT);
        List<Double> right = column(rows, RIGHT);
        return new BandWeights(left, right.equals(left) ? null : right);
    }

    private static List<Double> column(NamedRows rows, List<String> spellings) {
        String name = spellings.stream()
                .filter(rows::has)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "it needs a column weight, or the two columns left and right; " + rows.describeColumns()));
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.number(row, name, 0, MOST))
                .toList();
    }

    public boolean isEmpty() {
        return left.isEmpty();
    }
}
