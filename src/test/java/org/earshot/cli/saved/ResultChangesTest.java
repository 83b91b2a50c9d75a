package org.earshot.cli.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.earshot.formats.hdf5.NetcdfGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultChangesTest {
    private static final String RECORDED = "id,nll,warnings/A,1.50,/B,2.25,too few";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,bic,nll,warnings/A,9,1.50,/B,9,2.25,too few |",
                "id,nll,warnings/Z,0,/A,1.50,/Y,0,/B,2.25,too few/X,0, |",
                "id,nll,warnings/A,1.50,\"new, and long\"/B,2.25,not enough |",
                "id,nll,warnings/A,1.50,/B,2.26,too few | row 2 had nll '2.25', and now has '2.26'",
                "id,nll,warnings/A,1.5,/B,2.25,too few | row 1 had nll '1.50', and now has '1.5'",
                "id,nll,warnings/A,1.50,/C,2.25,too few | row 2 had id 'B', and now has 'C'",
                "id,nll,warnings/A,1.50, | row 2 is gone",
                "id,nll,warnings/B,2.25,too few/A,1.50, | row 2 is gone",
                "id,nll/A,1.50/B,2.25 | the column warnings is gone",
            })
    void aTableMayOnlyGrowOrBeReworded(String now, String change) {
        assertThat(ResultChanges.first("fits.csv", bytes(RECORDED), bytes(now)).orElse(null))
                .isEqualTo(change);
    }

    @Test
    void drawsMayGainVariablesAndOtherAttributes() throws IOException {
        byte[] recorded = draws(2, group -> group.attribute("methods", "old words"));
        assertThat(ResultChanges.first("a.nc", recorded, draws(2, group -> group.coordinate("more", new int[] {1}))))
                .isEmpty();
        assertThat(ResultChanges.first("a.nc", recorded, draws(Math.nextUp(2.0), group -> {})))
                .contains("the variable /posterior/sigma has other values");
    }

    private byte[] draws(double last, Consumer<NetcdfGroup> addition) throws IOException {
        NetcdfGroup root = NetcdfGroup.root();
        NetcdfGroup group = root.group("posterior");
        group.coordinate("sigma", new double[] {1, last});
        addition.accept(group);
        root.write(folder.resolve("a.nc"));
        return Files.readAllBytes(folder.resolve("a.nc"));
    }

    private static byte[] bytes(String rows) {
        return (rows.replace('/', '\n') + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
