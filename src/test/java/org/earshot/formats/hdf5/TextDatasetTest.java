package org.earshot.formats.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextDatasetTest {
    @Test
    void labelsAreStringsOfVariableLength(@TempDir Path folder) throws IOException {
        String[] labels = Stream.concat(
                        Stream.of("", "Jürgen 耳", "8 bytes."),
                        IntStream.range(0, 70_000).mapToObj(i -> "P" + i))
                .toArray(String[]::new);
        NetcdfGroup root = NetcdfGroup.root();
        root.coordinate("participant", labels);
        root.write(folder.resolve("labels.nc"));

        try (HdfFile file = new HdfFile(folder.resolve("labels.nc"))) {
            Dataset read = file.getDatasetByPath("participant");
            assertThat(read.isVariableLength()).isTrue();
            assertThat(read.getData()).isEqualTo(labels);
        }
    }
}
