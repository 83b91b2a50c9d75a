package org.earshot.formats.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.formats.trials.TrialTableTest;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Each file holds the three trials of {@link TrialTableTest#CLEAN}. */
class MatlabFileTest {
    private static final List<String> HEADER =
            List.of(TrialTableTest.HEADER.strip().split(",", -1));
    private static final List<String> IDS = List.of("007", "007", "7");
    private static final double[][] ANGLES = {{-45, 90, 180}, {30, 0, 60}, {-50.5, 80, 170.5}, {20.25, -5, 45}};

    @TempDir
    Path folder;

    static Cell cells(Object... values) {
        Cell cell = Mat5.newCell(values.length, 1);
        IntStream.range(0, values.length)
                .forEach(i -> cell.set(i, values[i] instanceof String text ? Mat5.newString(text) : (Array) values[i]));
        return cell;
    }

    private static Matrix matrix(int rows, double... values) {
        Matrix matrix = Mat5.newMatrix(rows, values.length / rows);
        IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
        return matrix;
    }

    /** @param rows 3 for columns, and 1 for rows */
    private static Struct ofColumns(int rows) {
        Struct struct = Mat5.newStruct().set("participant", cells(IDS.toArray()));
        IntStream.range(0, 4).forEach(i -> struct.set(HEADER.get(i + 1), matrix(rows, ANGLES[i])));
        return struct;
    }

    private static MatFile file(Array data) {
        return Mat5.newMatFile().addArray("data", data);
    }

    static Stream<Named<MatFile>> sameTrials() {
        MatFile loose = Mat5.newMatFile().addArray("az", Mat5.newScalar(30));
        HEADER.forEach(name -> loose.addArray(name, ofColumns(3).get(name)));
        Struct perTrial = Mat5.newStruct(1, 3);
        Cell sheet = Mat5.newCell(4, 5);
        for (int column = 0; column < 5; column++) {
            sheet.set(0, column, Mat5.newString(HEADER.get(column)));
            for (int row = 0; row < 3; row++) {
                Array value = column == 0 ? Mat5.newString(IDS.get(row)) : Mat5.newScalar(ANGLES[column - 1][row]);
                perTrial.set(HEADER.get(column), row, value);
                sheet.set(row + 1, column, value);
            }
        }
        Struct nested = Mat5.newStruct()
                .set("subject", cells(IDS.toArray()))
                .set("target", Mat5.newStruct().set("az", matrix(3, ANGLES[0])).set("el", matrix(3, ANGLES[1])))
                .set(
                        "response",
                        Mat5.newStruct().set("az", matrix(3, ANGLES[2])).set("el", matrix(3, ANGLES[3])));
        return Stream.of(
                Named.of("a struct of columns", file(ofColumns(3))),
                Named.of("a struct of rows", file(ofColumns(1))),
                Named.of("loose variables", loose),
                Named.of("a struct for each trial", file(perTrial)),
                Named.of("a cell array with a header", file(sheet)),
                Named.of("structs in a struct", file(nested)),
                Named.of(
                        "a whole workspace",
                        file(ofColumns(3))
                                .addArray("subject", Mat5.newScalar(2))
                                .addArray("noise", Mat5.newMatrix(4800, 2))
                                .addArray("speaker_az", matrix(1, 0, 30, 60, 90))));
    }

    private static byte[] bytes(MatFile content) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 17);
        Mat5.newWriter(Sinks.wrap(buffer)).writeMat(content);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private TrialTable read(byte[] content, String variable) throws IOException {
        return TrialTable.read(
                Files.write(folder.resolve("upload"), content), new TrialFormat(Map.of(), null, false, variable));
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("sameTrials")
    void readsTheSameTrialsHoweverTheyAreHeld(MatFile content) throws IOException {
        TrialTableTest.assertClean(read(bytes(content), null));
    }

    @Test
    void readsATableWithStringsAndCategories() throws IOException {
        TableObjectSketch sketch = new TableObjectSketch();
        Array ids = sketch.object(
                "string",
                Map.of(
                        "any",
                        TableObjectSketch.whole(
                                MatlabType.UInt64, 1, 2, 3, 1, 3, 3, 1, 0x30_0037_0030_0030L, 0x37_0037_0030L)));
        Array rooms =
                sketch.object("categorical", Map.of("categoryNames", cells("dry", "wet"), "codes", matrix(3, 2, 0, 1)));
        Cell columns = cells(
                ids, matrix(3, ANGLES[0]), matrix(3, ANGLES[1]), matrix(3, ANGLES[2]), matrix(3, ANGLES[3]), rooms);
        Cell names = cells(Stream.concat(HEADER.stream(), Stream.of("room")).toArray());
        TrialTable table = read(sketch.file(sketch.object("table", Map.of("data", columns, "varnames", names))), null);
        TrialTableTest.assertClean(table);
        assertThat(table.trials()).extracting(table.column("room")::raw).containsExactly("wet", "", "dry");
    }

    @Test
    void readsVersion73ButNotItsObjects() throws IOException {
        try (InputStream in = MatlabFileTest.class.getResourceAsStream("version-7.3.mat")) {
            byte[] content = in.readAllBytes();
            TrialTableTest.assertClean(read(content, "columns"));
            TrialTableTest.assertClean(read(content, "rows"));
            assertThatThrownBy(() -> read(content, "named"))
                    .hasMessageContainingAll("'participant' is a MATLAB string", "save -v7");
            assertThatThrownBy(() -> read(content, null)).hasMessageContainingAll("'columns'", "'rows'", "--sheet");
        }
    }

    @Test
    void stacksTheMatricesOfParticipants() throws IOException {
        Struct people = Mat5.newStruct(2, 1);
        for (int i = 0; i < 2; i++) {
            people.set("id", i, Mat5.newString("NH" + i));
            // The layout of the Auditory Modeling Toolbox, for four trials on the horizon in front.
            double[] values = new double[32];
            Arrays.setAll(values, cell -> cell / 4 % 2 == 0 ? 10 + cell % 4 : 0);
            people.set("mtx", i, matrix(4, values));
        }
        TrialTable table = read(bytes(file(people)), null);
        assertThat(table.participants()).containsExactly("NH0", "NH1");
        assertThat(table.trials().get(5).pointing().response()).isEqualTo(Direction.of(11, 0));
    }

    @Test
    void saysWhyAFileGivesNoTable() {
        Struct uneven = ofColumns(3).set("ele_response", matrix(4, 1, 2, 3, 4));
        assertThatThrownBy(() -> read(bytes(file(uneven)), null)).hasMessageContaining("'ele_response' has 4 values");
        assertThatThrownBy(() -> read(bytes(file(Mat5.newMatrix(Mat5.dims(4, 2, 8)))), null))
                .hasMessageContaining("SOFAsave");
        assertThatThrownBy(() -> read(bytes(file(ofColumns(3))), "other"))
                .hasMessageContaining("those that do are 'data'");
    }

    @Test
    void aDamagedFileGivesTheSameTrialsOrARefusal() throws IOException {
        byte[] valid = bytes(file(ofColumns(3)));
        assertThatThrownBy(() -> read(Arrays.copyOf(valid, valid.length - 9), null))
                .hasMessageContaining("cut short");
        for (int at = Mat5.FILE_HEADER_SIZE; at < valid.length; at += 2) {
            byte[] damaged = valid.clone();
            damaged[at] ^= (byte) (1 << at % 7);
            try {
                TrialTableTest.assertClean(read(damaged, null));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("MATLAB file");
            }
        }
    }

    @Test
    void aRealStructOfVectorsGivesTheAnglesOfItsCsvCopy() {
        TrialTable saved = TrialTable.read(SharedData.path("data/sorbonne/test_data.mat"), TrialFormat.USUAL);
        TrialTable converted = TrialTable.read(SharedData.path("data/sorbonne/trials.csv"), TrialFormat.USUAL);
        assertThat(saved.warnings()).isEmpty();
        assertThat(saved.participants()).hasSameSizeAs(converted.participants());
        assertThat(saved.trials()).hasSameSizeAs(converted.trials());
        for (int i = 0; i < saved.trials().size(); i++) {
            TargetAndResponse one = saved.trials().get(i).pointing();
            TargetAndResponse other = converted.trials().get(i).pointing();
            assertThat(Math.max(
                            one.target().angleTo(other.target()), one.response().angleTo(other.response())))
                    .isLessThan(0.006);
        }
    }
}
