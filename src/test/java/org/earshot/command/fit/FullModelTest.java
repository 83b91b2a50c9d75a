package org.earshot.command.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earshot.command.Call.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Kernels;
import org.earshot.sphere.Direction;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The full model and the mixture, from simulation to fit and back, on a coarse grid. */
class FullModelTest {
    private static final Map<String, Double> HABITS = Map.of(
            "gain_lateral",
            1.4,
            "gain_elevation",
            0.7,
            "pull_median",
            120.0,
            "sigma_plane",
            1.5,
            "bias_lateral",
            4.0,
            "sigma_motor",
            9.0);

    @TempDir
    Path folder;

    private static Call mixture(String command) {
        return Call.of(command).with("model", "mixture").with("grid", 700);
    }

    private static Call bayesian(String command) {
        return Call.of(command).files("hrtf", Heads.path(1)).with("grid", 700).with("interpolation", "barycentric");
    }

    private Path simulate(Call listener) {
        Call call = listener.with("repetitions", 15);
        for (Map.Entry<String, Double> habit : HABITS.entrySet()) {
            call = call.with(habit.getKey(), habit.getValue());
        }
        return call.saveAs(folder.resolve("trials.csv"));
    }

    private static void assertFindsTheHabits(Table fit) {
        HABITS.forEach((name, truth) -> assertThat(fit.number(0, name))
                .as(name)
                .isCloseTo(truth, withinPercentage(name.startsWith("gain") ? 12 : 40)));
        assertThat(fit.number(0, "pull_frontal")).isLessThan(4);
        assertThat(fit.number(0, "lapse")).isBetween(0.004, 0.02);
        assertThat(cells(fit, "status")).containsExactly("ok");
    }

    @Test
    void theFullModelIsRecoveredAndItsTableIsReadBack() {
        Path trials = simulate(bayesian("simulate").with("decision", "sample").with("sigma_spectral", 4));
        Call fit = bayesian("fit").files("trials", trials).with("preset", "full");
        Outcome outcome = fit.run();
        assertFindsTheHabits(outcome.main());
        assertThat(outcome.main().number(0, "sigma_spectral")).isCloseTo(4, withinPercentage(25));
        assertThat(outcome.methods()).contains("drawn from the posterior", "0.004 or more", "k = 13");

        Table each = outcome.tables().stream()
                .filter(table -> table.name().equals("trials"))
                .findFirst()
                .orElseThrow();
        assertThat(cells(each, "variant")).containsOnly("barycentric+full");
        int ahead = cells(each, "azi_target")
                .indexOf(cells(each, "azi_target").stream()
                        .filter(cell -> cell.startsWith("30"))
                        .findFirst()
                        .orElseThrow());
        // A target 30° to the left is aimed at by 39°, and a bias of 4° on top.
        assertThat(each.number(ahead, "azi_predicted")).isCloseTo(43, within(5.0));
        assertThat(each.number(ahead, "residual"))
                .isCloseTo(
                        Direction.of(each.number(ahead, "azi_response"), each.number(ahead, "ele_response"))
                                .angleTo(Direction.of(
                                        each.number(ahead, "azi_predicted"), each.number(ahead, "ele_predicted"))),
                        within(0.2));

        Call again = bayesian("likelihood").files("trials", trials).files("parameters", save(outcome.main()));
        assertThat(again.with("preset", "full").table().number(0, "nll"))
                .isCloseTo(outcome.main().number(0, "nll"), within(2.0));
        assertThat(again.run().failures()).singleElement().asString().contains("give the fit's --decision sample");
    }

    @Test
    void theMixtureNeedsNoHrtfAnywhere() {
        Path trials = simulate(mixture("simulate").with("sigma_polar", 15).with("confusion", 0.2));
        Outcome outcome =
                mixture("fit").files("trials", trials).with("preset", "full").run();
        Table fit = outcome.main();
        assertFindsTheHabits(fit);
        assertThat(fit.number(0, "sigma_polar")).isCloseTo(15, within(3.0));
        assertThat(fit.number(0, "confusion")).isCloseTo(0.2, within(0.05));
        assertThat(fit.number(0, "nll_se")).isZero();

        Path saved = save(fit);
        assertThat(mixture("likelihood")
                        .files("trials", trials)
                        .files("parameters", saved)
                        .table()
                        .number(0, "nll"))
                .isCloseTo(fit.number(0, "nll"), within(0.02));
        assertThat(bayesian("likelihood")
                        .files("trials", trials)
                        .files("parameters", saved)
                        .run()
                        .failures())
                .singleElement()
                .asString()
                .contains("give the fit's --model");
        assertThat(mixture("simulate").files("parameters", saved).run().tables())
                .extracting(Table::name)
                .containsExactly("trials", "summary");
        Table recovered =
                mixture("recover").with("sets", 8).with("repetitions", 9).table();
        assertThat(cells(recovered, "parameter"))
                .containsExactly("sigma_motor", "sigma_prior", "sigma_polar", "confusion");
        assertThat(recovered.number(3, "r")).isGreaterThan(0.9);
    }

