package org.earshot.command.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.StudyFixture.table;
import static org.earshot.command.StudyFixture.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.options.VariantOptions;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Bayesian model against the mixture, on trials that one of them made, or neither. */
class TwoModelsTest {
    private static final Call SIMULATE = Call.of("simulate").with("grid", 400).with("sigma_motor", 11);
    private static final Call COMPARE = Call.of("compare")
            .files("hrtf", Heads.path(1))
            .with("grid", 400)
            .with("samples", 256)
            .with("sigma_prior", 60)
            .with("lapse", 0.01)
            .with("model", "bayesian,mixture");

    @TempDir
    Path folder;

    @Test
    void theHrtfExplainsMoreWhereItMadeTheTrials() {
        Outcome outcome = COMPARE.files("trials", heard()).with("folds", 3).run();
        Table main = outcome.main();
        assertThat(texts(main, "variant")).containsExactly("SHMAX", "mixture");
        assertThat(main.text(0, "note"))
                .startsWith("The HRTFs explain more than the mixture, which uses none: on held-out trials SHMAX is");
        assertThat(main.number(0, "holdout_behind")).isZero();
        assertThat(main.number(1, "holdout_behind"))
                .isCloseTo(
                        main.number(1, "holdout_nll_per_trial") - main.number(0, "holdout_nll_per_trial"),
                        within(1e-9));
        Table each = table(outcome, "comparison_listeners");
        assertThat(each.number(1, "holdout_nll_per_trial") * 297)
                .isCloseTo(each.number(1, "holdout_nll"), within(1e-6))
                .isGreaterThan(each.number(1, "nll"));
        assertThat(texts(table(outcome, "parameter_means"), "confusion").get(0)).isEmpty();
        assertThat(outcome.methods()).contains("That describes SHMAX", "That describes mixture", "3 folds");
    }

    @Test
    void theHrtfExplainsLessWhereTheMixtureMadeThem() {
        Path trials = SIMULATE.with("model", "mixture")
                .with("confusion", 0.3)
                .with("repetitions", 4)
                .saveAs(folder.resolve("mixed.csv"));
        assertThat(COMPARE.files("trials", trials).table().text(1, "note"))
                .startsWith("The HRTFs explain less than the mixture, which uses none: by BIC mixture is ahead");
    }

    @Test
    void randomResponsesGetNoVerdict() throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("azi_target,ele_target,azi_response,ele_response\n");
        for (int trial = 0; trial < 96; trial++) {
            csv.append(trial % 8 * 45 + "," + trial % 3 * 30 + "," + random.nextInt(360) + ","
                            + random.nextInt(-30, 60))
                    .append('\n');
        }
        Table main = COMPARE.files("trials", Files.writeString(folder.resolve("random.csv"), csv))
                .table();
        assertThat(String.join("", texts(main, "note")))
                .contains("no better than guesses")
                .doesNotContain("ahead", "explain");
    }

    @Test
    void bothAreFittedJointlyUnlessThatIsWhatVaries() {
        assertThat(joint(COMPARE)).containsExactly(true, true);
        assertThat(joint(COMPARE.with("vary", "joint"))).containsExactly(false, true, true);
    }

    @Test
    void aListenerWithoutAnHrtfIsLeftOutOfBoth() throws IOException {
        List<String> lines = Files.readAllLines(heard());
        String stranger = lines.get(1).replaceFirst("S1", "S9");
        Path both = Files.writeString(folder.resolve("both.csv"), String.join("\n", lines) + "\n" + stranger + "\n");
        Outcome outcome = COMPARE.files("trials", both)
                .files("hrtf", Heads.path(1), Heads.path(2))
                .with("sigma_spectral", 8)
                .run();
        assertThat(outcome.failures()).singleElement().asString().startsWith("S9: ");
        assertThat(outcome.main().text(0, "note")).contains("leaves out 1 listener");
    }

    @Test
    void whatMakesNoComparisonIsRefused() {
        Call trials = COMPARE.files("trials", heard());
        assertThatThrownBy(trials.with("folds", 3).with("holdout", "participant")::run)
                .hasMessageContaining("keep one");
        assertThatThrownBy(Call.of("compare").files("trials", heard()).with("model", "mixture")::run)
                .hasMessageStartingWith("--model names one variant");
    }

    private Path heard() {
        return SIMULATE.files("hrtf", Heads.path(1))
                .with("participant", "S1")
                .with("sigma_spectral", 8)
                .with("repetitions", 9)
                .saveAs(folder.resolve("heard.csv"));
    }

    private static List<Boolean> joint(Call call) {
        return VariantOptions.read(call.arguments(), TestWorkspace.SHARED).stream()
                .map(variant -> variant.options().settings().joint())
                .toList();
    }
}
