package org.earshot.formats.trials;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.earshot.sphere.Direction;

/** Where a table's x, y and z axes point, as the listener sees them. */
public record VectorAxes(Direction x, Direction y, Direction z) {
    private static final Map<String, Direction> WORDS = Map.of(
            "front",
            new Direction(1, 0, 0),
            "back",
            new Direction(-1, 0, 0),
            "left",
            new Direction(0, 1, 0),
            "right",
            new Direction(0, -1, 0),
            "up",
            new Direction(0, 0, 1),
            "down",
            new Direction(0, 0, -1));

    static final VectorAxes USUAL = parse("front,left,up").orElseThrow();

    /** From three words, such as "right,up,front"; empty unless they name three different axes. */
    public static Optional<VectorAxes> parse(String text) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("[,\\s]+", -1));
        if (words.size() != 3 || !WORDS.keySet().containsAll(words)) {
            return Optional.empty();
        }
        List<Direction> axes = words.stream()
                .map(word -> Objects.requireNonNull(WORDS.get(word)))
                .toList();
        return Optional.of(new VectorAxes(axes.get(0), axes.get(1), axes.get(2)))
                .filter(found -> found.x.dot(found.y) == 0 && found.y.dot(found.z) == 0 && found.z.dot(found.x) == 0);
    }

    Direction along(double[] vector) {
        return Direction.along(
                vector[0] * x.x() + vector[1] * y.x() + vector[2] * z.x(),
                vector[0] * x.y() + vector[1] * y.y() + vector[2] * z.y(),
                vector[0] * x.z() + vector[1] * y.z() + vector[2] * z.z());
    }
}
