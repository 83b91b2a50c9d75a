package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.earshot.command.hrtf.CuesCommand;
import org.earshot.command.metrics.MetricsCommand;
import org.earshot.command.metrics.MetricsCommandTest;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.model.metrics.Metric;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.problem.InputException;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One head and one listener's trials, in the forms that labs save them, as a command and an upload see them. */
class LabFilesTest {
    private static Path input(String name) {
        return SharedData.path("inputs/" + (name.endsWith(".sofa") ? "hrtf/" : "trials/") + name);
    }

    private static void assertWarns(List<String> warnings, String expected) {
        if (expected == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "same-cartesian.sofa,",
        "same-few-attributes.sofa,",
        "same-float32-compressed.sofa,",
        "same-frequency-domain.sofa,",
        "same-plain-hdf5.sofa,",
        "warn-repeated-pole.sofa, 3 measurements of a repeated direction",
        "warn-two-distances.sofa, --distance"
    })
    void theSameHead(String name, String warning) {
        Hrtf clean = SofaReader.read(input("clean.sofa"), null);
        Hrtf other = SofaReader.read(input(name), null);
        assertThat(other.size()).isEqualTo(clean.size());
        assertThat(other.sampleRate()).isEqualTo(clean.sampleRate());
        for (int i = 0; i < clean.size(); i++) {
            assertThat(other.directions().get(i).angleTo(clean.directions().get(i)))
                    .isLessThan(1e-6);
            assertThat(other.left(i)).containsExactly(clean.left(i), within(1e-6));
            assertThat(other.right(i)).containsExactly(clean.right(i), within(1e-6));
        }
        Inspection upload = Inspection.of(input(name));
        assertThat(upload.summary()).containsEntry("directions", 145).containsEntry("lowest_elevation", -30L);
        assertWarns(upload.warnings(), warning);
    }

    @ParameterizedTest
    @CsvSource({
        "same-amt-matrix.csv,",
        "same-german-excel.csv,",
        "same-lateral-polar.csv,",
        "same-spelled-out-no-participant.csv,",
        "same-workbook.xlsx,",
        "warn-missed-responses.csv, 'skipped 3 rows without a response (rows 101, 102, 103)'"
    })
    void theSameTrials(String name, String warning) {
        assertCleanMetrics(MetricsCommandTest.on(input(name)));
        Inspection upload = Inspection.of(input(name));
        assertThat(upload.summary()).containsEntry("trials", 99);
        assertWarns(upload.warnings(), warning);
    }

    private static void assertCleanMetrics(Arguments arguments) {
        Table clean = Loop.run(new MetricsCommand(), MetricsCommandTest.on(input("clean.csv")), false)
                .main();
        Table other = Loop.run(new MetricsCommand(), arguments, false).main();
        for (Metric metric : Metric.values()) {
            assertThat(other.number(0, metric.column())).isCloseTo(clean.number(0, metric.column()), within(1e-4));
        }
    }

    @Test
    void radiansAreReadOnceTheUserSaysSo() {
        assertCleanMetrics(MetricsCommandTest.on(input("refuse-radians.csv")).with("angles", "radians"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            refuse-cut-short.sofa       | cut short: it has 90,000 of its 245,345 bytes
            refuse-filter-sections.sofa | SimpleFreeFieldSOS
            refuse-not-a-number.sofa    | direction 40 (counting from 0), right ear
            refuse-elevation-135.csv    | row 22, column ele_response: '135.0' is outside ±90°
            refuse-missing-column.csv   | no column was found for ele_response
            refuse-radians.csv          | --angles radians
            """)
    void refusalsNameTheFileAndTheCause(String name, String cause) {
        boolean sofa = name.endsWith(".sofa");
        Arguments arguments =
                Arguments.NONE.withFiles(sofa ? "hrtf" : "trials", TestWorkspace.SHARED.offer(input(name)));
        assertThatThrownBy(() -> Loop.run(sofa ? new CuesCommand() : new MetricsCommand(), arguments, false))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, cause);
    }

    @Test
    void anUploadIsRefusedOnlyIfNoOptionCouldHelp() {
        // Outside the assertion, which would catch the skip.
        Path noHrtf = SharedData.path("data/other-labs/GeneralFIR-E.sofa");
        assertThatThrownBy(() -> Inspection.of(noHrtf)).hasMessageContaining("GeneralFIR-E file is not an HRTF");
        assertThatThrownBy(() -> Inspection.of(input("refuse-elevation-135.csv")))
                .hasMessageContaining("row 22");
        assertWarns(Inspection.of(input("warn-mirrored.sofa")).warnings(), "looks mirrored");
        assertWarns(Inspection.of(input("refuse-horizontal-plane.sofa")).warnings(), "no template can be made");
        assertWarns(Inspection.of(input("refuse-radians.csv")).warnings(), "--angles radians");
        assertThat(Inspection.of(input("refuse-missing-column.csv")).kind()).isEqualTo(FileKind.TRIALS);
        assertThat(Inspection.of(SharedData.path("data/design-64.csv")).kind()).isEqualTo(FileKind.TABLE);
        assertThat(Inspection.of(SharedData.path("reference/fits.csv")).kind()).isEqualTo(FileKind.TABLE);
    }
}
