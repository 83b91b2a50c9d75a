package org.earshot.command.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Inspection;
import org.earshot.command.listeners.Listeners;
import org.earshot.option.FileKind;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.store.LocalFiles;
import org.earshot.table.Table;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of cues in place of HRTFs. */
class CueTableTest {
    private static final Directions DIRECTIONS = Directions.fibonacci(120);

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A made-up model of hearing, whose bands follow height and front in turn. */
    private static String frontEnd(int bands, double contrast) {
        StringBuilder text = new StringBuilder("x,y,z,ITD,ILD (dB)");
        Stream.of("Left ", "Right ")
                .forEach(ear -> IntStream.rangeClosed(1, bands)
                        .forEach(band -> text.append(',').append(ear).append(band)));
        for (Direction d : DIRECTIONS.toList()) {
            text.append('\n')
                    .append(d.x())
                    .append(',')
                    .append(d.y())
                    .append(',')
                    .append(d.z())
                    .append(',')
                    .append(-10 * d.y())
                    .append(',')
                    .append(15 * d.y());
            IntStream.range(0, 2 * bands)
                    .forEach(cue -> text.append(',').append(contrast * (cue % 2 == 0 ? d.x() : d.z())));
        }
        return text.toString();
    }

    private static Call quick(String command) {
        return Call.of(command).with("interpolation", "barycentric").with("grid", 300);
    }

    @Test
    void whatCuesWritesStandsInForTheHrtf() {
        Path sofa = SharedData.path("inputs/more/clean.sofa");
        Path table = Call.of("cues").files("hrtf", sofa).saveAs(folder.resolve("cues.csv"));
        Call likelihood = quick("likelihood")
                .files("trials", SharedData.path("inputs/more/clean.csv"))
                .with("samples", 500);
        Outcome fromTable = likelihood.files("hrtf", table).run();
        assertThat(fromTable.main().number(0, "nll"))
                .isCloseTo(likelihood.files("hrtf", sofa).table().number(0, "nll"), within(0.05));
        assertThat(fromTable.methods()).contains("Tables of cues");
        Inspection upload = Inspection.of(table);
        assertThat(upload.kind()).isEqualTo(FileKind.HRTF);
        assertThat(upload.summary()).containsEntry("bands", 28).containsEntry("directions", 120);
        assertThat(upload.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 130})
    void anyNumberOfBandsCarriesWhatItHolds(int bands) throws IOException {
        Call simulate = quick("simulate")
                .with("summary", true)
                .with("repetitions", 20)
                .with("sigma_spectral", 2)
                .with("sigma_motor", 0);
        Table informed =
                simulate.files("hrtf", write("sharp.csv", frontEnd(bands, 30))).table();
        Table guessing = simulate.files("hrtf", write("blank.csv", frontEnd(bands, 0.01)))
                .table();
        assertThat(informed.number(0, "angular_error")).isLessThan(12);
        assertThat(guessing.number(0, "angular_error")).isGreaterThan(40);
    }

    @Test
    void aFitFindsTheNoiseOfAListenerWithThreeBands() throws IOException {
        Path cues = write("three.csv", frontEnd(3, 10));
        Path trials = quick("simulate")
                .files("hrtf", cues)
                .with("sigma_spectral", 5)
                .with("repetitions", 8)
                .saveAs(folder.resolve("trials.csv"));
        Table fit = quick("fit")
                .files("hrtf", cues)
                .files("trials", trials)
                .with("samples", 500)
                .table();
        assertThat(fit.number(0, "sigma_spectral")).isBetween(3.5, 7.0);
    }

