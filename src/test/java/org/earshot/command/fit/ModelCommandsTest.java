package org.earshot.command.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.earshot.command.Outcome;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands simulate, fit, likelihood and demo, fed with each other's tables. */
class ModelCommandsTest {
    @TempDir
    static Path folder;

    private static Arguments study;

    @BeforeAll
    static void simulateAStudy() throws IOException {
        Path heads = Files.createDirectory(folder.resolve("heads"));
        Files.copy(Heads.path(1), heads.resolve("P1_ears.sofa"));
        Files.copy(Heads.path(2), heads.resolve("P10_ears.sofa"));
        StringBuilder trials = new StringBuilder();
        for (String participant : List.of("P1", "P10", "P2")) {
            String csv =
                    csv(simulate(Arguments.NONE.with("participant", participant).with("sigma_spectral", "5"))
                            .main());
            trials.append(trials.isEmpty() ? csv : csv.substring(csv.indexOf('\n') + 1));
        }
        study = withFile(Arguments.NONE, "trials", trials.toString())
                .withFiles("hrtf", TestWorkspace.SHARED.offer(heads))
                .with("grid", "400");
    }

    @Test
    void aListenerWithoutAnHrtfGetsARowAndTheFitReadsBack() throws IOException {
        Outcome outcome = Loop.run(new FitCommand(), study, true);
        Table fits = outcome.main();
        assertThat(fits.column("status").texts()).containsExactly("ok", "ok", "failed");
        assertThat(fits.column("hrtf").texts()).containsExactly("P1_ears.sofa", "P10_ears.sofa", "");
        assertThat(outcome.failures()).containsExactly("P2: " + fits.text(2, "warnings"));
        assertThat(outcome.tables())
                .extracting(Table::name)
                .containsExactly("fits", "trials", "surface", "convergence", "density");

        Table alone = Loop.run(new FitCommand(), study.with("participant", "P10"), false)
                .main();
        assertThat(csv(fits)).contains(csv(alone).lines().toList().get(1));

        Arguments fitted = withFile(study, "parameters", csv(fits));
        Table again = Loop.run(new LikelihoodCommand(), fitted, false).main();
        assertThat(again.text(1, "sigma_spectral")).isEqualTo(fits.text(1, "sigma_spectral"));
        assertThat(again.number(1, "nll")).isCloseTo(fits.number(1, "nll"), within(1.0));
        assertThat(Loop.run(new LikelihoodCommand(), fitted.with("cues", "gradient"), false)
                        .failures()
                        .get(0))
                .contains("is not the gradient of this run");
    }

    @Test
    void bicCountsWhatIsFree() {
        Arguments one = study.with("participant", "P1").with("samples", "64");
        Table fits = Loop.run(
                        new FitCommand(),
                        one.with("prior", "uniform").with("sigma_motor", "9").with("free", "lapse"),
                        false)
                .main();
        assertThat(fits.text(0, "sigma_motor")).isEqualTo("9.00");
        assertThat(fits.text(0, "sigma_prior")).isEmpty();
        assertThat(fits.number(0, "bic") - 2 * fits.number(0, "nll")).isCloseTo(2 * Math.log(99), within(1e-9));
    }

    @Test
    void thePaperPresetReportsFromFiveHundredSamples() {
        Table fits = Loop.run(new FitCommand(), study.with("participant", "P1").with("preset", "paper"), false)
                .main();
        assertThat(fits.text(0, "samples")).isEqualTo("500");
    }

    @ParameterizedTest
    @CsvSource({
        "sigma_motor, 5, kappa_motor, 20, both set the motor noise",
        "sigma_ild, 2, free, sigma_ild, its own flag fixes",
        "joint, true, sigma_motor, 5, another flag fixes",
        "prior, uniform, sigma_prior, 20, does nothing",
        "samples, 200, precision, 0.1, fixes the number of samples",
        "sigma_motor, 0, seed, 1, can only be simulated"
    })
    void contradictionsAreRefused(String first, String value, String second, String other, String message) {
        assertThatThrownBy(() ->
                        Loop.run(new FitCommand(), study.with(first, value).with(second, other), false))
                .hasMessageContaining(message);
    }

    @Test
    void oneHrtfThatCannotBeReadIsBadInput() throws IOException {
        Arguments broken = withFile(study, "hrtf", "not a SOFA file");
        assertThatThrownBy(() -> Loop.run(new FitCommand(), broken, false)).hasMessageStartingWith("hrtf");
    }

    @Test
    void defaultsAreOwnedUpToAndGradientsHaveNone() {
        assertThat(simulate(Arguments.NONE.with("sigma_prior", "20")).warnings())
                .singleElement()
                .asString()
                .contains("group means", "sigma_spectral 10.4 dB")
                .doesNotContain("sigma_prior");
        assertThatThrownBy(() -> simulate(Arguments.NONE.with("cues", "gradient")))
                .hasMessageContaining("--sigma-spectral is needed");
    }

    @Test
    void aPriorFromAFileRulesDirectionsOut() throws IOException {
        Arguments frontOnly = withFile(Arguments.NONE, "prior", "azimuth,elevation,weight\n0,0,1\n180,0,0\n");
        Table trials = simulate(frontOnly.with("sigma_motor", "0")).main();
        assertThat(Arrays.stream(trials.column("azi_response").numbers())).allMatch(a -> a <= 90.01 || a >= 269.99);
    }

    @Test
    void bandWeightsDivideTheNoise() throws IOException {
        Arguments halved = withFile(Arguments.NONE, "band_weights", "weight\n" + "0.5\n".repeat(28));
        assertThat(csv(simulate(halved.with("sigma_spectral", "4")).main()))
                .isEqualTo(
                        csv(simulate(Arguments.NONE.with("sigma_spectral", "8")).main()));
        Arguments tooFew = withFile(Arguments.NONE, "band_weights", "weight\n1\n1\n");
        assertThatThrownBy(() -> simulate(tooFew)).hasMessageContaining("has 2 rows, but each ear has 28");
    }

    @Test
    void simulateGivesASummaryOrAPosteriorInPlaceOfTrials() {
        Table summary = simulate(Arguments.NONE
                        .with("summary", "true")
                        .with("targets", "measured")
                        .with("repetitions", "2"))
                .main();
        assertThat(summary.number(0, "trials")).isGreaterThan(1000);
        assertThat(summary.number(0, "lateral_error")).isBetween(8.0, 20.0);
        Table posterior = simulate(Arguments.NONE.with("posterior", "true").with("target", "60,10"))
                .main();
        assertThat(posterior.rows()).isEqualTo(2112);
        assertThat(Arrays.stream(posterior.column("estimate").numbers()).sum()).isEqualTo(1);
    }

    @Test
    void theDemoRecoversItsListeners() {
        Table fits = Loop.run(new DemoCommand(), Arguments.NONE.with("listeners", "1"), false)
                .main();
        assertThat(fits.number(0, "sigma_spectral") / fits.number(0, "true_spectral"))
                .isBetween(0.75, 1.3);
    }

    private static Outcome simulate(Arguments arguments) {
        return Loop.run(
                new SimulateCommand(), arguments.withFiles("hrtf", TestWorkspace.SHARED.offer(Heads.path(1))), true);
    }

    private static Arguments withFile(Arguments arguments, String option, String content) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, option, ".csv"), content);
        return arguments.withFiles(option, TestWorkspace.SHARED.offer(file));
    }

    private static String csv(Table table) {
        return TableWriter.toString(table, TableWriter.Format.CSV);
    }
}
