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
import java.util.List;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.command.StudyFixture;
import org.earshot.command.fit.FitCommand;
import org.earshot.command.simulate.RecoverCommand;
import org.earshot.option.Arguments;
import org.earshot.report.Figure;
import org.earshot.testing.Loop;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucar.nc2.NetcdfFile;

/** Posteriors beyond the paper's parameters, on a very coarse grid. */
class FullPosteriorTest {
    @TempDir
    static Path folder;

    private static Arguments plain;
    private static Arguments trials;

    @BeforeAll
    static void simulate() throws IOException {
        Arguments truth = HEAD.with("grid", "150")
                .with("decision", "sample")
                .with("sigma_spectral", "5")
                .with("bias_lateral", "-6")
                .with("gain_lateral", "1.4")
                .with("pull_median", "100");
        plain = StudyFixture.trials(folder, 2, truth).with("grid", "150");
        trials = plain.with("tolerance", "0.2");
    }

    @Test
    void theFullModelHasIntervalsAndDrawsOfEveryParameter() throws IOException {
        Arguments one = trials.with("participant", "L1").with("preset", "full");
        Outcome outcome = posterior(one.with("draws", "25"));
        ResultRows rows = ResultRows.of(outcome.main());

        assertThat(rows.distinct("parameter")).hasSize(13).contains("sigma_ild", "pull_horizon");
        assertThat(rows.distinct("status")).containsExactly("ok");
        assertThat(rows.where("parameter", "bias_lateral").number("median")).isBetween(-11.0, -2.0);
        assertThat(rows.where("parameter", "pull_median").number("median")).isBetween(40.0, 250.0);
        assertThat(rows.where("parameter", "lapse").number("lower")).isBetween(0.004, 0.01);
        assertThat(outcome.methods()).contains("lapse=loguniform(0.004, 0.5)", "bias_lateral=uniform(-30, 30)");
        assertThat(outcome.figures())
                .extracting(Figure::name)
                .containsExactly("intervals", "intervals_signed", "corner", "corner_pointing");
        try (NetcdfFile file = open(outcome)) {
            Arguments last =
                    plain.with("participant", "L1").with("decision", "sample").with("precision", "0.2");
            for (String parameter : rows.distinct("parameter")) {
                last = last.with(parameter, String.valueOf(values(file, "posterior/" + parameter)[99]));
            }
            double[] nlls = table(Loop.run(new FitCommand(), last, true), "trials")
                    .column("nll")
                    .numbers();
            double[] pointwise = values(file, "log_likelihood/response");
            for (int trial = 0; trial < nlls.length; trial++) {
                assertThat(pointwise[99 * nlls.length + trial]).isCloseTo(-nlls[trial], within(0.6));
            }
        }
    }

    @Test
    void aFixedPullCountsInTheEvidence() {
        Arguments one = trials.with("participant", "L1")
                .with("sigma_spectral", "5")
                .with("sigma_prior", "69")
                .with("decision", "sample")
                .with("lapse", "0.01");
        assertThat(posterior(one.with("pull_median", "100")).main().number(0, "log_evidence"))
                .isGreaterThan(posterior(one).main().number(0, "log_evidence") + 10);
    }

    @Test
    void aGroupOfMixturesNeedsNoHrtfAndContrastsBiasesByTheirDifference() throws IOException {
        Arguments group = trials.without(List.of("hrtf"))
                .with("model", "mixture")
                .with("free", "bias_lateral")
                .with("lapse", "0.01")
                .with("pull_median", "100")
                .with("priors", "bias_lateral=normal(-2, 10)")
                .with("group", "true")
                .with("by", "block")
                .with("draws", "50");
        Outcome outcome = posterior(group);
        ResultRows bias = ResultRows.of(outcome.main()).where("parameter", "bias_lateral");

        assertThat(bias.distinct("statistic"))
                .containsExactly("mean", "spread", "spread_within", "difference", "individual");
        assertThat(bias.where("statistic", "difference").number("lower")).isNegative();
        assertThat(bias.where("statistic", "difference").number("upper")).isPositive();
        assertThat(bias.where("statistic", "individual").sum("median")).isNegative();
        assertThat(texts(outcome.main(), "interpolation")).containsOnly("");
        assertThat(outcome.figures()).extracting(Figure::name).contains("shrinkage_signed", "contrasts_signed");
        try (NetcdfFile file = open(outcome)) {
            double[] means = values(file, "posterior/bias_lateral_mean");
            assertThat(values(file, "posterior/bias_lateral_difference")[7])
                    .isCloseTo(means[15] - means[14], within(1e-9));
        }
        assertThatThrownBy(() -> posterior(group.with("priors", "bias_lateral=lognormal(2, 1)")))
                .hasMessageContaining("can be negative");
    }

    @Test
    void recoverTakesTheMixturesPosterior() {
        Arguments arguments = Arguments.NONE
                .with("model", "mixture")
                .with("grid", "150")
                .with("estimator", "posterior")
                .with("sets", "4")
                .with("free", "bias_lateral")
                .with("lapse", "0.01");
        ResultRows rows =
                ResultRows.of(Loop.run(new RecoverCommand(), arguments, false).main());
        assertThat(rows.where("parameter", "bias_lateral").number("rmse")).isLessThan(4);
    }

    private static Outcome posterior(Arguments arguments) {
        return Loop.run(new PosteriorCommand(), arguments, true);
    }

    private static NetcdfFile open(Outcome outcome) throws IOException {
        Path file = Files.createTempFile(folder, "posterior", ".nc");
        return NetcdfFile.open(
                Files.write(file, outcome.attachments().get(0).content()).toString());
    }

    private static double[] values(NetcdfFile file, String variable) throws IOException {
        return (double[]) file.findVariable(variable).read().get1DJavaArray(double.class);
    }
}
