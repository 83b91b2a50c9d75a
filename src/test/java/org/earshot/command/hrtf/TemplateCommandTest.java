package org.earshot.command.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.earshot.command.Outcome;
import org.earshot.cues.SyntheticHead;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.problem.InputException;
import org.earshot.report.Figure;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code cues} and {@code template}, and the options that they share with the others. */
class TemplateCommandTest {
    private static final Arguments HEAD = Arguments.NONE.withFiles("hrtf", offer(Heads.path(1)));
    private static final Path RING = Heads.write(
            "ring.sofa",
            SyntheticHead.of(
                    1,
                    Directions.of(IntStream.range(0, 12)
                            .mapToObj(i -> Direction.of(30 * i, 0))
                            .toList())));

    @TempDir
    Path folder;

    @Test
    void cuesHaveARowPerDirectionAndAColumnPerBand() {
        Table table = cues(HEAD.with("cues", "gradient"));
        assertThat(table.rows()).isEqualTo(793);
        assertThat(table.columns())
                .extracting(Column::name)
                .hasSize(58)
                .startsWith("azimuth", "elevation", "itd", "ild", "left_1")
                .endsWith("right_27");
        assertThat(table.text(1, "azimuth")).isEqualTo("5.0000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4000,16000", "4000-16000", " 4000 : 16000", "4e3 16e3"})
    void aBandRangeMayBeSpeltInSeveralWays(String range) {
        assertThat(cues(HEAD.with("band_range", range)).columns()).hasSize(4 + 2 * 13);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "band_range|0.7,18|is in Hz",
                "band_range|700|two frequencies",
                "band_range|9000,800|upwards",
                "grid|3|from 12 to 100000",
                "interpolation|spline|one of barumerli2023, SH, SHMAX"
            })
    void badValuesAreRefusedByFlag(String option, String value, String message) {
        assertThatThrownBy(() -> template(HEAD.with(option, value), false))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--" + option.replace('_', '-'))
                .hasMessageContaining(message);
    }

    @Test
    void aSourceColoursTheCues() throws IOException {
        Path wav = folder.resolve("dull.wav");
        byte[] twoEqualSamples = {0, 0, 64, 0, 0, 64};
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(twoEqualSamples), new AudioFormat(44_100, 24, 1, true, false), 2),
                AudioFileFormat.Type.WAVE,
                wav.toFile());
        Table flat = cues(HEAD);
        Table dull = cues(HEAD.withFiles("source", offer(wav)));
        assertThat(dull.number(0, "left_1")).isGreaterThan(flat.number(0, "left_1"));
        assertThat(dull.number(0, "left_28")).isLessThan(flat.number(0, "left_28") - 3);

        Path text = Files.writeString(folder.resolve("notes.wav"), "not a sound");
        assertThatThrownBy(() -> cues(HEAD.withFiles("source", offer(text))))
                .hasMessageStartingWith("notes.wav: this is not a WAV file");
    }

    @Test
    void aGridMayComeFromAFile() throws IOException {
        StringBuilder csv = new StringBuilder("azimuth,elevation\n");
        IntStream.range(0, 12).forEach(i -> csv.append(30 * i).append(",10\n"));
        Path grid = Files.writeString(folder.resolve("grid.csv"), csv);
        Table table = template(HEAD.withFiles("grid", offer(grid)).with("interpolation", "barycentric"), false)
                .main();
        assertThat(table.rows()).isEqualTo(12);
        assertThat(table.number(3, "ild")).isCloseTo(cues(HEAD).number(5 * 72 + 18, "ild"), within(1e-9));
    }

    @Test
    void aSummaryAveragesOverTheFilesThatCarryATemplate() {
        Arguments arguments = Arguments.NONE
                .withFiles("hrtf", offer(Heads.path(1), RING, Heads.path(2)))
                .with("summary", "true")
                .with("interpolation", "SH,barycentric");
        Outcome outcome = template(arguments, true);
        double first = outcome.tables().get(1).number(0, "template_error");
        double second = outcome.tables().get(1).number(2, "template_error");
        assertThat(outcome.main().number(0, "template_error")).isCloseTo((first + second) / 2, within(1e-12));
        assertThat(outcome.main().number(0, "template_error_se"))
                .isCloseTo(Math.abs(first - second) / 2, within(1e-12));
        assertThat(outcome.main().text(0, "sh_order")).isEqualTo("11");
        assertThat(outcome.main().text(1, "condition")).isEmpty();
        assertThat(outcome.failures()).singleElement().asString().startsWith("ring.sofa: no template can be made");
        assertThat(outcome.figures())
                .extracting(Figure::name)
                .containsExactly("template_error", "directions", "median_plane");
    }

    @Test
    void theDemonstrationsHeadsDrawNoWarning() {
        Arguments heads = Arguments.NONE.withFiles("hrtf", offer(Heads.path(1), Heads.path(2), Heads.path(3)));
        assertThat(template(heads.with("summary", "true"), false).warnings()).isEmpty();
    }

    @Test
    void aLoneFileWithoutATemplateIsBadInput() {
        Arguments ring = Arguments.NONE.withFiles("hrtf", offer(RING));
        for (Arguments arguments : List.of(ring, ring.with("summary", "true"))) {
            assertThatThrownBy(() -> template(arguments, true))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("ring.sofa: no template");
        }
    }

    private static Table cues(Arguments arguments) {
        return Loop.run(new CuesCommand(), arguments, false).main();
    }

    private static Outcome template(Arguments arguments, boolean detailed) {
        return Loop.run(new TemplateCommand(), arguments, detailed);
    }

    private static List<FileArgument> offer(Path... files) {
        return Arrays.stream(files)
                .flatMap(file -> TestWorkspace.SHARED.offer(file).stream())
                .toList();
    }
}
