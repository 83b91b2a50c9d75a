package org.earshot.command.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.Call.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.command.listeners.Inspection;
import org.earshot.inference.live.Preparation;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Step;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.report.Figure;
import org.earshot.sphere.Direction;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.LiveSession;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Listeners who choose among a fixed set of responses. */
class LoudspeakersTest {
    @TempDir
    Path folder;

    private Path speakers(int from, int to, int step) throws IOException {
        return Files.writeString(
                folder.resolve("speakers" + from + ".csv"),
                IntStream.iterate(from, azimuth -> azimuth <= to, azimuth -> azimuth + step)
                        .mapToObj(azimuth -> azimuth + ",0")
                        .collect(Collectors.joining("\n", "azimuth,elevation\n", "\n")));
    }

    /** Of a mixture listener who confuses front and back in a fifth of the trials. */
    private Path trials(Path speakers, int repetitions) {
        return Call.of("simulate")
                .with("model", "mixture")
                .files("responses", speakers)
                .with("sigma_motor", 10)
                .with("confusion", 0.2)
                .with("repetitions", repetitions)
                .saveAs(folder.resolve("trials.csv"));
    }

    private static Call mixture(String command, Path trials) {
        return Call.of(command).files("trials", trials).with("model", "mixture");
    }

    private static Call aalto(String command, String plane) {
        return Call.of(command)
                .files("trials", SharedData.path("data/aalto/trials.csv"))
                .files("hrtf", SharedData.path("data/aalto/hrtf/open_ear.sofa"))
                .with("where", "device=open_ear", "plane=" + plane)
                .with("responses", "targets");
    }

    private static Call atReference(String plane) {
        return aalto("likelihood", plane)
                .with("sigma_spectral", 4)
                .with("kappa_motor", 100)
                .with("lapse", 0.02);
    }

    private static Table named(Outcome outcome, String name) {
        return outcome.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theLikelihoodIsThatOfTheReference() {
        Table table = atReference("horizontal").with("precision", 0.2).table();
        assertThat(SharedData.reference("loudspeakers.csv"))
                .hasSize(13)
                .allSatisfy(row -> assertThat(
                                table.number(cells(table, "participant").indexOf(row.getField("participant")), "nll"))
                        .isCloseTo(SharedData.number(row, "nll"), within(0.7)));
    }

    @Test
    void aLoudspeakerThatWasNotMeasuredGetsAWarning() {
        assertThat(atReference("median")
                        .with("participant", "A01")
                        .with("precision", 2)
                        .table()
                        .text(0, "warnings"))
                .contains("1 of the 14 grid points take their cues from more than 10° away");
    }

    @Test
    void aFrontalArcSaysNothingOfSpectraOrElevation() throws IOException {
        Table fit = Call.of("fit")
                .files("trials", trials(speakers(-90, 90, 15), 10))
                .files("hrtf", SharedData.path("data/aalto/hrtf/open_ear.sofa"))
                .with("responses", "targets")
                .table();
        assertThat(fit.text(0, "interpolation")).isEqualTo("nearest");
        assertThat(fit.text(0, "held")).isEqualTo("sigma_spectral sigma_prior");
        assertThat(fit.text(0, "warnings")).contains("held, not fitted");
        assertThat(fit.number(0, "sigma_motor")).isCloseTo(10, within(2.5));
        assertThat(fit.number(0, "bic")).isCloseTo(Math.log(130) + 2 * fit.number(0, "nll"), within(1e-9));
    }

    @Test
    void aRingInformsConfusionsAndAnArcDoesNot() throws IOException {
        Table ring = mixture("fit", trials(speakers(0, 345, 15), 20))
                .with("responses", "targets")
                .with("preset", "full")
                .table();
        assertThat(ring.text(0, "held")).isEqualTo("sigma_prior bias_elevation gain_elevation");
        assertThat(ring.number(0, "confusion")).isCloseTo(0.2, within(0.07));
        assertThat(ring.find("pull_median")).isEmpty();

        Table arc = mixture("fit", trials(speakers(-90, 90, 15), 10))
                .with("responses", "targets")
                .table();
        assertThat(arc.text(0, "held")).isEqualTo("sigma_prior sigma_polar confusion");
    }

    @Test
    void reportsSetObservedConfusionsBesidePredictedOnes() throws IOException {
        Path trials = trials(speakers(0, 330, 30), 50);
        double correct = Call.of("metrics").files("trials", trials).table().number(0, "percent_correct");
        for (String command : List.of("fit", "check")) {
            Outcome outcome =
                    mixture(command, trials).with("responses", "targets").run();
            ResultRows cells = ResultRows.of(named(outcome, "confusions"));
            ResultRows diagonal = cells.keep(cell -> cell.text("target").equals(cell.text("response")));
            assertThat(cells.where("matrix", "predicted").sum("trials")).isCloseTo(600, within(0.01));
            assertThat(diagonal.where("matrix", "observed").sum("share") / 12).isCloseTo(correct, within(1e-6));
            assertThat(diagonal.where("matrix", "predicted").sum("share") / 12).isCloseTo(correct, within(4.0));
            assertThat(outcome.figures()).extracting(Figure::name).contains("confusions");
        }
    }

    @Test
    void responsesFarFromTheSetAreRefusedByTheirRows() throws IOException {
        Path trials =
                Files.writeString(folder.resolve("far.csv"), "azi_target,azi_response\n0,2\n315,-45\n-45,120\n0,200\n");
        assertThat(mixture("fit", trials).with("responses", "targets").run().failures())
                .singleElement()
                .asString()
                .contains("2 responses of 4", "rows 4, 5");
    }

    @Test
    void withoutTheOptionChoicesAndPlanesGetAWarning() throws IOException {
        Function<Path, String> warnings = trials ->
                mixture("likelihood", trials).with("grid", 200).table().text(0, "warnings");
        assertThat(warnings.apply(trials(speakers(-90, 90, 15), 2))).contains("--responses targets");

        Call simulate = Call.of("simulate").with("model", "mixture").with("repetitions", 40);
        Path alongRing = simulate.with("responses", "ring").saveAs(folder.resolve("ring.csv"));
        assertThat(warnings.apply(alongRing)).contains("lie in one plane", "--responses ring");

        Path free = simulate.saveAs(folder.resolve("free.csv"));
        assertThat(warnings.apply(free)).doesNotContain("--responses");
        assertThat(Call.of("metrics").files("trials", free).table().find("percent_correct"))
                .isEmpty();
    }

    @Test
    void aFitsTableServesOnlyTheResponsesThatItWasMadeWith() throws IOException {
        Path trials = trials(speakers(0, 330, 30), 5);
        Call fit = mixture("fit", trials).with("responses", "targets");
        Call likelihood = mixture("likelihood", trials).files("parameters", fit.saveAs(folder.resolve("fit.csv")));
        assertThat(likelihood.with("responses", "targets").table().number(0, "nll"))
                .isCloseTo(fit.table().number(0, "nll"), within(0.01));
        assertThat(likelihood.run().failures()).singleElement().asString().contains("give the fit's --responses");
    }

    @Test
    void whatHasNoMeaningAmongChoicesIsRefused() throws IOException {
        Path trials = trials(speakers(0, 330, 30), 1);
        Call fit = mixture("fit", trials).with("responses", "ring");
        assertThatThrownBy(fit.with("free", "pull_median")::table).hasMessageContaining("pull_median does nothing");
        assertThatThrownBy(mixture("fit", trials).files("responses", speakers(45, 45, 1))::table)
                .hasMessageContaining("from 2 to");
    }

    @Test
    void recoverLeavesOutWhatTheDesignCannotInform() throws IOException {
        Outcome outcome = Call.of("recover")
                .with("model", "mixture")
                .files("responses", speakers(-90, 90, 15))
                .with("sets", 4)
                .with("repetitions", 20)
                .run();
        assertThat(cells(outcome.main(), "parameter")).containsExactly("sigma_motor");
        assertThat(outcome.main().number(0, "r")).isGreaterThan(0.9);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("held, not fitted"));
    }

