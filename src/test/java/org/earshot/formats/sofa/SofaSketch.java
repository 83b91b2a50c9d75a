package org.earshot.formats.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.earshot.sphere.Direction;

/** A tiny SOFA file that a test changes before it is written: six directions, with responses of eight samples. */
public final class SofaSketch {
    private static final double[][] POSITIONS = {
        {0, 0, 1.5}, {90, 0, 1.5}, {180, 0, 1.5}, {270, 0, 1.5}, {45, 60, 1.5}, {200, -40, 1.5}
    };

    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> attributes = new LinkedHashMap<>();
    private final Map<String, String> globals = new LinkedHashMap<>();

    SofaSketch() {
        global("SOFAConventions", "SimpleFreeFieldHRIR");
        with("Data.IR", responses());
        with("Data.SamplingRate", new double[] {48000});
        with("SourcePosition", positions(row -> row), "spherical", "degree, degree, metre");
    }

    static double[][][] responses() {
        double[][][] responses = new double[POSITIONS.length][2][8];
        for (int m = 0; m < responses.length; m++) {
            for (int ear = 0; ear < 2; ear++) {
                for (int t = 0; t < 8; t++) {
                    responses[m][ear][t] = (1 + m + 8 * ear) / Math.pow(-2, t);
                }
            }
        }
        return responses;
    }

    /** Each of azimuth, elevation and radius, changed by a function. */
    static double[][] positions(UnaryOperator<double[]> change) {
        return Arrays.stream(POSITIONS).map(row -> change.apply(row.clone())).toArray(double[][]::new);
    }

    static double[] cartesian(double[] spherical, double scale) {
        Direction direction = Direction.of(spherical[0], spherical[1]);
        double radius = spherical[2] * scale;
        return new double[] {direction.x() * radius, direction.y() * radius, direction.z() * radius};
    }

    SofaSketch with(String name, Object values) {
        variables.put(name, values);
        attributes.put(name, new LinkedHashMap<>());
        return this;
    }

    /** An empty type or unit is left out. */
    SofaSketch with(String name, Object values, String type, String units) {
        with(name, values);
        attributes.get(name).putAll(Map.of("Type", type, "Units", units));
        attributes.get(name).values().removeIf(String::isEmpty);
        return this;
    }

    SofaSketch without(String name) {
        variables.remove(name);
        globals.remove(name);
        return this;
    }

    SofaSketch global(String name, String text) {
        globals.put(name, text);
        return this;
    }

    Path write(Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "sketch", "");
        try (WritableHdfFile out = HdfFile.write(file)) {
            globals.forEach(out::putAttribute);
            variables.forEach(
                    (name, values) -> attributes.get(name).forEach(out.putDataset(name, values)::putAttribute));
        }
        return file;
    }

    /** One of the files that make_fixtures.py made. */
    public static byte[] fixture(String name) {
        try (InputStream in = SofaSketch.class.getResourceAsStream(name + ".sofa")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** That it is the head as first sketched. */
    static void assertUnchanged(Hrtf hrtf) {
        assertThat(hrtf.size()).isEqualTo(POSITIONS.length);
        assertThat(hrtf.sampleRate()).isEqualTo(48000);
        for (int m = 0; m < hrtf.size(); m++) {
            assertThat(hrtf.directions().get(m).angleTo(Direction.of(POSITIONS[m][0], POSITIONS[m][1])))
                    .isLessThan(1e-6);
            assertThat(hrtf.left(m)).containsExactly(responses()[m][0], within(1e-9));
            assertThat(hrtf.right(m)).containsExactly(responses()[m][1], within(1e-9));
        }
    }
}
