package org.earshot.formats.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.formats.sofa.SofaSketch.cartesian;
import static org.earshot.formats.sofa.SofaSketch.positions;
import static org.earshot.formats.sofa.SofaSketch.responses;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SofaReaderTest {
    private static final String SOURCE = "SourcePosition";
    private static final double[][] ORIGIN = {{0, 0, 0}};

    @TempDir
    Path folder;

    private static SofaSketch sketch() {
        return new SofaSketch();
    }

    private static double[] inRadians(double[] p) {
        return new double[] {Math.toRadians(p[0]), Math.toRadians(p[1]), p[2]};
    }

    static Stream<Named<SofaSketch>> sameHead() {
        double[][] fromRoomCorner = positions(p -> {
            double[] v = cartesian(p, 1);
            return new double[] {v[0] + 2, v[1] + 3, v[2] + 1.2};
        });
        double[][] lyingOnTheLeft = positions(p -> {
            double[] v = cartesian(p, 1);
            return new double[] {v[0], v[2], -v[1]};
        });
        return Stream.of(
                named("centimetres", sketch().with(SOURCE, positions(p -> cartesian(p, 100)), "Cartesian", "cm")),
                named("units alone", sketch().with(SOURCE, positions(p -> cartesian(p, 1)), "", "meters")),
                named("radians", sketch().with(SOURCE, positions(SofaReaderTest::inRadians), "spherical", "rad rad m")),
                named("degree signs", sketch().with(SOURCE, positions(p -> p), "", "°, °, m")),
                named("bare angles", sketch().with(SOURCE, positions(p -> p)).without("SOFAConventions")),
                named("bare vectors", sketch().with(SOURCE, positions(p -> cartesian(p, 1)))),
                named(
                        "no radius",
                        sketch().with(SOURCE, positions(p -> new double[] {p[0], p[1], 0}), "spherical", "")),
                named("general convention", sketch().global("SOFAConventions", "GeneralFIR")),
                named("scalar rate in kHz", sketch().with("Data.SamplingRate", 48, "", "kHz")),
                named(
                        "rate per measurement",
                        sketch().with("Data.SamplingRate", new float[] {48e3f, 48e3f, 48e3f, 48e3f, 48e3f, 48e3f})),
                named(
                        "listener moved",
                        sketch().with(SOURCE, fromRoomCorner, "cartesian", "metre")
                                .with("ListenerPosition", new double[][] {{2, 3, 1.2}})),
                named(
                        "listener facing left",
                        sketch().with(SOURCE, positions(p -> new double[] {p[0] + 90, p[1], p[2]}), "spherical", "")
                                .with("ListenerView", new double[][] {{0, 1, 0}})),
                named(
                        "listener rolled",
                        sketch().with(SOURCE, lyingOnTheLeft, "cartesian", "metre")
                                .with("ListenerUp", new double[][] {{0, 1, 0}})),
                named(
                        "turntable",
                        sketch().with(SOURCE, positions(p -> new double[] {0, p[1], p[2]}), "spherical", "")
                                .with("ListenerView", positions(p -> new double[] {-p[0], 0, 1}), "spherical", "degree")
                                .with("ListenerUp", new double[][] {{0, 0, 1}})),
                named(
                        "version 0.4",
                        sketch().with(SOURCE, ORIGIN)
                                .with("ListenerRotation", positions(p -> new double[] {p[0], p[1], 0}))
                                .with("ListenerView", new double[][] {{-1, 0, 0}})
                                .with("ListenerPosition", new double[][] {{1.5, 0, 0}})),
                named("emitters", asEmitters("spherical")),
                named(
                        "emitters on a turned rig",
                        asEmitters("spherical")
                                .with("SourceView", new double[][] {{0, 1, 0}})
                                .with(
                                        "EmitterPosition",
                                        positions(p -> new double[] {p[0] - 90, p[1], p[2]}),
                                        "spherical",
                                        "")));
    }

    private static SofaSketch asEmitters(String type) {
        double[][][][] data = new double[1][2][8][6];
        for (int i = 0; i < 96; i++) {
            data[0][i / 48][i / 6 % 8][i % 6] = responses()[i % 6][i / 48][i / 6 % 8];
        }
        return sketch().global("SOFAConventions", "FreeFieldHRIR")
                .with("Data.IR", data)
                .with(SOURCE, ORIGIN)
                .with("EmitterPosition", positions(p -> p), type, "");
    }

    @ParameterizedTest
    @MethodSource("sameHead")
    void readsTheSameHeadHoweverItIsDescribed(SofaSketch sketch) throws IOException {
        Hrtf hrtf = SofaReader.read(sketch.write(folder), null);
        SofaSketch.assertUnchanged(hrtf);
        assertThat(hrtf.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"early-format", "big-endian-checksummed", "user-block", "growing", "lzf", "checksummed"})
    void readsTheSameHeadHoweverItIsStored(String fixture) throws IOException {
        SofaSketch.assertUnchanged(read(SofaSketch.fixture(fixture)));
    }

    @Test
    void readsDelaysStoredOnceOrPerMeasurementOrEmitter() throws IOException {
        assertThat(delays(sketch().with("Data.Delay", new double[][] {{5, 2}}))).containsOnly(3);
        double[][] each = {{1, 0}, {0, 2}, {3, 0}, {0, 4}, {5, 0}, {0, 6.5}};
        assertThat(delays(sketch().with("Data.Delay", each))).containsExactly(1, -2, 3, -4, 5, -6.5);
        double[][][] byEmitter = {{{1, 0, 3, 0, 5, 0}, {0, 2, 0, 4, 0, 6}}};
        assertThat(delays(asEmitters("spherical").with("Data.Delay", byEmitter)))
                .containsExactly(1, -2, 3, -4, 5, -6);
    }

    private double[] delays(SofaSketch sketch) throws IOException {
        return SofaReader.read(sketch.write(folder), null).delays();
    }

    static Stream<Arguments> refused() {
        double[][][] oneEar =
                Arrays.stream(responses()).map(ears -> new double[][] {ears[0]}).toArray(double[][][]::new);
        double[][][] silent = responses();
        silent[4][0] = new double[8];
        double[][][] unwritten = responses();
        unwritten[2][1][7] = 9.969209968386869e36;
        return Stream.of(
                arguments(
                        sketch().global("SOFAConventions", "SimpleHeadphoneIR"),
                        "SimpleHeadphoneIR file is not an HRTF"),
                arguments(
                        sketch().global("SOFAConventions", "GeneralFIR").global("RoomType", "reverberant"),
                        "of a room"),
                arguments(sketch().global("SOFAConventions", "FreeFieldDirectivityTF"), "directivity"),
                arguments(sketch().without("Data.IR").without("SOFAConventions"), "HDF5 file but not a SOFA file"),
                arguments(asEmitters("spherical harmonics"), "spherical-harmonic coefficients"),
                arguments(sketch().with("Data.IR", oneEar), "receivers is 1"),
                arguments(sketch().with("Data.IR", silent), "silent at direction 4 (counting from 0), left ear"),
                arguments(sketch().with("Data.IR", unwritten), "unwritten value at direction 2"),
                arguments(sketch().with("Data.IR", new String[] {"a"}), "does not hold plain numbers"),
                arguments(sketch().without(SOURCE), "SourcePosition is missing"),
                arguments(sketch().with(SOURCE, new double[5][3]), "5 × 3, but the data call for 6 × 3"),
                arguments(sketch().with(SOURCE, positions(p -> p), "cartesian", "degree"), "holds angles"),
                arguments(sketch().with(SOURCE, positions(SofaReaderTest::inRadians), "spherical", ""), "radians"),
                arguments(sketch().with(SOURCE, positions(p -> new double[] {p[0], 90 - p[1], 1})), "from the zenith"),
                arguments(sketch().with(SOURCE, new double[][] {{30, 0, 1}}), "a single source direction"),
                arguments(sketch().with("ListenerView", new double[][] {{0, 0, 1}}), "are parallel"),
                arguments(sketch().with("Data.SamplingRate", 44.1), "is 44.1 Hz"),
                arguments(
                        sketch().with("Data.SamplingRate", new int[] {8000, 8000, 8000, 9000, 8000, 8000}), "differs"),
                arguments(sketch().with("Data.Delay", new double[][] {{Double.NaN, 0}}), "Data.Delay is not a usable"),
                arguments(sketch().with("Data.Delay", new double[2][6]), "Data.Delay has the shape 2 × 6"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void saysWhatIsWrong(SofaSketch sketch, String message) throws IOException {
        Path file = sketch.write(folder);
        assertThatThrownBy(() -> SofaReader.read(file, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("sketch");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            growing-inside       | can grow along an inner axis
            szip                 | filter 4 (szip)
            linked               | is an HDF5 link
            partly-written       | a part of Data.IR was never written
            claims-directions    | the limit is 100,000 directions
            claims-samples       | the limit is 65,536 samples
            claims-values        | past the limit of 134,217,728 values
            claims-within-limits | does not hold its values
            """)
    void namesWhatItCannotUnpack(String fixture, String message) {
        assertThatThrownBy(() -> read(SofaSketch.fixture(fixture)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noticesAWrongChecksum() {
        byte[] bytes = SofaSketch.fixture("checksummed");
        bytes[bytes.length - 100] ^= 1;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("a part of Data.IR cannot be read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                         | it is empty
            <!DOCTYPE html><title>404</title>          | a web page
            version https://git-lfs.github.com/spec/v1 | git lfs pull
            [{"azimuth": 0}]                           | it is JSON
            Octave-1-L                                 | save -v7
            $FL2@(#) IBM SPSS                          | export it from there
            MATLAB 5.0 MAT-file                        | a MATLAB file
            RIFF1234WAVEfmt                            | a WAV sound file
            azimuth,elevation                          | it is text
            """)
    void namesOtherKindsOfFile(String content, String message) {
        assertThatThrownBy(() -> read(content.getBytes(StandardCharsets.UTF_8)))
                .hasMessageStartingWith("this is not a SOFA file")
                .hasMessageContaining(message);
    }

    private Hrtf read(byte[] content) throws IOException {
        return SofaReader.read(Files.write(folder.resolve("upload"), content), null);
    }
}