    @Test
    void aPosteriorLeavesOutWhatTheDesignCannotInform() throws IOException {
        Table table = mixture("posterior", trials(speakers(-90, 90, 15), 10))
                .with("responses", "targets")
                .table();
        assertThat(cells(table, "parameter")).containsExactly("sigma_motor");
        assertThat(table.number(0, "median")).isCloseTo(10, within(2.5));
        assertThat(table.text(0, "warnings")).contains("held, not fitted");
    }

    @Test
    void bothModelsAreComparedByProbabilitiesOnFolds() {
        Table table = aalto("compare", "horizontal")
                .with("participant", "A03")
                .with("model", "bayesian,mixture")
                .with("lapse", 0.02)
                .with("folds", 2)
                .with("precision", 1)
                .table();
        assertThat(cells(table, "variant")).containsExactlyInAnyOrder("nearest", "mixture");
    }

    @Test
    void aLiveExperimentNeedsAnHrtfOnlyOnItsRing() throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.csv"), Heads.ringOfCues(24));
        assertThat(Inspection.of(ring).warnings())
                .anyMatch(warning -> warning.contains("it is enough, with --responses"));

        Protocol protocol = LiveSession.protocol(
                ring, "targets", "measured", "responses", "targets", "trials", "600", "stop_ratio", "2");
        Preparation.Prepared prepared = LiveSession.prepare(protocol);
        assertThat(prepared.warnings()).anyMatch(warning -> warning.contains("cannot inform sigma_prior"));

        ExperimentState course = new LiveSession(protocol, prepared)
                .play(Parameters.of(8, 40, MotorNoise.kappa(10)), 600)
                .course();
        assertThat(course.ending()).contains(Step.Reason.PRECISION);
        assertThat(course.estimate().orElseThrow().of(Quantity.SIGMA_MOTOR).median())
                .isCloseTo(10, within(3.0));
        assertThat(course.counted())
                .allSatisfy(trial -> assertThat(
                                Math.IEEEremainder(trial.answer().response().azimuth(), 15))
                        .isCloseTo(0, within(1e-3)));
        assertThatThrownBy(() -> protocol.checked(Direction.of(0, 40))).hasMessageContaining("24 possible responses");
    }
}
