package org.earshot.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.runtime.Settings;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
    private final Stages stages = new Stages(Heads.path(1), Heads.file(1));

    @Test
    void bothLikelihoodsThatItTimesAreTheSameNumber() {
        assertThat(stages.likelihood().nll()).isCloseTo(stages.directLikelihood(), within(0.05));
    }

    @Test
    void everyStageGetsARowAndEachYardstickIsOneOfThem() {
        List<String> announced = new ArrayList<>();
        Table table = new Benchmark(stages, 0, announced::add).run(Settings.load(), 1);
        List<String> names = table.column("stage").texts();
        assertThat(names)
                .containsExactlyInAnyOrderElementsOf(announced)
                .contains("read", "template SHMAX", "projection", "argmax", "likelihood", "fit on 1 thread");
        assertThat(table.column("versus").texts())
                .filteredOn(name -> !name.isEmpty())
                .containsExactly(
                        "bare multiply-add",
                        "bare load-add-max",
                        "direct transcription",
                        "fit on 1 thread",
                        "fit on 1 thread");
        assertThat(Arrays.stream(table.column("milliseconds").numbers())).allMatch(Double::isFinite);
    }
}
