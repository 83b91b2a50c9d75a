package org.earshot.command.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.catalogue.Defaults;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.report.Figure;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;
import org.earshot.testing.Copies;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpsamplingEvaluationTest {
    private static final Hrtf HEAD = SyntheticHead.of(1, Directions.fibonacci(60));
    private static final Call TASK = Call.of("evaluate").with("preset", "lap-task2");

    @TempDir
    Path folder;

    /** The figures are those of calculate_task_two_metrics in Katarina Poole's Spatial Audio Metrics. */
    @ParameterizedTest
    @CsvSource({
        "sonicom/hrtf/P0043_FreeFieldComp_44kHz, sonicom/hrtf/P0006_FreeFieldComp_44kHz, 51.470777466, 1.408674939, 5.968563905, ''",
        "sonicom-windowed/P0019_Windowed_48kHz, sonicom-windowed/P0020_Windowed_48kHz, 31.158049601, 1.599788762, 7.541126696, lsd",
        "sonicom/hrtf/P0001_FreeFieldCompMinPhase_48kHz, sonicom-windowed/P0019_Windowed_48kHz, 77.106977722, 2.240277985, 8.597405561, lsd",
        "other-labs/CIPIC_subject_003_hrir_final, other-labs/CIPIC_subject_003_hrir_final_itdInDelayField, 49.378684807, 0.000000834, 0.009881136, ''"
    })
    void theScoresAreTheOfficialOnes(
            String original, String processed, double itd, double ild, double lsd, String over) {
        Table scores = TASK.files("original", SharedData.path("data/" + original + ".sofa"))
                .files("processed", SharedData.path("data/" + processed + ".sofa"))
                .table();
        assertThat(scores.number(0, "itd_difference")).isCloseTo(itd, within(1e-6));
        assertThat(scores.number(0, "ild_difference")).isCloseTo(ild, within(1e-6));
        assertThat(scores.number(0, "lsd")).isCloseTo(lsd, within(1e-6));
        assertThat(scores.text(0, "over_limit")).isEqualTo(over);
        assertThat(scores.text(0, "passed")).isEqualTo(String.valueOf(over.isEmpty()));
    }

    @Test
    void aGainCountsAndADelayFieldDoesNot() throws IOException {
        double[] late = new double[HEAD.size()];
        Arrays.fill(late, 20);
        Outcome outcome = against(
                        Copies.scaled(HEAD, 10, 10),
                        Copies.scaled(HEAD, 1, 2),
                        new Hrtf(HEAD.directions(), HEAD.sampleRate(), HEAD.left(), HEAD.right(), late, List.of()))
                .run();

        assertThat(Call.cells(outcome.main(), "over_limit")).containsExactly("lsd", "ild_difference", "");
        assertThat(outcome.main().number(0, "lsd")).isCloseTo(20, within(1e-9));
        assertThat(outcome.main().number(2, "itd_difference")).isZero();
        assertThat(outcome.warnings()).singleElement().asString().contains("2.sofa", "ignores Data.Delay");
        assertThat(outcome.figures()).extracting(Figure::name).containsExactly("limits", "map_lsd");
        assertThat(TASK.command().highlights(outcome).finding()).contains("1 of 3 HRTFs");
    }

    @Test
    void directionsMayComeInAnyOrderButNoneMayLackAndTheRatesMustAgree() throws IOException {
        int[] backwards =
                IntStream.range(0, HEAD.size()).map(i -> HEAD.size() - 1 - i).toArray();
        Outcome outcome = against(at(backwards), at(Arrays.copyOf(backwards, 58)), Copies.atTwiceTheRate(HEAD))
                .run();

        assertThat(Call.cells(outcome.main(), "passed")).containsExactly("true", "false", "false");
        assertThat(outcome.main().number(0, "lsd")).isZero();
        assertThat(outcome.failures()).hasSize(2);
        assertThat(outcome.failures().get(0)).contains("1.sofa", "lacks 2 of the original's 60 directions");
        assertThat(outcome.failures().get(1)).contains("2.sofa", "bin by bin");
    }

    @Test
    void aListenersOptionIsRefusedAndNoneIsStated() throws IOException {
        Call call = against(HEAD);
        assertThatThrownBy(() -> call.with("targets", "paper").run()).hasMessageStartingWith("--targets does nothing");
        assertThat(Defaults.of(call.command(), call.arguments())).isEmpty();
    }

    @Test
    void aBadOriginalIsBadInput() throws IOException {
        Call call = against(HEAD).files("original", Files.createFile(folder.resolve("empty.sofa")));
        assertThatThrownBy(call::run).hasMessageContaining("empty.sofa: this is not a SOFA file");
    }

    private static Hrtf at(int[] directions) {
        return Hrtf.of(
                Directions.of(IntStream.of(directions)
                        .mapToObj(HEAD.directions()::get)
                        .toList()),
                HEAD.sampleRate(),
                IntStream.of(directions).mapToObj(HEAD::left).toArray(double[][]::new),
                IntStream.of(directions).mapToObj(HEAD::right).toArray(double[][]::new));
    }

    private Call against(Hrtf... processed) throws IOException {
        SofaWriter.write(folder.resolve("original.sofa"), HEAD);
        Path[] files = new Path[processed.length];
        for (int i = 0; i < files.length; i++) {
            files[i] = folder.resolve(i + ".sofa");
            SofaWriter.write(files[i], processed[i]);
        }
        return TASK.files("original", folder.resolve("original.sofa")).files("processed", files);
    }
}
