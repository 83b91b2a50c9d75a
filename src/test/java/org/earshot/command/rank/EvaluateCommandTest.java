package org.earshot.command.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.Call.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Listeners;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.option.FileArgument;
import org.earshot.report.Figure;
import org.earshot.study.Measure;
import org.earshot.table.Table;
import org.earshot.testing.Copies;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    private static final Hrtf HEAD = SyntheticHead.of(1);
    private static final Call BRIEF =
            Call.of("evaluate").with("targets", "paper").with("repetitions", 20);
    private static final Call FIRST_HEAD = BRIEF.files("original", Heads.path(1));
    private static final Call CHALLENGE = Call.of("evaluate")
            .with("preset", "lap-task1")
            .with("targets", "paper")
            .files("original", Heads.path(1));

    @TempDir
    Path folder;

    @Test
    void anHrtfDoesNotDifferFromItselfAnywhere() {
        Outcome outcome =
                FIRST_HEAD.with("targets").files("processed", Heads.path(1)).run();
        for (Measure measure : Measure.ALL) {
            assertThat(outcome.main().number(0, "delta_" + measure.column())).isZero();
        }
        assertThat(outcome.main().number(0, "lsd")).isZero();
        assertThat(table(outcome, "targets").rows()).isEqualTo(HEAD.size());
        assertThat(outcome.figures()).extracting(Figure::name).contains("metrics", "map_lsd");
    }

    @Test
    void aChangeIsTheProcessedValueMinusTheOriginal() {
        Table evaluation = FIRST_HEAD.files("processed", Heads.path(2)).table();
        Table ranking = Call.of("rank")
                .files("hrtf", Heads.path(1))
                .files("candidates", Heads.path(1), Heads.path(2))
                .with("repetitions", 20)
                .table();
        assertThat(evaluation.number(0, "delta_angular_error"))
                .isPositive()
                .isEqualTo(ranking.number(1, "angular_error") - ranking.number(0, "angular_error"));
    }

    @Test
    void theAcousticDifferencesAreThoseThatWerePutIn() {
        Path changed = Heads.write("changed.sofa", Copies.delayed(Copies.scaled(HEAD, 10, 1), 3));
        Table table = FIRST_HEAD.files("processed", changed).table();
        assertThat(table.number(0, "itd_difference")).isCloseTo(3e6 / HEAD.sampleRate(), within(1e-6));
        assertThat(table.number(0, "ild_difference")).isCloseTo(20, within(1e-6));
        assertThat(table.number(0, "raw_lsd")).isCloseTo(10, within(1e-6));
        assertThat(table.number(0, "lsd")).isCloseTo(10, within(1e-6));
        assertThat(table.number(0, "delta_lateral_bias")).isGreaterThan(10);
    }

    @Test
    void neitherLevelNorSamplingRateIsDistortion() {
        Path other = Heads.write("other.sofa", Copies.scaled(Copies.atTwiceTheRate(HEAD), 0.1, 0.1));
        Table table = FIRST_HEAD.files("processed", other).table();
        assertThat(table.number(0, "raw_lsd")).isCloseTo(20, within(1e-6));
        assertThat(table.number(0, "lsd")).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFiltersDistortionIsTheSpreadOfItsGainUnlessDtfRemovesIt() {
        // The gain of 1 + 0.5/z in dB, at the 58 bins of 128 that lie below 20 kHz.
        double[] gains = IntStream.rangeClosed(1, 58)
                .mapToDouble(k -> 10 * Math.log10(1.25 + Math.cos(2 * Math.PI * k / 128)))
                .toArray();
        double rms = Math.sqrt(
                IntStream.range(0, 58).mapToDouble(k -> gains[k] * gains[k]).sum() / 58);
        Call call = FIRST_HEAD.files("processed", Heads.write("dull.sofa", Copies.filtered(HEAD, 1, 0.5)));
        assertThat(call.table().number(0, "raw_lsd")).isCloseTo(rms, within(0.05));
        assertThat(call.table().number(0, "lsd")).isGreaterThan(2);
        assertThat(call.with("dtf", true).table().number(0, "lsd")).isLessThan(0.2);
    }

    @Test
    void foldersArePairedByNameOrIdAndEachPairFailsAlone() throws IOException {
        put(1, "old/subject_1_44kHz.sofa", "new/a/subject_1_44kHz.sofa", "new/b/upsampled-Subject-1.sofa");
        put(2, "old/subject_12_44kHz.sofa", "new/b/subject_12_out.sofa");
        put(3, "old/subject_3_44kHz.sofa", "new/b/subject_123_44kHz.sofa", "new/b/subject_4.sofa");
        Files.writeString(folder.resolve("old/subject_4_44kHz.sofa"), "no HRTF");
        Call call = BRIEF.files("original", folder.resolve("old")).files("processed", folder.resolve("new"));
        Outcome outcome = call.run();
        assertThat(cells(outcome.main(), "original"))
                .containsExactly(
                        "subject_1_44kHz.sofa",
                        "",
                        "subject_12_44kHz.sofa",
                        "subject_4_44kHz.sofa",
                        "subject_1_44kHz.sofa");
        assertThat(cells(outcome.main(), "lsd")).containsExactly("0.0000", "", "0.0000", "", "0.0000");
        assertThat(outcome.main().text(0, "processed")).isEqualTo("a/subject_1_44kHz.sofa");
        assertThat(outcome.failures())
                .satisfiesExactly(
                        failure -> assertThat(failure).startsWith("subject_123_44kHz.sofa: no original"),
                        failure -> assertThat(failure).startsWith("subject_4.sofa: subject_4_44kHz.sofa: "));
        assertThat(call.warnings()).anyMatch(warning -> warning.endsWith("1 original: subject_3_44kHz.sofa"));
    }

    @Test
    void namesakesArePairedByTheirFolders() throws IOException {
        put(1, "old/ann/hrtf.sofa", "new/ann/hrtf.sofa");
        put(2, "old/bo/hrtf.sofa", "new/bo/hrtf.sofa", "new/cy/hrtf.sofa");
        Outcome outcome = BRIEF.files("original", folder.resolve("old"))
                .files("processed", folder.resolve("new"))
                .run();
        assertThat(cells(outcome.main(), "lsd")).containsExactly("0.0000", "0.0000", "");
        assertThat(outcome.failures()).singleElement().asString().contains("several originals");
    }

    @Test
    void eachOriginalHasItsOwnParameters() throws IOException {
        put(1, "P1_a.sofa", "P2_a.sofa");
        Path fits = Files.writeString(
                Files.createDirectory(folder.resolve("fit")).resolve("fits.csv"),
                "participant,sigma_spectral\nP2,20\nP1,2\n");
        Table metrics = table(
                BRIEF.files("original", folder)
                        .files("processed", folder)
                        .files("parameters", fits)
                        .run(),
                "metrics");
        int polar = cells(metrics, "metric").indexOf("polar_error");
        assertThat(metrics.number(polar, "before") + 10)
                .isLessThan(metrics.number(polar + Measure.ALL.size(), "before"));
    }

    @Test
    void aFaultInTheOnlyOriginalOrNoPairAtAllIsBadInput() throws IOException {
        put(1, "old/P1.sofa");
        Path bad = Files.writeString(folder.resolve("bad.sofa"), "no HRTF");
        assertThatThrownBy(BRIEF.files("original", bad).files("processed", Heads.path(1))::run)
                .hasMessageStartingWith("bad.sofa: ");
        assertThatThrownBy(BRIEF.files("original", folder.resolve("old")).files("processed", Heads.path(1))::run)
                .hasMessageStartingWith("PROCESSED has no file with the name or the id of an original");
    }

    @Test
    void thePresetPassesAQuieterCopyAndFailsALopsidedOne() {
        Outcome outcome = CHALLENGE
                .files(
                        "processed",
                        Heads.write("quiet.sofa", Copies.scaled(HEAD, 0.5, 0.5)),
                        Heads.write("lopsided.sofa", Copies.delayed(Copies.scaled(HEAD, 1, 2), 8)))
                .run();
        assertThat(cells(outcome.main(), "passed")).containsExactly("true", "false");
        assertThat(outcome.main().text(1, "over_limit")).contains("lateral_bias");
        assertThat(outcome.main().number(1, "delta_lateral_bias")).isLessThan(-5.86);
        assertThat(outcome.failures()).isEmpty();
        assertThat(cells(table(outcome, "limits"), "limit"))
                .startsWith("5.86", "20.71", "12.67", "5.90", "34.56", "0.33");
    }

    @Test
    void thePresetIsItsSettingsSpeltOut() {
        Call preset = CHALLENGE.files("processed", Heads.path(2));
        Table spelt = preset.with("preset")
                .with("level", "peak")
                .with("interpolation", "barumerli2023")
                .with("grid", 1500)
                .with("sigma_ild", 0.75)
                .with("sigma_spectral", 4.3)
                .with("sigma_prior", 11.5)
                .with("sigma_motor", 0)
                .with("repetitions", 300)
                .table();
        Outcome outcome = preset.run();
        for (String column : List.of("delta_lateral_error", "delta_polar_error", "delta_local_polar_bias")) {
            assertThat(outcome.main().number(0, column)).isEqualTo(spelt.number(0, column));
        }
        assertThat(outcome.methods()).contains("no motor noise").doesNotContain("Infinity");
        assertThat(preset.with("sigma_prior", 11.5).warnings()).noneMatch(warning -> warning.contains("no longer"));
        assertThat(preset.with("sigma_prior", 20).warnings())
                .contains("with --sigma-prior this is no longer the challenge's test");
    }

    @Test
    void aMetricThatCannotBeComputedDoesNotPass() throws IOException {
        Path front = Files.writeString(folder.resolve("front.csv"), "az,el\n0,0\n0,30\n");
        Outcome outcome = CHALLENGE
                .with("targets")
                .files("targets", front)
                .files("processed", Heads.path(1))
                .run();
        assertThat(outcome.main().text(0, "over_limit")).isEqualTo("polar_gain");
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("it cannot pass"));
    }

    @Test
    void aSimulationTooLargeForOneTaskAgreesWithASmallOne() {
        Call call = FIRST_HEAD.files("processed", Heads.path(2)).with("grid", 200);
        Table small = call.with("repetitions", 200).table();
        Table large = call.with("repetitions", 6100).table();
        double error = small.number(0, "delta_angular_error_se");
        assertThat(large.number(0, "delta_angular_error"))
                .isCloseTo(small.number(0, "delta_angular_error"), within(4 * error));
        assertThat(large.number(0, "delta_angular_error_se")).isLessThan(error / 3);
    }

    @Test
    void aNamesakeOfAnotherParticipantIsNoOriginal() {
        Pairing pairing = new Pairing(List.of(found("P1")));
        assertThat(pairing.originalOf(found("P1")).argument().participant()).isEqualTo("P1");
        assertThatThrownBy(() -> pairing.originalOf(found("P2"))).hasMessageContaining("no original");
    }

    private static Candidate found(String participant) {
        FileArgument file = new FileArgument(participant + "/hrtf.sofa", participant, true, () -> participant);
        return Candidate.all(Listeners.HRTF, List.of(file)).get(0);
    }

    @Test
    void theOnlyOriginalInAFolderNeverTakesAnotherListenersParameters() throws IOException {
        put(1, "old/P1_a.sofa");
        Path fits = Files.writeString(folder.resolve("fits.csv"), "participant,sigma_spectral\nP2,20\n");
        Call call = BRIEF.files("original", folder.resolve("old"))
                .files("processed", folder.resolve("old"))
                .files("parameters", fits);
        assertThatThrownBy(call::run).hasMessageContaining("no row for P1");
    }

    private void put(int head, String... places) throws IOException {
        for (String place : places) {
            Files.createDirectories(folder.resolve(place).getParent());
            Files.copy(Heads.path(head), folder.resolve(place));
        }
    }

    private static Table table(Outcome outcome, String name) {
        return outcome.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
