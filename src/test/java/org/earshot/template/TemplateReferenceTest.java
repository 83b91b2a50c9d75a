package org.earshot.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.testing.SharedData.number;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.template.AssessTemplate.Quality;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates of real HRTFs against those of an independent NumPy implementation. */
class TemplateReferenceTest {
    private static final int FIRST_CUE_COLUMN = 5;

    @ParameterizedTest
    @EnumSource(names = {"BARUMERLI2023", "SH", "SHMAX", "BARYCENTRIC"})
    void valuesAreRight(Interpolation interpolation) {
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        for (NamedCsvRecord row : rows("templates.csv", interpolation)) {
            Template template = TestWorkspace.SHARED.get(recipe(row, interpolation));
            int index = (int) number(row, "index");
            Direction expected = Direction.of(number(row, "azimuth"), number(row, "elevation"));
            assertThat(template.grid().get(index).angleTo(expected)).isLessThan(0.001);
            for (int cue = 0; cue < 58; cue++) {
                double right = Double.parseDouble(row.getField(FIRST_CUE_COLUMN + cue));
                differences.accept(Math.abs(template.values()[index][cue] - right));
            }
        }
        if (interpolation == Interpolation.BARYCENTRIC) {
            assertThat(differences.getAverage()).isLessThan(0.1);
        } else {
            assertThat(differences.getMax()).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BARUMERLI2023", "SH", "SHMAX", "BARYCENTRIC"})
    void errorsAreRight(Interpolation interpolation) {
        double tolerance = interpolation == Interpolation.BARYCENTRIC ? 0.01 : 0.002;
        for (NamedCsvRecord row : rows("template-errors.csv", interpolation)) {
            Quality quality = new AssessTemplate(recipe(row, interpolation)).run(TestWorkspace.SHARED);
            assertThat(quality.gridPoints()).isEqualTo((int) number(row, "grid_points"));
            assertThat(quality.error()).isCloseTo(number(row, "template_error"), within(tolerance));
        }
    }

    @Test
    void theStableOrdersOfTheSonicomGridAreThePapers() {
        TemplateRecipe recipe = recipe(SharedData.hrtf("P0043"), Interpolation.SH);
        assertThat(TestWorkspace.SHARED.get(recipe).shOrder()).isEqualTo(11);
        assertThat(Conditioning.stableOrder(
                        TestWorkspace.SHARED.get(recipe.cues()).directions(), 5))
                .isEqualTo(3);
    }

    /** The paper reports 2.03 dB, as the mean of 33 listeners. */
    @Test
    void theLegacyVariantHasThePublishedError() {
        Path hrtf = SharedData.hrtf("P0043");
        Quality published =
                new AssessTemplate(recipe(hrtf, Interpolation.BARUMERLI2023_PUBLISHED)).run(TestWorkspace.SHARED);
        assertThat(published.gridPoints()).isEqualTo(2112);
        assertThat(published.error()).isCloseTo(2.03, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CIPIC_subject_003_hrir_final",
                "LISTEN_1002_IRC_1002_C_HRIR",
                "MIT_KEMAR_normal_pinna",
                "dtf_nh2",
                "pp1_HRIRs_measured"
            })
    void otherLabsGridsCarryEveryInterpolation(String name) {
        for (Interpolation interpolation : Interpolation.ALL) {
            Template template = TestWorkspace.SHARED.get(
                    recipe(SharedData.path("data/other-labs/" + name + ".sofa"), interpolation));
            assertThat(Arrays.stream(template.values())
                            .flatMapToDouble(Arrays::stream)
                            .allMatch(v -> Math.abs(v) < 100))
                    .isTrue();
            double[] left = template.values()[template.grid().nearest(Direction.of(70, 0))];
            assertThat(left[0]).as("ITD on the left").isLessThan(-5);
            assertThat(left[1]).as("ILD on the left").isGreaterThan(5);
        }
    }

    @Test
    void oneRingIsRefused() {
        TemplateRecipe recipe =
                recipe(SharedData.path("inputs/hrtf/refuse-horizontal-plane.sofa"), Interpolation.SHMAX);
        assertThatThrownBy(() -> TestWorkspace.SHARED.get(recipe))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("all are at an elevation of 0°");
    }

    private static List<NamedCsvRecord> rows(String table, Interpolation interpolation) {
        List<NamedCsvRecord> rows = SharedData.reference(table).stream()
                .filter(row -> row.getField("interpolation").equals(interpolation.word()))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static TemplateRecipe recipe(NamedCsvRecord row, Interpolation interpolation) {
        return recipe(SharedData.hrtf(row.getField("participant")), interpolation);
    }

    private static TemplateRecipe recipe(Path hrtf, Interpolation interpolation) {
        return TemplateRecipe.of(TestWorkspace.SHARED.add(hrtf).hash(), interpolation);
    }
}
