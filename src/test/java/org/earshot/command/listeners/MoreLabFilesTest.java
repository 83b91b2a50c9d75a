package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.table.Table;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
