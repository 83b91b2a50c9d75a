package org.earshot.formats.sofa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SofaArraysTest {
    @TempDir
    Path folder;

    @Test
    void arraysAreReadAsTheHrtfThatTheyDescribe() throws IOException {
        String header = "{'attributes': {'Title': 'Jürgen'}, 'variables': ["
                + "{'name': 'Data.IR', 'shape': [2, 2, 2], 'attributes': {}},"
                + "{'name': 'Data.SamplingRate', 'shape': [1], 'attributes': {'Units': 'hertz'}},"
                + "{'name': 'SourcePosition', 'shape': [2, 3], 'attributes': {'Type': 'cartesian'}}]}";
        Hrtf hrtf = SofaReader.read(converted(header, 1, 2, 3, 4, 5, 6, 7, 8, 48_000, 1, 0, 0, 0, 1, 0), null);

        assertThat(hrtf.left()).isDeepEqualTo(new double[][] {{1, 2}, {5, 6}});
        assertThat(hrtf.right()).isDeepEqualTo(new double[][] {{3, 4}, {7, 8}});
        assertThat(hrtf.sampleRate()).isEqualTo(48_000);
        assertThat(hrtf.directions().get(1).azimuth()).isCloseTo(90, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[1]",
                "{'variables': []}",
                "{'attributes': {}, 'variables': [null]}",
                "{'attributes': {}, 'variables': [{'name': 'a', 'shape': [3], 'attributes': {}}]}",
                "{'attributes': {}, 'variables': [{'name': 'a', 'shape': [-1, -2], 'attributes': {}}]}",
                "{'attributes': {}, 'variables': [{'name': 'a/b', 'shape': [2], 'attributes': {}}]}",
                "{'attributes': {}, 'variables': [{'name': 'a', 'shape': [65536, 65536, 65536], 'attributes': {}}]}"
            })
    void aHeaderThatDoesNotDescribeTheValuesIsRefused(String header) {
        assertThatThrownBy(() -> converted(header, 1, 2)).isInstanceOf(InputException.class);
    }

    private Path converted(String header, double... values) throws IOException {
        byte[] line = (header.replace('\'', '"') + "\n").getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(line.length + values.length * Double.BYTES);
        bytes.put(line).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
        Path file = Files.write(folder.resolve("arrays"), bytes.array());
        SofaArrays.convert(file);
        return file;
    }
}
