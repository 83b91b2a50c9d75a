package org.earshot.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.work.Records;
import org.junit.jupiter.api.Test;

class FitResultTest {
    private static final List<FitResult.Point> POINTS = IntStream.range(1, 100)
            .mapToObj(i -> new FitResult.Point(Parameters.of(i / 7.0, 30 + i % 3, 20), 1000.0 / i))
            .toList();

    private static final FitResult FIT = new FitResult(
            Parameters.DEFAULT, 3, ReportedLikelihood.exact(new double[] {-1}), 20, 1, POINTS, List.of(), List.of());

    @Test
    void theSurfaceIsStoredInAFifthOfTheRoomAndComesBackWhole() {
        byte[] stored = Records.encode(FIT);
        assertThat(stored.length).isLessThan(Records.encode(POINTS).length / 5);
        assertThat(Records.decode(stored, FitResult.class).surface()).isEqualTo(POINTS);
    }

    @Test
    void clientsSeeWholePoints() {
        Map<?, ?> readable = (Map<?, ?>) FitResult.readable(Records.encode(FIT));
        assertThat(readable.get("surface")).isEqualTo(Records.decode(Records.encode(POINTS), Object.class));
        assertThat(readable.get("bestKappa")).isEqualTo(20.0);
    }
}