    @Test
    void eachEarHasItsOwnBandWeights() throws IOException {
        // Only the left ear's bands say anything.
        String leftOnly = frontEnd(2, 30).replaceAll("(?m)(,[-\\d.E]+){2}$", ",0,0");
        Call simulate = quick("simulate")
                .files("hrtf", write("left.csv", leftOnly))
                .with("summary", true)
                .with("repetitions", 20)
                .with("sigma_spectral", 2);
        double plain = simulate.table().number(0, "angular_error");
        assertThat(simulate.files("band_weights", write("a.csv", "left,right\n1,0\n1,0"))
                        .table()
                        .number(0, "angular_error"))
                .isEqualTo(plain);
        assertThat(simulate.files("band_weights", write("b.csv", "weight_right;weight_left\n1;0\n1;0"))
                        .table()
                        .number(0, "angular_error"))
                .isGreaterThan(plain + 20);
        assertThatThrownBy(simulate.files("band_weights", write("c.csv", "band,left\n1,1\n2,1"))::run)
                .hasMessageContainingAll("c.csv", "the two columns left and right");
    }

    @Test
    void theOtherCommandsTakeTablesToo() throws IOException {
        Path sharp = write("db/sharp.csv", frontEnd(4, 30));
        Path blank = write("db/blank.csv", frontEnd(4, 0.01));
        Table ranking = quick("rank")
                .files("hrtf", sharp)
                .files("candidates", blank, sharp)
                .with("repetitions", 10)
                .table();
        assertThat(Call.cells(ranking, "stimulus")).containsExactly("sharp.csv", "blank.csv");
        Outcome evaluated = quick("evaluate")
                .files("original", sharp)
                .files("processed", blank)
                .with("repetitions", 10)
                .run();
        assertThat(Call.of("evaluate").command().highlights(evaluated).finding())
                .contains("1 pair");
        Table change = evaluated.main();
        assertThat(change.number(0, "lsd")).isNaN();
        assertThat(change.number(0, "delta_angular_error")).isGreaterThan(20);
        Outcome template =
                quick("template").files("hrtf", sharp).with("cues", "gradient").run();
        assertThat(template.main().columns()).hasSize(4 + 2 * 3);
        assertThat(template.tables()).anyMatch(table -> table.find("band").isPresent());
        assertThat(new LocalFiles(warning -> {})
                        .arguments(
                                List.of(Listeners.HRTF),
                                option -> List.of(sharp.getParent().toString()))
                        .files(Listeners.HRTF))
                .hasSize(2);
    }

    @Test
    void whatNeedsSignalsOrEqualBandsIsRefused() throws IOException {
        Call simulate = quick("simulate").files("hrtf", write("four.csv", frontEnd(4, 30)));
        Call moreBands = simulate.files("stimulus", write("five.csv", frontEnd(5, 30)));
        assertThatThrownBy(moreBands::run).hasMessageContainingAll("five.csv", "5 bands an ear, and the listener 4");
        assertThatThrownBy(simulate.with("dtf", true)::run).hasMessageContaining("--dtf needs impulse responses");
        assertThatThrownBy(simulate.with("band_range", "700,4000")::run).hasMessageContaining("--band-range needs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            az,el,itd,ild,left_1,left_2,right_1/0,0,0,0,1,1,1/90,0,9,9,1,1,1 | no column right_2; give both ears
            az,el,itd,left_1,right_1/0,0,0,1,1/90,0,9,1,1                    | no column ild; fill it with zeros
            az,el,itd,ild,left_1,right_1/0,0,0,0,1,1/90,0,9,9,NaN,1          | row 3, column left_1: 'NaN' is not a number
            az,el,itd,ild,left_1,right_1/-90,0,0,0,1,1/270,0,9,9,1,1         | the rows 2 and 3 have the same direction
            az,el/0,0/90,0                                                   | not a SOFA file, nor a table of cues
            """)
    void aFaultyTableIsRefusedWithItsPlace(String text, String message) throws IOException {
        Call cues = Call.of("cues").files("hrtf", write("faulty.csv", text.replace('/', '\n')));
        assertThatThrownBy(cues::run).hasMessageContainingAll("faulty.csv", message);
    }

    @Test
    void anItdInOtherUnitsIsPointedOut() throws IOException {
        Path file = write("micro.csv", "az,el,itd,ild,left_0,right_0\n0,0,0,0,1,1\n90,0,-700,9,1,1");
        assertThat(Call.of("cues").files("hrtf", file).run().warnings())
                .singleElement()
                .asString()
                .contains("reaches 700", "--sigma-itd");
    }
}
