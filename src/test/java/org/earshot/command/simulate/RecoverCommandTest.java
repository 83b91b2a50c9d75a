package org.earshot.command.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.command.StudyFixture.HEAD;
import static org.earshot.command.StudyFixture.table;
import static org.earshot.command.StudyFixture.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.report.Figure;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small versions of the commands {@code recover} and {@code stability}. */
class RecoverCommandTest {
    private static final Arguments ROUGH = HEAD.with("samples", "256");

    @Test
    void theParametersComeBack() {
        Outcome outcome =
                recover(HEAD.with("sets", "10").with("repetitions", "6").with("precision", "2"), true);
        Table main = outcome.main();
        assertThat(texts(main, "parameter")).containsExactly("sigma_motor", "sigma_spectral", "sigma_prior");
        assertThat(main.number(0, "r")).isGreaterThan(0.85);
        assertThat(main.number(1, "r")).isGreaterThan(0.9);
        assertThat(main.number(1, "bias")).isBetween(-1.0, 1.0);
        assertThat(main.number(2, "r")).isGreaterThan(0.7);
        assertThat(table(outcome, "parameter_correlations").rows()).isEqualTo(3);
        assertThat(table(outcome, "metric_recovery").number(1, "r")).isGreaterThan(0.9);
    }

    @Test
    void bicTellsAPriorFromNone(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(
                folder.resolve("sets.csv"), "sigma_spectral;sigma_prior;sigma_motor\n8;10;9\n10,5;15;12\n");
        Arguments arguments = ROUGH.withFiles("parameters", TestWorkspace.SHARED.offer(own))
                .with("prior", "horizon", "uniform")
                .with("repetitions", "2,4");
        Outcome outcome = recover(arguments, true);
        assertThat(texts(table(outcome, "recovered_parameters"), "true"))
                .startsWith("9.000", "12.000", "8.000", "10.500");
        assertThat(texts(table(outcome, "confusion"), "share"))
                .containsExactly("100.0", "0.0", "100.0", "0.0", "0.0", "100.0", "0.0", "100.0");
        assertThat(texts(outcome.main(), "r")).containsOnly("");
        assertThat(outcome.figures()).extracting(Figure::name).contains("trials_needed", "confusion");
        assertThat(texts(recover(arguments, false).main(), "rmse")).isEqualTo(texts(outcome.main(), "rmse"));
    }

    @Test
    void targetsThatCannotBeFittedAreReportedOnce(@TempDir Path folder) throws IOException {
        Path sides = Files.writeString(folder.resolve("sides.csv"), "azimuth,elevation\n90,0\n270,0\n");
        Outcome outcome =
                recover(ROUGH.with("sets", "3").withFiles("targets", TestWorkspace.SHARED.offer(sides)), true);
        assertThat(outcome.failures())
                .singleElement()
                .asString()
                .contains("motor noise needs", "set 1, set 2 and set 3");
    }

    @Test
    void tooMuchWorkIsRefusedAtOnce() {
        assertThatThrownBy(() -> recover(HEAD.with("repetitions", "2000"), false))
                .hasMessageContaining("the limits are 50000");
        assertThatThrownBy(() -> recover(HEAD.with("sets", "1000").with("interpolation", "all"), false))
                .hasMessageContaining("16000 fits");
    }

    @Test
    void fewPlainSamplesAreNoisyAndTooHigh() {
        Arguments arguments = HEAD.with("sets", "3")
                .with("runs", "6")
                .with("repetitions", "1,3")
                .with("samples", "20,1000");
        Table main = Loop.run(new StabilityCommand(), arguments, true).main();
        assertThat(texts(main, "estimator")).containsExactly("plain", "plain", "plain", "plain", "default", "default");
        assertThat(texts(main, "trials")).containsExactly("33", "99", "33", "99", "33", "99");
        assertThat(main.number(1, "nll_sd")).isGreaterThan(3 * main.number(3, "nll_sd"));
        assertThat(main.number(1, "nll_bias")).isGreaterThan(3);
        assertThat(main.number(5, "nll_sd")).isLessThan(0.7);
        assertThat(main.number(4, "nll_bias")).isBetween(-0.4, 0.4);
        assertThat(main.number(5, "nll_bias")).isBetween(-0.4, 0.4);
    }

    @Test
    void eachVariantChangesTheUsersListenersInItsOwnWay(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("sets.csv"), "sigma_spectral,sigma_prior,sigma_motor\n8,30,9\n");
        Arguments varied =
                ROUGH.withFiles("parameters", TestWorkspace.SHARED.offer(own)).with("vary", "lapse");
        assertThat(texts(table(recover(varied.with("lapse", "0.3"), true), "confusion"), "share"))
                .containsExactly("100.0", "0.0", "0.0", "100.0");
        assertThatThrownBy(() -> recover(varied, false)).hasMessageContaining("no values of its own for lapse");
    }

    private static Outcome recover(Arguments arguments, boolean detailed) {
        return Loop.run(new RecoverCommand(), arguments, detailed);
    }
}
