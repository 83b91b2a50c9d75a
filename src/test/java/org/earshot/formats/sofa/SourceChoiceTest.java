package org.earshot.formats.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.sofa.SofaSources.Source;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.junit.jupiter.api.Test;

class SourceChoiceTest {
    private final List<String> warnings = new ArrayList<>();

    private static List<Source> shells(double... distances) {
        List<Source> sources = new ArrayList<>();
        for (double distance : distances) {
            Directions.fibonacci(50).toList().forEach(direction -> sources.add(new Source(direction, distance)));
        }
        return sources;
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    @Test
    void takesTheFarthestOrTheOneAskedFor() {
        assertThat(SourceChoice.of(shells(0.3, 1.5, 0.6), null, warnings)).isEqualTo(range(50, 100));
        assertThat(SourceChoice.of(shells(0.3, 1.5, 0.6), 0.6, warnings)).isEqualTo(range(100, 150));
        assertThat(warnings).singleElement().asString().contains("0.3 m, 0.6 m and 1.5 m", "--distance");
        assertThatThrownBy(() -> SourceChoice.of(shells(0.3, 1.5), 1.0, warnings))
                .hasMessageContaining("nothing was measured at 1 m, only at 0.3 m and 1.5 m");
    }

    @Test
    void tellsCloselySpacedDistancesApart() {
        assertThat(SourceChoice.of(shells(0.98, 1, 0.96), null, warnings)).isEqualTo(range(50, 100));
        assertThat(SourceChoice.of(shells(0.98, 1, 0.96), 0.96, warnings)).isEqualTo(range(100, 150));
    }

    @Test
    void keepsARigWithOneFarLoudspeakerWhole() {
        List<Source> sources = shells(1.5);
        sources.add(new Source(Direction.of(0, 90), 2));
        assertThat(SourceChoice.of(sources, null, warnings)).hasSize(51);
        assertThat(warnings).singleElement().asString().contains("all are used");
    }

    @Test
    void keepsTheFirstOfADirectionHoweverItIsWritten() {
        List<Source> sources = List.of(
                new Source(Direction.of(0, 0), 1),
                new Source(Direction.of(10, 90), 1),
                new Source(Direction.of(360, 0), 1),
                new Source(Direction.of(200, 90), 1),
                new Source(Direction.of(0.1, 0), 1));
        assertThat(SourceChoice.of(sources, null, warnings)).containsExactly(0, 1, 4);
        assertThat(warnings).singleElement().asString().startsWith("2 measurements of a repeated direction");
    }
}
