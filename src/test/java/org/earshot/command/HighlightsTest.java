package org.earshot.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.report.Highlights;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command answers first, from its real tables. */
class HighlightsTest {
    private static Arguments study;

    /** @param finding a pattern that the whole of it matches, with # for a number */
    record Case(Call call, String finding, String keyColumn) {
        @Override
        public String toString() {
            return call.command().name() + " " + keyColumn;
        }
    }

    @BeforeAll
    static void simulate(@TempDir Path folder) throws IOException {
        study = StudyFixture.trials(folder, 2, StudyFixture.HEAD);
    }

    static Stream<Case> cases() {
        Call fit = onTrials("fit").with("samples", 30);
        Call rank = Call.of("rank")
                .files("candidates", Heads.path(1), Heads.path(2))
                .with("grid", 400);
        return Stream.of(
                new Case(
                        fit,
                        "2 fits, as median and range: spectral noise # dB .# to #., prior width .*",
                        "sigma_motor"),
                new Case(
                        fit.files("stimulus", Heads.path(2)).with("participant", "L1"),
                        "1 fit: spectral noise # dB,.*",
                        "stimulus"),
                new Case(onTrials("likelihood").with("samples", 30), "2 likelihoods: .* is # nats a trial.", "nll_se"),
                new Case(
                        onTrials("posterior")
                                .with("samples", 30)
                                .with("tolerance", 1)
                                .with("draws", 20)
                                .with("participant", "L1"),
                        "Medians with 95% intervals: spectral noise # dB .# to #.*",
                        "constrained"),
                new Case(
                        onTrials("posterior")
                                .with("samples", 30)
                                .with("tolerance", 1)
                                .with("draws", 20)
                                .with("group", true),
                        "The group's geometric means, with 95% intervals: spectral noise # dB.*",
                        "statistic"),
                new Case(onTrials("compare").with("samples", 30).with("vary", "lapse"), ".*SHMAX.*", "delta_bic"),
                new Case(
                        onTrials("check").with("samples", 30).with("repetitions", 40),
                        "# of # observed values fall outside.*",
                        "outside"),
                new Case(onTrials("sensitivity"), ".* by more than #°. .* between #° and #°.", "max_shift"),
                new Case(onHead("simulate"), "99 simulated trials through S1.sofa: angular error #°.*", "azi_response"),
                new Case(onHead("simulate").with("posterior", true), ".* azimuth #°, elevation #°.", "posterior"),
                new Case(
                        onHead("recover").with("sets", 3).with("samples", 30),
                        "From 99 trials .* # dB in spectral noise.*",
                        "rmse"),
                new Case(
                        onHead("stability")
                                .with("sets", 1)
                                .with("runs", 2)
                                .with("repetitions", 1)
                                .with("samples", 20)
                                .with("precision", 20),
                        "With 33 trials, .* SD of # nats .* From 20 plain samples .* bias of # nats.",
                        "nll_sd"),
                new Case(
                        rank.files("hrtf", Heads.path(1))
                                .with("repetitions", 10)
                                .with("sigma_spectral", 2),
                        "S1.sofa ranks first of 2, with angular error #°.*",
                        "tied"),
                new Case(
                        new Call(
                                        rank.command(),
                                        rank.arguments()
                                                .withFiles(
                                                        "trials", study.files().get("trials")))
                                .with("samples", 30)
                                .with("participant", "L1"),
                        "S..sofa explains the trials best, ahead of S..sofa by a ΔBIC of #.*",
                        "delta_bic"),
                new Case(
                        Call.of("evaluate")
                                .files("original", Heads.path(1))
                                .files("processed", Heads.path(2))
                                .with("grid", 400)
                                .with("targets", "paper")
                                .with("repetitions", 4),
                        "From original to processed in 1 pair: change in angular error #° and log-spectral distortion # dB.",
                        "lsd"),
                new Case(
                        Call.of("cues").files("hrtf", Heads.path(1)),
                        "The ITD, the ILD and # spectral cues .* from # dB to # dB.",
                        "ild"),
                new Case(onHead("template"), ".* at 400 grid points .*", "itd"),
                new Case(
                        onHead("template").with("summary", true),
                        "SHMAX has a template error of # dB.",
                        "template_error"),
                new Case(
                        new Call(
                                Call.of("metrics").command(),
                                Arguments.NONE.withFiles("trials", study.files().get("trials"))),
                        "264 trials in 2 rows, as median and range: angular error #°.*",
                        "polar_error"),
                new Case(
                        Call.of("demo")
                                .with("listeners", 1)
                                .with("repetitions", 1)
                                .with("precision", 20),
                        "1 fit of made-up listeners.* by # dB in spectral noise.*",
                        "true_spectral"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFindingAndTheKeyColumnsFitOnAScreen(Case one) throws IOException {
        Outcome outcome = one.call.run();
        Highlights highlights = one.call.command().highlights(outcome);

        assertThat(highlights.finding()).matches(one.finding.replace("#", "-?[\\d.]+"));
        assertThat(highlights.columns()).extracting(Highlights.KeyColumn::name).contains(one.keyColumn);
        assertThat(highlights.figure()).isNotNull();
        StringWriter screen = new StringWriter();
        new Terminal(screen, new StringWriter(), true, true)
                .printResult(outcome.main(), () -> highlights, Arguments.NONE);
        assertThat(screen.toString())
                .startsWith(highlights.finding().substring(0, 20))
                .doesNotContain("warnings", "sigma_");
        assertThat(screen.toString().lines()).allMatch(line -> line.length() <= 120);
    }

    @Test
    void everyCommandNamesItsQuestionAndHasACase() {
        assertThat(Catalogue.commands()).noneMatch(command -> command.question().topic() == Question.Topic.OTHER);
        assertThat(cases().map(one -> one.call.command().name()))
                .containsAll(Catalogue.commands().stream().map(Command::name).toList());
    }

    @Test
    void aRunWithoutAFitSaysSoAndAPipeOrAFormatGetsEveryColumn() {
        Call fit = onTrials("fit").files("hrtf", Heads.path(1), Heads.path(2));
        Outcome outcome = fit.run();
        Highlights highlights = fit.command().highlights(outcome);
        assertThat(highlights.finding()).isEqualTo("No listener could be fitted.");
        assertThat(highlights.columns())
                .extracting(Highlights.KeyColumn::name)
                .containsExactly("participant", "trials", "status");

        String whole = TableWriter.toString(outcome.main(), TableWriter.Format.TABLE);
        for (boolean onScreen : new boolean[] {false, true}) {
            StringWriter out = new StringWriter();
            new Terminal(out, new StringWriter(), true, onScreen)
                    .printResult(
                            outcome.main(),
                            () -> highlights,
                            onScreen ? Arguments.NONE.with("format", "table") : Arguments.NONE);
            assertThat(out.toString()).isEqualTo(whole);
        }
    }

    @Test
    void aTypicalValueIsTheMedianOfThoseThatThereAre() {
        Table table = Table.of("fits", List.of(9.0, Double.NaN, 1.0, 2.0, 4.0))
                .decimal("sigma_spectral", "dB", 3, value -> value)
                .build();

        assertThat(ResultRows.of(table).typicalValues("sigma_spectral", "absent"))
                .isEqualTo("spectral noise 3 dB (1 to 9)");
    }

    private static Call onTrials(String command) {
        return new Call(Call.of(command).command(), study);
    }

    private static Call onHead(String command) {
        return new Call(Call.of(command).command(), StudyFixture.HEAD);
    }
}
