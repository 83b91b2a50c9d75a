package org.earshot.formats.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class TrialTableTest {
    public static final String HEADER = "participant,azi_target,ele_target,azi_response,ele_response\n";
    static final String ROWS = "007,-45,30,-50.5,20.25\n007,90,0,80,-5\n7,180,60,170.5,45\n";
    public static final String CLEAN = HEADER + ROWS;

    private static final double[][] ANGLES = {{-45, 30, -50.5, 20.25}, {90, 0, 80, -5}, {180, 60, 170.5, 45}};

    @TempDir
    Path folder;

    public static void assertClean(TrialTable table) {
        assertAngles(table);
        assertThat(table.trials()).extracting(Trial::participant).containsExactly("007", "007", "7");
        assertThat(table.warnings()).isEmpty();
    }

    private static void assertAngles(TrialTable table) {
        assertThat(table.trials()).hasSize(ANGLES.length);
        for (int i = 0; i < ANGLES.length; i++) {
            double[] angles = ANGLES[i];
            Trial trial = table.trials().get(i);
            assertThat(trial.pointing().target().angleTo(Direction.of(angles[0], angles[1])))
                    .isLessThan(1e-9);
            assertThat(trial.pointing().response().angleTo(Direction.of(angles[2], angles[3])))
                    .isLessThan(1e-9);
        }
    }

    private TrialTable read(String text, TrialFormat format) throws IOException {
        return TrialTable.read(Files.write(folder.resolve("upload"), text.getBytes(UTF_8)), format);
    }

    private TrialTable read(String text) throws IOException {
        return read(text, TrialFormat.USUAL);
    }

    public static Stream<Named<String>> sameTrials() {
        String quoted = CLEAN.replaceAll("[^,\n]+", "\"$0\"");
        return Stream.of(
                named("Windows lines", "\ufeff" + CLEAN.replace("\n", "\r\n")),
                named("old Mac lines", CLEAN.replace('\n', '\r')),
                named("decimal commas", "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',')),
                named("quoted decimal commas", quoted.replace('.', ',')),
                named("spaces before quotes", quoted.replace(",", ", ")),
                named("tabs", CLEAN.replace(',', '\t')),
                named("aligned", CLEAN.replace(",", "    ")),
                named(
                        "Markdown",
                        (HEADER + "-,-,-,-,-\n" + ROWS).replace(',', '|').replaceAll("(?m)^.+$", "|$0|")),
                named("titles", "Pilot study,,,,\nDate,2024,3,15\nParticipant,7\n\n" + CLEAN),
                named("blank rows and comments", "# rig 2\n" + HEADER + ",,,,\n  \n# break\n" + ROWS + "\n\n"),
                named("trailing separators", CLEAN.replace("\n", ",\n")),
                named("pandas index", "," + HEADER + ROWS.replaceAll("(?m)^(?=.)", "0,")),
                named(
                        "R row names",
                        HEADER.replace(',', ' ')
                                + "\"a\" 007 -45 30 -50.5 20.25\n\"b\" 007 90 0 80 -5\n\"c\" 7 180 60 170.5 45"),
                named("NumPy", "# " + CLEAN.replace(',', ' ')),
                named("joined files", CLEAN.replace("\n7,", "\n" + HEADER + "7,")),
                named("other spellings", "Subject ID,TargetAz [°],el_tgt,Perceived azimuth (deg),resp.elev\n" + ROWS),
                named("bare target", "id,azimuth,elevation,resp_az,resp_el\n" + ROWS),
                named(
                        "groups and units",
                        ",Target,,Response,\nListener,Azimuth,Elevation,Azimuth,Elevation\n,deg,deg,°,°\n" + ROWS),
                named(
                        "typography",
                        CLEAN.replace("-45", "\u221245°")
                                .replace("170.5", "１.７０５e2")
                                .replace(",90,", ",\u00a0+90.0,")),
                named("0 to 360", CLEAN.replace("-45", "315")));
    }

    @ParameterizedTest
    @MethodSource("sameTrials")
    void readsTheSameTrialsHoweverTheyAreSaved(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsAnyUsualEncoding(String encoding) throws IOException {
        byte[] bytes = CLEAN.replace("_target", "_target (°)").getBytes(Charset.forName(encoding));
        assertClean(TrialTable.read(Files.write(folder.resolve("upload"), bytes), TrialFormat.USUAL));
    }

    @Test
    void followsTheUsersColumnsAndSense() throws IOException {
        Map<Role, String> columns =
                Map.of(Role.AZI_TARGET, "a", Role.ELE_TARGET, "B", Role.AZI_RESPONSE, "3", Role.ELE_RESPONSE, "4");
        TrialFormat format = new TrialFormat(columns, null, true, null);
        TrialTable table = read("Title\na,b,c,d\n45,30,50.5,20.25\n270,0,-80,-5\n180,60,-170.5,45", format);
        assertAngles(table);
        assertThat(table.participants()).containsExactly("listener");
    }

    @Test
    void takesRadiansWhenTheOptionOrTheHeaderSaysSo() throws IOException {
        String rows = "P,1.570796,0,0,1.571\n";
        for (TrialTable table : List.of(
                read(HEADER + rows, new TrialFormat(Map.of(), AngleUnit.RADIANS, false, null)),
                read(HEADER.replaceAll("target|response", "$0 (rad)") + rows))) {
            assertThat(table.trials().get(0).pointing().target().angleTo(Direction.of(90, 0)))
                    .isLessThan(1e-4);
            assertThat(table.trials().get(0).pointing().response()).isEqualTo(Direction.of(0, 90));
        }
        TrialTable small = read(HEADER + rows, new TrialFormat(Map.of(), AngleUnit.DEGREES, false, null));
        assertThat(small.trials().get(0).pointing().response()).isEqualTo(Direction.of(0, 1.571));
    }

    @Test
    void undoesRoundingThatWouldMoveATargetPastACutoff() throws IOException {
        TrialFormat radians = new TrialFormat(Map.of(), AngleUnit.RADIANS, false, null);
        assertThat(read(HEADER + "P,0.524,0,0,0\nP,0.5236,0,0,0\nP,0.523599,0,0,0", radians)
                        .trials())
                .extracting(trial -> trial.pointing().target())
                .containsOnly(Direction.of(30, 0));
        assertThat(read(HEADER + "P,30.000002,0,30.0001,0").trials().get(0).pointing())
                .isEqualTo(new TargetAndResponse(Direction.of(30, 0), Direction.of(30.0001, 0)));
    }

    @Test
    void anIdThatCountsTrialsNamesNobody() throws IOException {
        String rows = "1,90,0,80,0\n2,90,0,80,0\n".repeat(3);
        assertThat(read(HEADER.replace("participant", "id") + rows).namesParticipants())
                .isFalse();
    }

    @Test
    void givesOneDirectionOneVector() throws IOException {
        List<Trial> trials = read(HEADER + "P,270,0,10,90\nP,-90.0,-0,200,90\n").trials();
        assertThat(trials.get(0).pointing()).isEqualTo(trials.get(1).pointing());
    }

    @Test
    void countsAndLocatesSkippedRows() throws IOException {
        TrialTable table =
                read(HEADER + "7,0,0,NA,NA\n" + ROWS + "\n7,0,0,#N/A,\n7,,0,9,9\n7,0,0,9\n#7,0,0,9,9\nMean,7,7,7,7");
        assertAngles(table);
        assertThat(table.trials()).extracting(Trial::row).containsExactly(3, 4, 5);
        assertThat(table.warnings())
                .containsExactlyInAnyOrder(
                        "skipped 2 rows without a response (rows 2, 7)",
                        "skipped 1 row without a target (row 8)",
                        "skipped 1 row with too few cells (row 9)",
                        "skipped 1 row starting with # (row 10)",
                        "skipped 1 row of totals or means (row 11)");
    }

    @Test
    void keepsRowsThatOnlyLookLikeSummariesOrComments() throws IOException {
        assertAngles(read(CLEAN.replaceAll("(?m)^0*7", "median")));
        assertAngles(read(CLEAN.replaceAll("(?m)^0*7", "#1")));
    }

    @Test
    void warnsOfIdsThatAreNearlyTheSameAndOfAnglesThatDisagree() throws IOException {
        assertThat(read(HEADER + "P1,90,0,80,0\np1,90,0,80,0").warnings())
                .singleElement()
                .asString()
                .contains("'P1' and 'p1'");
        assertThat(read(HEADER.strip() + ",lat_target,pol_target\nP,30,0,20,0,30,0\nP,150,0,20,0,30,0")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("in row 3, lat_target and pol_target");
    }

    @Test
    void everySummaryRowIsSkippedOrPointedOut() throws IOException {
        TrialTable footed = read(CLEAN + "\nMean,7,7,7,7\nSD,9,9,9,9\nMin,9,9,9,9\nMax,9,9,9,9");
        assertAngles(footed);
        assertThat(footed.warnings()).singleElement().asString().contains("4 rows of totals");
        String block = "P,90,0,80,0\n".repeat(10);
        assertThat(read(HEADER + block + "Mean,7,7,7,7\n" + block).warnings())
                .singleElement()
                .asString()
                .contains("labelled 'Mean' counted as data, first row 12");
    }

    @Test
    void anIdThatCouldNamePeopleOrTrialsIsPointedOut() throws IOException {
        String rows = "1,90,0,80,0\n2,90,0,80,0\n3,90,0,80,0\n";
        String header = HEADER.replace("participant", "id");
        assertThat(read(header + rows).warnings()).isEmpty();
        assertThat(read(header + rows + rows).warnings())
                .singleElement()
                .asString()
                .contains("participant=1");
    }

    @Test
    void aDoubtAboutTheUnitNamesItsOptionSoThatAnUploadIsAccepted() {
        assertThatThrownBy(() -> read(HEADER + "P,5,3,15,25\n".repeat(10)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.option()).isEqualTo("angles"));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("", "the file is empty"),
                arguments(HEADER, "no rows of data"),
                arguments("\1\2\3\4\5\6\7", "binary data"),
                arguments(HEADER + "P,90,0,NA,NA", "no row is a whole trial"),
                arguments(CLEAN.replace("80", "about 80"), "row 3, column azi_response: 'about 80' is not a number"),
                arguments(CLEAN.replace("80", "1e999"), "'1e999' is not a number"),
                arguments(CLEAN.replace("80", "-999"), "row 3, column azi_response: '-999' is outside ±720°"),
                arguments(
                        CLEAN.replace('.', ','),
                        "row 2 has 7 cells, and the header 5; if its numbers have decimal commas"),
                arguments(CLEAN.replace("\n7,", "\n\"7,"), "row 4 opens a quotation mark"),
                arguments(CLEAN.replace("\n7,", "\n,"), "row 4, column participant: the empty cell names nobody"),
                arguments(
                        HEADER.strip() + ",Target Azimuth\nP,9,9,9,9,9",
                        "'Target Azimuth' (number 6) could each be azi_target"),
                arguments(HEADER.strip() + ",subject\nP,9,9,9,9,Q", "could each be participant"),
                arguments(
                        "az,el,resp az (initial),resp el (initial),resp az (final),resp el (final)\n9,9,9,9,9,9",
                        "no column was found for azi_response"),
                arguments(ROWS, "it has 5 columns and no header"),
                arguments("10,20,30,40,50,60,70,80", "it has 8 columns and no header"),
                arguments("lat_target,pol_target,lat_response\n9,9,9", "no column was found for pol_response"),
                arguments(
                        HEADER + "P,90,30,1.5,0.5\n".repeat(10),
                        "the responses (azi_response, ele_response) are all within ±2π"),
                arguments("1,".repeat(20_000), "past the limits of 16,384 columns"),
                arguments(CLEAN + "x".repeat(300_000), "more than 100,000 characters"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
