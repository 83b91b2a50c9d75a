package org.earshot.formats.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.earshot.formats.hdf5.NetcdfGroup;
import org.earshot.sphere.Direction;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/** What Earshot reads and writes, against netCDF-Java, which shares no code with it. */
class NetcdfJavaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sonicom/hrtf/P0001_FreeFieldCompMinPhase_48kHz.sofa",
                "other-labs/CIPIC_subject_003_hrir_final_itdInDelayField.sofa",
                "other-labs/LISTEN_1002_IRC_1002_C_HRIR.sofa",
                "other-labs/MIT_KEMAR_normal_pinna.old.sofa",
                "other-labs/dtf_nh2.sofa",
                "other-labs/pp1_HRIRs_measured.sofa"
            })
    void readsEverySampleOfRealFiles(String name) throws IOException {
        Path file = SharedData.path("data/" + name);
        Hrtf hrtf = SofaReader.read(file, null);
        assertHolds(file, hrtf);
        assertThat(hrtf.warnings()).isEmpty();
    }

    @Test
    void writesASofaFileWithRepeatableBytes() throws IOException {
        double[][] delays = {{1, 0}, {0, 2}, {3, 0}, {0, 4}, {5, 0}, {0, 6.5}};
        Hrtf hrtf = SofaReader.read(new SofaSketch().with("Data.Delay", delays).write(folder), null);
        Path file = folder.resolve("head.sofa");
        Path again = Files.write(folder.resolve("again.sofa"), new byte[100_000]);
        SofaWriter.write(file, hrtf);
        SofaWriter.write(again, hrtf);

        assertHolds(file, hrtf);
        SofaSketch.assertUnchanged(SofaReader.read(file, null));
        assertThat(again).hasSameBinaryContentAs(file);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain(System.getProperty("os.name"));
    }

    @Test
    void writesGroupsWithCoordinates() throws IOException {
        NetcdfGroup root = NetcdfGroup.root().attribute("title", "draws");
        NetcdfGroup group = root.group("posterior").dimension("chain", 2);
        group.coordinate("draw", new int[] {0, 1, 2});
        group.variable("sigma", new double[][] {{1, 2, 3}, {4, 5, 6}}, "chain", "draw")
                .attribute("units", "dB");
        assertThatThrownBy(() -> group.variable("bent", new double[3][2], "chain", "draw"))
                .isInstanceOf(IllegalArgumentException.class);
        root.write(folder.resolve("draws.nc"));

        try (NetcdfFile read = NetcdfFile.open(folder.resolve("draws.nc").toString())) {
            Variable sigma = read.findGroup("posterior").findVariable("sigma");
            assertThat(read.findGlobalAttribute("title").getStringValue()).isEqualTo("draws");
            assertThat(sigma.getShape()).containsExactly(2, 3);
            assertThat(sigma.findAttribute("units").getStringValue()).isEqualTo("dB");
            assertThat(values(sigma)).containsExactly(1, 2, 3, 4, 5, 6);
        }
    }

    private static void assertHolds(Path file, Hrtf hrtf) throws IOException {
        try (NetcdfFile other = NetcdfFile.open(file.toString())) {
            double[] samples = values(other, "Data.IR");
            double[] positions = values(other, "SourcePosition");
            double[] delays = values(other, "Data.Delay");
            int length = hrtf.length();
            assertThat(samples.length).isEqualTo(2 * hrtf.size() * length);
            assertThat(values(other, "Data.SamplingRate")).containsExactly(hrtf.sampleRate());
            for (int m = 0; m < hrtf.size(); m++) {
                List<double[]> ears = List.of(hrtf.left(m), hrtf.right(m));
                for (int ear = 0; ear < 2; ear++) {
                    int from = (2 * m + ear) * length;
                    assertThat(ears.get(ear)).isEqualTo(Arrays.copyOfRange(samples, from, from + length));
                }
                Direction stored = Direction.of(positions[3 * m], positions[3 * m + 1]);
                assertThat(hrtf.directions().get(m).angleTo(stored)).isLessThan(1e-9);
                assertThat(hrtf.delay(m))
                        .isEqualTo(delays[2 * m % delays.length] - delays[(2 * m + 1) % delays.length]);
            }
        }
    }

    private static double[] values(NetcdfFile file, String name) throws IOException {
        return values(file.getRootGroup().findVariable(name));
    }

    private static double[] values(Variable variable) throws IOException {
        return (double[]) variable.read().get1DJavaArray(double.class);
    }
}
