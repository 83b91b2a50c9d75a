package org.earshot.command.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.Call.cells;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.cues.CueSet;
import org.earshot.cues.MeasuredCues;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.earshot.statistics.Mean;
import org.earshot.table.Table;
import org.earshot.testing.Copies;
import org.earshot.testing.Heads;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankCommandTest {
    private static final Call RANK = Call.of("rank").with("sigma_spectral", 4);
    private static final Call FIRST_HEAD = RANK.files("hrtf", Heads.path(1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"P0001", "P0006", "P0031", "P0043", "P0107", "P0124", "P0172", "P0181"})
    void eachPublicListenerRanksTheirOwnHrtfFirst(String participant) {
        Table table = RANK.files("hrtf", SharedData.hrtf(participant))
                .files("candidates", SharedData.hrtfs())
                .with("repetitions", 50)
                .table();
        assertThat(cells(table, "rank")).containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
        assertThat(table.text(0, "stimulus")).startsWith(participant);
        assertThat(table.text(0, "tied")).isEqualTo("false");
        assertThat(table.column("angular_error").numbers()).isSorted();
    }

    @Test
    void theMetricsAreTheReferencePredictions() {
        Table table = RANK.files("hrtf", SharedData.hrtf("P0043"))
                .files("candidates", SharedData.hrtf("P0107"), SharedData.hrtf("P0043"))
                .with("sigma_prior", 30)
                .with("kappa_motor", 50)
                .with("repetitions", 2000)
                .table();
        for (int row = 0; row < 2; row++) {
            NamedCsvRecord expected = SharedData.reference("predictions.csv").get(row);
            assertThat(table.text(row, "stimulus")).startsWith(expected.getField("stimulus"));
            for (String metric : List.of("lateral_error", "polar_error", "angular_error")) {
                assertThat(table.number(row, metric))
                        .isCloseTo(SharedData.number(expected, metric), within(metric.startsWith("lat") ? 0.4 : 0.8));
            }
        }
    }

    @Test
    void smoothingHarmsAndMinimumPhaseDoesNot() {
        Path path = SharedData.hrtf("P0043");
        Hrtf original = SofaReader.read(path, null);
        CueSet cues = TestWorkspace.SHARED.get(
                MeasuredCues.of(TestWorkspace.SHARED.add(path).hash()));
        double[] itds = IntStream.range(0, original.size())
                .mapToDouble(i -> cues.itdSeconds(i) * original.sampleRate())
                .toArray();
        Table table = RANK.files("hrtf", path)
                .files(
                        "candidates",
                        Heads.write("smooth.sofa", Copies.minimumPhase(original, 3, itds)),
                        Heads.write("minimum.sofa", Copies.minimumPhase(original, Integer.MAX_VALUE, itds)),
                        path)
                .table();
        assertThat(table.text(2, "stimulus")).isEqualTo("smooth.sofa");
        assertThat(table.number(2, "behind")).isGreaterThan(3);
        assertThat(table.number(1, "behind")).isLessThan(0.5);
    }

    @Test
    void candidatesMayDifferInGridRateAndLevel() {
        Hrtf head = SyntheticHead.of(1);
        Table table = FIRST_HEAD
                .files(
                        "candidates",
                        Heads.path(2),
                        Heads.write("grid.sofa", SyntheticHead.of(1, Directions.fibonacci(1500))),
                        Heads.write("rate.sofa", Copies.atTwiceTheRate(head)),
                        Heads.write("level.sofa", Copies.scaled(head, 0.01, 0.01)),
                        Heads.path(1))
                .table();
        assertThat(table.text(4, "stimulus")).isEqualTo("S2.sofa");
        assertThat(table.number(3, "behind")).isLessThan(1).isLessThan(table.number(4, "behind") / 2);
    }

    @Test
    void dtfTakesOutTheColourOfAMicrophone() {
        Path coloured = Heads.write("coloured.sofa", Copies.filtered(SyntheticHead.of(1), 1, 0, 0, 0.9));
        Call call = FIRST_HEAD.files("candidates", Heads.path(1), coloured);
        assertThat(call.table().number(1, "behind")).isGreaterThan(5);
        assertThat(call.with("dtf", true).table().number(1, "behind")).isLessThan(0.3);
    }

    @Test
    void copiesTieAndNamesakesAreToldApartByFolder() throws IOException {
        for (String method : List.of("a", "b")) {
            Files.copy(
                    Heads.path(2), Files.createDirectory(folder.resolve(method)).resolve("head.sofa"));
        }
        Table table = FIRST_HEAD
                .files("candidates", folder, Heads.path(1), folder.resolve("a/head.sofa"))
                .table();
        assertThat(cells(table, "stimulus")).containsExactly("S1.sofa", "a/head.sofa", "b/head.sofa");
        assertThat(cells(table, "tied")).containsExactly("false", "true", "true");
        assertThat(cells(table, "best_rank")).containsExactly("1", "2", "2");
        assertThat(cells(table, "worst_rank")).containsExactly("1", "3", "3");
    }

    @Test
    void theErrorsAreTheSpreadBetweenSeeds() {
        Call call = FIRST_HEAD.files("candidates", Heads.path(1), Heads.path(2)).with("repetitions", 50);
        List<Table> runs = IntStream.range(0, 60)
                .mapToObj(seed -> call.with("seed", seed).table())
                .toList();
        for (String column : List.of("behind", "angular_error", "polar_error", "quadrant_error", "lateral_bias")) {
            double spread = Mean.of(runs, run -> run.number(1, column)).sd();
            double stated = Mean.of(runs, run -> run.number(1, column + "_se")).value();
            // The spread of 60 values is itself known to 9%.
            assertThat(stated / spread).as(column).isBetween(0.75, 1.35);
        }
    }

    @ParameterizedTest
    @CsvSource({"precision, 100", "polar_gain, 1", "polar_bias, 0"})
    void theBestIsNearestTheIdeal(String metric, double ideal) {
        Table table = FIRST_HEAD
                .files("candidates", Heads.path(3), Heads.path(2), Heads.path(1))
                .with("sort", metric)
                .table();
        double[] costs = Arrays.stream(table.column(metric).numbers())
                .map(value -> Math.abs(value - ideal))
                .toArray();
        assertThat(costs).isSorted();
        assertThat(table.number(2, "behind")).isCloseTo(costs[2] - costs[0], within(1e-9));
    }

    @Test
    void aBadCandidateFailsAloneAndABadOwnHrtfEndsTheRun() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.sofa"), "no HRTF");
        Outcome outcome = FIRST_HEAD.files("candidates", bad, Heads.path(2)).run();
        assertThat(cells(outcome.main(), "rank")).containsExactly("1", "");
        assertThat(cells(outcome.main(), "status")).containsExactly("ok", "failed");
        assertThat(outcome.failures()).singleElement().asString().startsWith("bad.sofa: ");
        assertThat(outcome.figures()).hasSize(2);
        assertThatThrownBy(RANK.files("hrtf", bad).files("candidates", Heads.path(2))::run)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("bad.sofa: ");
    }

    @Test
    void aCandidateWithoutTheMetricHasNoRank() throws IOException {
        Path targets = Files.writeString(folder.resolve("side.csv"), "azimuth,elevation\n90,0\n");
        Outcome outcome = FIRST_HEAD
                .files("candidates", Heads.path(2))
                .files("targets", targets)
                .with("sort", "polar_gain")
                .run();
        assertThat(outcome.main().text(0, "rank")).isEmpty();
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("S2.sofa: it has no rank"));
    }

    @Test
    void optionsOfTheOtherKindOfRankingAreRefused() {
        Call call = FIRST_HEAD.files("candidates", Heads.path(2));
        assertThatThrownBy(call.with("joint", true)::run).hasMessageStartingWith("--joint needs --trials");
        assertThatThrownBy(call.files("trials", Heads.path(1)).with("sort", "precision")::run)
                .hasMessageStartingWith("--sort does nothing with --trials");
        assertThatThrownBy(call.with("repetitions", 1)::run).hasMessageStartingWith("--repetitions must be at least 2");
        assertThatThrownBy(FIRST_HEAD::run).hasMessageStartingWith("CANDIDATES is missing");
    }

    @Test
    void trialsThroughOtherEarsFindTheHiddenHrtf() {
        Path played = SharedData.hrtf("P0006");
        Path trials =
                simulated(SharedData.hrtf("P0107")).files("stimulus", played).saveAs(folder.resolve("t.csv"));
        Table table = Call.of("rank")
                .files("trials", trials)
                .files("stimulus", played)
                .with("precision", 2)
                .files("candidates", SharedData.hrtfs())
                .table();
        assertThat(table.rows()).isEqualTo(8);
        assertThat(table.text(0, "hrtf")).startsWith("P0107");
        assertThat(table.number(1, "delta_bic")).isGreaterThan(10);
        assertThat(table.column("nll").numbers()).isSorted();
    }

    @Test
    void aRankingByTrialsComesWithItsCaution() {
        Call rank =
                Call.of("rank").files("trials", SharedData.trials()).files("candidates", Heads.path(1), Heads.path(2));
        assertThat(rank.warnings()).anyMatch(warning -> warning.contains("often ranks above their own"));
    }

    @Test
    void eachTrialKeepsItsStimulusAndOwnEarsAreTheCandidates() throws IOException {
        StringBuilder trials = new StringBuilder();
        for (String played : List.of("S3", "own")) {
            Call call = simulated(Heads.path(2)).files("stimulus", Heads.path(played.equals("S3") ? 3 : 2));
            List<String> lines = Files.readAllLines(call.saveAs(folder.resolve(played + ".csv")));
            trials.append(trials.isEmpty() ? lines.get(0) + ",played\n" : "");
            lines.stream().skip(1).forEach(line -> trials.append(line + "," + played + "\n"));
        }
        Path table = Files.writeString(folder.resolve("both.csv"), trials);
        Outcome outcome = Call.of("rank")
                .files("trials", table)
                .with("stimulus_column", "played")
                .files("hrtf", Heads.path(3))
                .files("candidates", Heads.path(2), Files.writeString(folder.resolve("bad.sofa"), "no HRTF"))
                .run();
        assertThat(cells(outcome.main(), "hrtf")).containsExactly("S2.sofa", "S3.sofa", "bad.sofa");
        assertThat(outcome.failures()).singleElement().asString().startsWith("bad.sofa: ");
        Table fit = Call.of("fit")
                .files("trials", table)
                .files("hrtf", Heads.path(2))
                .files("stimulus", Heads.path(3))
                .with("stimulus_column", "played")
                .table();
        assertThat(outcome.main().number(0, "nll")).isEqualTo(fit.number(0, "nll"));
    }

    @Test
    void withoutAStimulusTheSoundsCameFromLoudspeakers() {
        Call call = Call.of("rank").files("trials", SharedData.trials()).files("candidates", Heads.path(1));
        assertThat(call.warnings())
                .anyMatch(warning -> warning.contains("loudspeakers"))
                .noneMatch(warning -> warning.contains("serves all"));
    }

    private static Call simulated(Path hrtf) {
        return Call.of("simulate")
                .files("hrtf", hrtf)
                .with("sigma_spectral", 4)
                .with("sigma_prior", 40)
                .with("sigma_motor", 10)
                .with("repetitions", 4);
    }
}
