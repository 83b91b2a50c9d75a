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
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.earshot.command.Outcome;
import org.earshot.command.StudyFixture;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Records;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The listeners have a narrow prior and lapse on one trial in seven. Spectral noise is given, to save time. */
class CompareCommandTest {
    private static final Arguments TRUTH =
            HEAD.with("sigma_spectral", "9").with("sigma_prior", "12").with("lapse", "0.15");

    private static Arguments trials;

    @BeforeAll
    static void simulate(@TempDir Path folder) throws IOException {
        trials = StudyFixture.trials(folder, 2, TRUTH).with("samples", "128").with("sigma_spectral", "9");
    }

    @Test
    void theTrueModelWinsByBicAndOnHeldOutTrials() {
        Outcome outcome = compare(trials.with("prior", "uniform", "horizon")
                .with("vary", "lapse")
                .with("holdout", "block")
                .with("baseline", "shmax"));
        Table main = outcome.main();
        assertThat(texts(main, "variant"))
                .containsExactly("SHMAX+uniform", "SHMAX+uniform+lapse", "SHMAX", "SHMAX+lapse");
        assertThat(texts(main, "wins")).containsExactly("0", "0", "0", "2");
        assertThat(texts(main, "behind_over_10")).containsExactly("2", "2", "2", "0");
        assertThat(main.number(3, "baseline_delta_bic")).isCloseTo(-main.number(2, "delta_bic"), within(1e-9));
        assertThat(main.number(3, "holdout_delta_nll")).isZero();
        assertThat(main.text(3, "note"))
                .contains("It survives a joint fit with a lapse rate, ahead of SHMAX+uniform", "too few listeners");
        assertThat(main.number(0, "joint_lapse_delta_bic_mc")).isPositive();
        assertThat(main.text(3, "friedman_p")).isEmpty();
        assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("--free lapse"));

        Table each = table(outcome, "comparison_listeners");
        assertThat(each.number(3, "holdout_nll")).isGreaterThan(each.number(3, "nll"));
        assertThat(each.number(2, "delta_bic_mc"))
                .isCloseTo(Math.hypot(each.number(2, "bic_mc"), each.number(3, "bic_mc")), within(1e-9));
        Table means = table(outcome, "parameter_means");
        assertThat(means.number(3, "lapse")).isBetween(0.07, 0.23);
        assertThat(means.text(0, "sigma_prior")).isEmpty();
    }

    @Test
    void aVariantIsTheVeryFitThatFitMakes() {
        Listener listener = Listeners.read(trials, TestWorkspace.SHARED).all().get(0);
        Variant varied = variants(trials.with("vary", "joint,lapse")).get(3);
        FitOptions direct = FitOptions.read(trials.with("joint", "true").with("free", "lapse"), TestWorkspace.SHARED);
        String key = Records.key(direct.fit(listener, varied.interpolation()));
        assertThat(Records.key(varied.fit(listener))).isEqualTo(key);
        assertThat(Records.key(variants(trials).get(0).robust().fit(listener))).isEqualTo(key);
    }

    @Test
    void aParameterThatAFlagSetsIsVariedBetweenThatAndItsDefault() {
        List<Variant> variants =
                variants(trials.with("vary", "lapse").with("lapse", "0.02").with("cues", "amplitude,gradient"));
        assertThat(variants)
                .extracting(Variant::name)
                .containsExactly("SHMAX", "SHMAX+lapse", "SHMAX+gradient", "SHMAX+gradient+lapse");
        assertThat(variants)
                .extracting(variant -> variant.options().settings().fixed().lapse())
                .containsExactly(0.0, 0.02, 0.0, 0.02);
    }

    @Test
    void aListenerWhoCannotBeFittedIsLeftOutOfEveryVariant(@TempDir Path folder) throws IOException {
        StudyFixture.trials(folder, 1, TRUTH);
        Path file = Files.writeString(folder.resolve("trials.csv"), "L9,0,90,0,80,0\n", StandardOpenOption.APPEND);
        Arguments both = trials.with("sigma_prior", "12").withFiles("trials", TestWorkspace.SHARED.offer(file));
        Outcome outcome = compare(both);
        assertThat(texts(outcome.main(), "variant")).containsExactly("barumerli2023", "SH", "SHMAX", "barycentric");
        assertThat(texts(outcome.main(), "listeners")).containsOnly("1");
        assertThat(outcome.failures()).singleElement().asString().startsWith("L9: motor noise needs");

        Outcome nobody = compare(both.with("participant", "L9"));
        assertThat(texts(nobody.main(), "delta_bic")).containsOnly("");
        assertThat(nobody.failures()).hasSize(1);
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        refused(trials.with("interpolation", "SH"), "a comparison needs two");
        refused(trials.with("baseline", "spline"), "the variants are barumerli2023, SH, SHMAX and barycentric");
        refused(trials.with("vary", "source"), "give it with --source");
        refused(trials.with("holdout", "participant"), "nothing can be held out");
        refused(trials.with("holdout", "azi_response"), "the limit is 50");
        refused(trials.with("vary", "joint,lapse,bias,dtf,sigma_ild").with("interpolation", "all"), "128 variants");
    }

    @Test
    void theVariantWithoutABiasHasNeitherAFixedNorAFreeOne() {
        Variant plain = variants(
                        trials.with("vary", "bias").with("bias_lateral", "3").with("free", "bias_elevation"))
                .get(0);
        assertThat(plain.held(Parameter.BIAS_LATERAL)).isZero();
        assertThat(plain.held(Parameter.BIAS_ELEVATION)).isZero();
    }

    private static void refused(Arguments arguments, String message) {
        assertThatThrownBy(() -> compare(arguments))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static List<Variant> variants(Arguments arguments) {
        return VariantOptions.read(arguments, TestWorkspace.SHARED);
    }

    private static Outcome compare(Arguments arguments) {
        return Loop.run(new CompareCommand(), arguments, true);
    }
}