    @Test
    void theDemoGivesItsListenersHabitsAndFindsThem() {
        Table table = Call.of("demo")
                .with("preset", "full")
                .with("listeners", 1)
                .with("precision", 2)
                .table();
        assertThat(table.number(0, "true_gain_lateral")).isNotEqualTo(1);
        assertThat(table.number(0, "gain_lateral"))
                .isCloseTo(table.number(0, "true_gain_lateral"), withinPercentage(15));
        assertThat(table.number(0, "pull_median")).isCloseTo(table.number(0, "true_pull_median"), withinPercentage(60));
    }

    @Test
    void aNarrowPriorTradesOffWithTheElevationGain() {
        Path trials = simulate(mixture("simulate").with("sigma_prior", 20));
        assertThat(mixture("fit")
                        .files("trials", trials)
                        .with("preset", "full")
                        .run()
                        .warnings())
                .anyMatch(
                        warning -> warning.contains("trade off") && warning.contains("sigma_prior and gain_elevation"));
    }

    @Test
    void optionsThatDoNothingAreRefused() {
        Path trials = simulate(mixture("simulate"));
        Map<Call, String> refusals = Map.of(
                Call.of("fit"), "--hrtf is missing",
                mixture("fit").with("sigma_spectral", 5), "--sigma-spectral does nothing with --model mixture",
                mixture("fit").with("free", "sigma_ild"), "--free has sigma_ild, which does nothing",
                mixture("fit").with("decision", "sample"), "--decision does nothing",
                bayesian("fit").with("confusion", 0.1), "--confusion belongs to --model mixture",
                bayesian("fit").with("free", "sigma_plane"),
                        "--free has sigma_plane, which does nothing without a pull",
                bayesian("compare").with("vary", "joint,gains"), "--vary has joint");
        refusals.forEach((call, words) ->
                assertThatThrownBy(call.files("trials", trials)::run).hasMessageStartingWith(words));
    }

    @Test
    void listsMakeEachModelWithWhatAppliesToIt() {
        Arguments arguments = bayesian("compare")
                .with("model", "bayesian,mixture")
                .with("preset", "full")
                .with("vary", "planes,sigma_ild")
                .with("lapse", 0.01)
                .arguments();
        List<Variant> variants = VariantOptions.read(arguments, TestWorkspace.SHARED);
        assertThat(variants)
                .extracting(Variant::name)
                .containsExactly(
                        "barycentric",
                        "barycentric+sigma_ild",
                        "barycentric+planes",
                        "barycentric+planes+sigma_ild",
                        "mixture",
                        "mixture+planes");
        assertThat(variants)
                .extracting(variant -> variant.options().settings().free().size())
                .containsExactly(7, 8, 11, 12, 8, 12);
        assertThat(VariantOptions.read(bayesian("compare").with("vary", "gains").arguments(), TestWorkspace.SHARED))
                .allMatch(variant -> variant.options().settings().joint());
    }

    @Test
    void motorNoiseThatIsFinerThanTheGridIsPointedOutEverywhere() {
        Path trials = simulate(mixture("simulate"));
        assertThat(bayesian("likelihood")
                        .files("trials", trials)
                        .with("sigma_motor", 0.06)
                        .with("samples", 64)
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("finer than the grid"));
        assertThat(mixture("recover")
                        .with("sets", 2)
                        .with("sigma_motor", 2)
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("finer than the grid"));
    }

    @Test
    void theDigitsAreTheSameOnBothKernels() {
        Call fit = bayesian("fit")
                .with("grid", 130)
                .files("trials", simulate(mixture("simulate")))
                .with("preset", "full")
                .with("samples", 128);
        String usual = TableWriter.toString(fit.table(), TableWriter.Format.CSV);
        Kernel before = Kernels.current();
        try {
            Kernels.select(Kernels.Choice.SCALAR);
            assertThat(Kernels.current().name()).isNotEqualTo(before.name());
            assertThat(TableWriter.toString(fit.table(), TableWriter.Format.CSV))
                    .isEqualTo(usual);
        } finally {
            Kernels.select(Kernels.Choice.VECTOR);
        }
    }

    private Path save(Table table) {
        try {
            return Files.writeString(folder.resolve("fit.csv"), TableWriter.toString(table, TableWriter.Format.CSV));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
