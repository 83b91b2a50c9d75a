package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.model.metrics.Metric;
import org.earshot.option.FileKind;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.table.Table;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Another head and table, in forms that failed for real labs, as a command and an upload see them. */
class MoreLabFilesTest {
    private static Path input(String name) {
        return SharedData.path("inputs/more/" + name);
    }

    @Test
    void conjugateSpectraGiveTheCleanCues() {
        Table clean = Call.of("cues").files("hrtf", input("clean.sofa")).table();
        Outcome other = Call.of("cues")
                .files("hrtf", input("warn-conjugate-spectra.sofa"))
                .run();
        // The spectra have another time origin, which moves the responses' ringing tails and can tip a lag by a sample.
        for (int row = 0; row < clean.rows(); row++) {
            assertThat(other.main().number(row, "itd")).isCloseTo(clean.number(row, "itd"), within(0.26));
            for (String column : List.of("ild", "left_1", "right_14", "left_28")) {
                assertThat(other.main().number(row, column)).isCloseTo(clean.number(row, column), within(0.25));
            }
        }
        assertThat(other.warnings())
                .noneMatch(w -> w.contains("Data.Delay"))
                .first()
                .asString()
                .contains("opposite sign of phase");
        assertThat(Inspection.of(input("warn-conjugate-spectra.sofa")).warnings())
                .first()
                .asString()
                .contains("Mesh2HRTF");
    }

    @Test
    void twoRingsGiveTheSizeOfTheirGap() {
        Call summary = Call.of("template").with("summary", true).with("interpolation", "barycentric");
        Outcome rings = summary.files("hrtf", input("warn-two-rings.sofa")).run();
        assertThat(rings.main().number(0, "largest_gap")).isBetween(43.0, 46.0);
        assertThat(rings.warnings()).anyMatch(w -> w.matches(".*not measured.* is 4[45]° from the nearest.*"));
        assertThat(Inspection.of(input("warn-two-rings.sofa")).warnings())
                .singleElement()
                .asString()
                .contains("not measured");
        assertThat(summary.files("hrtf", input("clean.sofa")).run().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "either-dimension-scales.sofa, datatype version 4",
        "either-newest-layout.sofa, layout version 5",
        "refuse-json.json, it is JSON"
    })
    void aSoundFileIsRefusedForWhatItIs(String name, String cause) {
        Call call = name.endsWith(".sofa")
                ? Call.of("cues").files("hrtf", input(name))
                : Call.of("metrics").files("trials", input(name));
        assertThatThrownBy(call::run).hasMessageContainingAll(name, cause).hasMessageNotContaining("damaged");
        assertThatThrownBy(() -> Inspection.of(input(name))).hasMessageContaining(cause);
    }

    private static Call metrics(String name) {
        return Call.of("metrics").files("trials", input(name));
    }

    private static void assertCleanMetrics(Call call) {
        Table clean = metrics("clean.csv").table();
        Table other = call.table();
        for (Metric metric : Metric.values()) {
            assertThat(other.number(0, metric.column())).isCloseTo(clean.number(0, metric.column()), within(1e-3));
        }
        assertThat(call.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"same-cartesian.csv", "same-true-pred.csv"})
    void theSameTrials(String name) {
        assertCleanMetrics(metrics(name));
        assertThat(Inspection.of(input(name)).kind()).isEqualTo(FileKind.TRIALS);
        assertThat(Inspection.of(input(name)).warnings()).isEmpty();
    }

    @Test
    void trainingRowsArePointedOutWithTheFilterThatDropsThem() {
        String warning = "20 trials that the column 'Repetition' marks";
        assertThat(metrics("warn-training-rows.csv").warnings())
                .singleElement()
                .asString()
                .contains(warning, "--where 'Repetition!=-1'");
        assertThat(Inspection.of(input("warn-training-rows.csv")).warnings())
                .singleElement()
                .asString()
                .contains(warning);
        assertCleanMetrics(metrics("warn-training-rows.csv").with("where", "Repetition!=-1"));
    }

    @Test
    void azimuthsAloneLieOnTheHorizon() {
        TrialTable table = TrialTable.read(input("azimuth-only.csv"), TrialFormat.USUAL);
        assertThat(table.trials().get(0).pointing())
                .isEqualTo(new TargetAndResponse(Direction.of(120, 0), Direction.of(123.9, 0)));
        assertThat(Inspection.of(input("azimuth-only.csv")).warnings())
                .singleElement()
                .asString()
                .contains("on the horizon");
    }
}
