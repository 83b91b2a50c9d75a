package org.earshot.command.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.StudyFixture.HEAD;
import static org.earshot.command.StudyFixture.table;
import static org.earshot.command.StudyFixture.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.command.StudyFixture;
import org.earshot.command.fit.SensitivityCommand;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.option.Arguments;
import org.earshot.report.Figure;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code check} and {@code sensitivity}, on six listeners who point 8° too far to the left. */
class CheckCommandTest {
    private static Arguments trials;

    @BeforeAll
    static void simulate(@TempDir Path folder) throws IOException {
        trials = StudyFixture.trials(
                folder,
                6,
                HEAD.with("sigma_spectral", "6").with("sigma_prior", "40").with("bias_lateral", "8"));
    }

    @Test
    void aBiasThatTheModelLacksIsFlagged() {
        Table main = check(trials.with("samples", "128")).main();
        assertThat(texts(main, "metric"))
                .hasSize(12)
                .startsWith("lateral_error", "polar_error", "quadrant_error", "lateral_bias", "polar_bias");
        assertThat(main.number(0, "r")).isGreaterThan(0.9);
        assertThat(main.text(3, "flagged")).isEqualTo("L1, L2, L3, L4, L5 and L6");
        assertThat(main.number(3, "wilcoxon_p")).isEqualTo(2 / 64.0);
    }

    @Test
    void theTrueParametersPass(@TempDir Path folder) throws IOException {
        StringBuilder csv = new StringBuilder("participant,sigma_motor,sigma_spectral,sigma_prior,bias_lateral\n");
        for (int listener = 1; listener <= 6; listener++) {
            csv.append("L")
                    .append(listener)
                    .append(',')
                    .append(8 + 2 * listener)
                    .append(",6,40,8\n");
        }
        Arguments known = trials.withFiles(
                "parameters", TestWorkspace.SHARED.offer(Files.writeString(folder.resolve("true.csv"), csv)));
        Table each = table(check(known), "check_listeners");
        assertThat(texts(each, "outside"))
                .hasSize(72)
                .filteredOn("true"::equals)
                .hasSizeLessThan(9);
        assertThatThrownBy(() -> check(known.with("joint", "true"))).hasMessageContaining("takes the place of fitting");
    }

    @Test
    void pointingHabitsAreFlaggedUnlessTheModelHasThem(@TempDir Path folder) {
        Call mixture =
                Call.of("simulate").with("model", "mixture").with("grid", 400).with("sigma_motor", 11);
        Path habits = mixture.with("pull_median", 200)
                .with("gain_elevation", 0.5)
                .with("repetitions", 9)
                .saveAs(folder.resolve("habits.csv"));
        Call check = Call.of("check")
                .with("model", "mixture")
                .with("grid", 400)
                .files("trials", habits)
                .with("repetitions", 100);
        assertThat(flagged(check.with("sigma_prior", 180).table()))
                .contains("on_median_plane", "median_plane_lateral_error", "elevation_gain");

        Path fitted = Call.of("fit")
                .with("model", "mixture")
                .with("grid", 400)
                .with("preset", "full")
                .files("trials", habits)
                .saveAs(folder.resolve("fit.csv"));
        Outcome full = check.files("parameters", fitted).run();
        assertThat(flagged(full.main())).doesNotContain("on_median_plane", "elevation_gain");
        assertThat(full.figures()).extracting(Figure::name).contains("responses");
        Table bands = table(full, "responses_predicted");
        assertThat(texts(bands, "target")).startsWith("-90.0", "-60.0");
        int ahead = texts(bands, "target").indexOf("0.0");
        assertThat(bands.number(ahead, "response")).isCloseTo(0, within(0.5));
        assertThat(texts(table(full, "responses_observed"), "angle"))
                .filteredOn("lateral"::equals)
                .hasSize(297);
        assertThatThrownBy(check.files("parameters", fitted)
                        .with("model", "bayesian,mixture")
                        .files("hrtf", Heads.path(1))::run)
                .hasMessageContaining("a list of models");
    }

    private static List<String> flagged(Table check) {
        return ResultRows.of(check).where("outside", "1").distinct("metric");
    }

    @Test
    void oneListenerHasIntervalsButNoPValues() {
        Outcome outcome = check(trials.with("samples", "128").with("participant", "L1"));
        assertThat(texts(outcome.main(), "r_p")).containsOnly("");
        assertThat(texts(outcome.main(), "wilcoxon_p")).containsOnly("");
        assertThat(texts(outcome.main(), "note")).allMatch(note -> note.startsWith("too few listeners"));
        assertThat(texts(table(outcome, "check_listeners"), "upper")).doesNotContain("");
    }

    @Test
    void moreBinauralNoiseLeavesLessToTheHand() {
        Table main = Loop.run(new SensitivityCommand(), trials, true).main();
        assertThat(texts(main, "sigma_itd"))
                .containsSubsequence("0.2845", "0.569", "0.8535")
                .hasSize(9);
        assertThat(texts(main, "sigma_ild")).startsWith("0.75", "1", "1.25");
        assertThat(main.number(4, "max_shift")).isZero();
        assertThat(main.number(8, "sigma_motor")).isLessThan(main.number(0, "sigma_motor"));
        assertThat(main.number(8, "r")).isGreaterThan(0.99);

        Arguments binauralOnly = HEAD.with("sigma_spectral", "1000")
                .with("prior", "uniform")
                .with("sigma_motor", "0")
                .with("summary", "true")
                .with("repetitions", "1000");
        double simulated =
                Loop.run(new SimulateCommand(), binauralOnly, false).main().number(0, "lateral_error");
        assertThat(main.number(4, "binaural_lateral_error")).isCloseTo(simulated, within(0.1));
    }

    private static Outcome check(Arguments arguments) {
        return Loop.run(new CheckCommand(), arguments.with("repetitions", "100"), true);
    }
}
