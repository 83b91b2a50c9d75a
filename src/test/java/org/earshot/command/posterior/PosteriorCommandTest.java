package org.earshot.command.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.StudyFixture.HEAD;
import static org.earshot.command.StudyFixture.table;
import static org.earshot.command.StudyFixture.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.earshot.command.Outcome;
import org.earshot.command.StudyFixture;
import org.earshot.command.fit.FitCommand;
import org.earshot.command.simulate.RecoverCommand;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.report.Figure;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

class PosteriorCommandTest {
    @TempDir
    static Path folder;

    /** Three listeners with spectral noise 7, prior width 30, and motor noise 10, 12 and 14. */
    private static Arguments plain;

    private static Arguments trials;

    private static Arguments one;

    @BeforeAll
    static void simulate() throws IOException {
        plain = StudyFixture.trials(folder, 3, HEAD.with("sigma_spectral", "7").with("sigma_prior", "30"));
        trials = plain.with("tolerance", "0.2");
        one = trials.with("participant", "L1");
    }

    @Test
    void aListenerGetsIntervalsAndDrawsWithTheirLogLikelihoods() throws IOException {
        Outcome outcome = posterior(one.with("draws", "100"), true);
        Table main = outcome.main();
        assertThat(texts(main, "parameter")).containsExactly("sigma_spectral", "sigma_prior", "sigma_motor");
        assertThat(texts(main, "constrained")).containsOnly("true");
        assertThat(texts(main, "status")).containsOnly("ok");
        assertThat(main.number(0, "median")).isBetween(5.5, 9.0);
        assertThat(main.number(2, "median")).isBetween(8.5, 12.0);
        assertThat(outcome.figures()).extracting(Figure::name).containsExactly("intervals", "corner");
        assertThat(texts(posterior(one, false).main(), "upper")).isEqualTo(texts(main, "upper"));

        try (NetcdfFile file = open(outcome)) {
            assertThat(file.findVariable("posterior/sigma_motor").getShape()).containsExactly(4, 100, 1);
            double[] motor = values(file.findVariable("posterior/sigma_motor"));
            assertThat(Arrays.stream(motor).sorted().toArray()[200]).isCloseTo(main.number(2, "median"), within(0.2));
            Arguments last = plain.with("participant", "L1").with("precision", "0.1");
            for (String parameter : texts(main, "parameter")) {
                last = last.with(parameter, String.valueOf(values(file.findVariable("posterior/" + parameter))[399]));
            }
            double[] nlls = table(Loop.run(new FitCommand(), last, true), "trials")
                    .column("nll")
                    .numbers();
            double[] pointwise = values(file.findVariable("log_likelihood/response"));
            assertThat(pointwise).hasSize(400 * 132);
            for (int trial = 0; trial < 132; trial++) {
                assertThat(pointwise[399 * 132 + trial]).isCloseTo(-nlls[trial], within(0.4));
            }
        }
    }

    @Test
    void statedPriorsAndFixedParametersAreRespected() {
        Arguments arguments = one.with("sigma_prior", "30")
                .with("free", "lapse")
                .with("priors", "Sigma-Spectral ~ log-uniform(12, 20); lapse=uniform(0,0.2)");
        Outcome outcome = posterior(arguments, true);
        Table main = outcome.main();
        assertThat(texts(main, "parameter")).containsExactly("sigma_spectral", "sigma_motor", "lapse");
        assertThat(main.number(0, "lower")).isBetween(12.0, 12.1);
        assertThat(main.text(0, "constrained")).isEqualTo("false");
        assertThat(main.number(2, "upper")).isLessThan(0.1);
        assertThat(outcome.warnings()).anyMatch(text -> text.contains("limit sigma_spectral only from above"));
        assertThat(outcome.methods()).contains("sigma_prior 30°", "sigma_spectral=loguniform(12, 20)", "(0.001, 0.2)");
    }

    @Test
    void theLapseRateMayBeAllThatIsFree() {
        Arguments fixed =
                one.with("sigma_spectral", "7").with("sigma_prior", "30").with("sigma_motor", "3");
        assertThat(posterior(fixed.with("free", "lapse"), true).main().number(0, "lower"))
                .isGreaterThan(0.1);
        assertThatThrownBy(() -> posterior(fixed, false)).hasMessageContaining("every parameter is fixed");
    }

    @Test
    void aSpentBudgetIsReported() {
        Table main = posterior(one.with("max_samples", "64").with("tolerance", "0.01"), false)
                .main();
        assertThat(main.text(0, "status")).isEqualTo("unconverged");
        assertThat(main.text(0, "warnings")).contains("of an interval's width; raise --max-samples");
    }

