package org.earshot.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of real HRTFs, trials and right answers beside the project, which tests read in place. */
public final class SharedData {
    private static final Path ROOT = Path.of(System.getenv().getOrDefault("EARSHOT_TEST_DATA", "../shared"))
            .toAbsolutePath()
            .normalize();

    private SharedData() {}

    /** Skips the test when something optional is missing, except in CI, where everything must run. */
    public static void require(boolean present, String what) {
        if (!present && System.getenv("CI") != null) {
            throw new AssertionError("CI needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    public static Path path(String relative) {
        require(Files.isDirectory(ROOT.resolve("reference")), "the test data in " + ROOT);
        return ROOT.resolve(relative);
    }

    public static Path trials() {
        return path("data/sonicom/trials.csv");
    }

    public static Path hrtfs() {
        return path("data/sonicom/hrtf");
    }

    public static Path hrtf(String participant) {
        try (Stream<Path> files = Files.list(hrtfs())) {
            return files.filter(file -> file.getFileName().toString().startsWith(participant + "_"))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of a table of right answers, such as {@code fits.csv}. */
    public static List<NamedCsvRecord> reference(String name) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(path("reference/" + name))) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