    @Test
    void conditionsArePairedWithinListeners() throws IOException {
        Outcome outcome = posterior(
                trials.with("group", "true")
                        .with("by", "block")
                        .with("samples", "1024")
                        .with("draws", "50"),
                true);
        Table main = outcome.main();
        assertThat(texts(main, "statistic").stream().distinct())
                .containsExactly("mean", "spread", "spread_within", "ratio", "individual");
        assertThat(main.rows()).isEqualTo(3 * (2 + 2 + 1 + 6));
        assertThat(main.text(12, "block")).isEqualTo("1 / 0");
        assertThat(main.number(12, "median")).isBetween(0.7, 1.4);
        assertThat(main.number(12, "probability")).isBetween(0.02, 0.98);
        assertThat(texts(main, "status")).contains("unconverged");
        assertThat(outcome.warnings()).anyMatch(text -> text.startsWith("group: the chains mixed poorly"));
        assertThat(table(outcome, "alone").rows()).isEqualTo(18);
        assertThat(outcome.figures()).extracting(Figure::name).containsExactly("shrinkage", "contrasts", "corner");
        try (NetcdfFile file = open(outcome)) {
            assertThat(file.findVariable("posterior/sigma_prior_mean").getShape())
                    .containsExactly(4, 50, 2);
            assertThat(file.findVariable("posterior/sigma_prior_spread_within").getShape())
                    .containsExactly(4, 50);
            double[] means = values(file.findVariable("posterior/sigma_prior_mean"));
            assertThat(values(file.findVariable("posterior/sigma_prior_ratio"))[7])
                    .isCloseTo(means[15] / means[14], within(1e-9));
            assertThat(file.findVariable("log_likelihood/response").getShape()).containsExactly(4, 50, 396);
        }
    }

    @Test
    void listenersWithoutAnHrtfFailAloneAndMayLeaveNoGroup() throws IOException {
        Path heads = Files.createDirectory(folder.resolve("heads"));
        Files.copy(Heads.path(1), heads.resolve("L2.sofa"));
        Outcome outcome = posterior(
                trials.withFiles("hrtf", TestWorkspace.SHARED.offer(heads))
                        .with("group", "true")
                        .with("samples", "512"),
                false);
        assertThat(texts(outcome.main(), "constrained").subList(2, 4)).containsExactly("", "true");
        assertThat(outcome.failures()).hasSize(3).last().asString().contains("fewer than 2 participants");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "priors|sigma_spectral|write a prior like",
                "priors|sigma_spectral=lognormal(8,5, 0,3)|decimal points",
                "priors|kappa_motor=uniform(1, 9)|the free parameters are sigma_spectral, sigma_prior, sigma_motor",
                "priors|lapse=uniform(0, 0.1)|add --free lapse",
                "priors|sigma_prior=gamma(2, 3)|the families are",
                "priors|sigma_prior=uniform(90, 20)|the lower end comes first",
                "priors|sigma_prior=uniform(200, 300)|lies between 1 and 180",
                "priors|sigma_prior=lognormal(0, 1)|lies between 1 and 180",
                "priors|sigma_prior=normal(40, 0)|above 0",
                "priors|sigma_prior=uniform(40, 40.001)|with its own flag",
                "priors|sigma_prior=normal(40, 5), sigma_prior=normal(9, 1)|twice",
                "priors|gain_lateral=uniform(1, 2)|add --free gain_lateral",
                "free|confusion|belongs to --model mixture",
                "samples|1|at least 16 samples",
                "spread_prior|0.5|without --group",
                "group|true|at least 2 participants"
            })
    void refusesWithTheRemedy(String option, String value, String remedy) {
        assertThatThrownBy(() -> posterior(one.with(option, value), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void recoverTakesThePosteriorsMedians() {
        Arguments arguments =
                HEAD.with("estimator", "posterior").with("sets", "6").with("samples", "512");
        Outcome outcome = Loop.run(new RecoverCommand(), arguments, false);
        assertThat(outcome.main().number(1, "r")).isGreaterThan(0.9);
        assertThat(outcome.methods())
                .contains("The estimates were the medians.")
                .doesNotContain("maximum likelihood");
        assertThatThrownBy(() -> Loop.run(new RecoverCommand(), arguments.with("prior", "horizon", "uniform"), false))
                .hasMessageContaining("one variant");
    }

    private static Outcome posterior(Arguments arguments, boolean detailed) {
        return Loop.run(new PosteriorCommand(), arguments, detailed);
    }

    private static NetcdfFile open(Outcome outcome) throws IOException {
        assertThat(outcome.attachments()).extracting(Outcome.Attachment::name).isEqualTo(List.of("posterior.nc"));
        Path file = Files.createTempFile(folder, "posterior", ".nc");
        return NetcdfFile.open(
                Files.write(file, outcome.attachments().get(0).content()).toString());
    }

    private static double[] values(Variable variable) throws IOException {
        return (double[]) variable.read().get1DJavaArray(double.class);
    }
}
