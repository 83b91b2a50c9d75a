package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.testing.Program;

/** What the terminal prints for the small runs of {@link CrashRounds}, each computed once and without a cache. */
final class TerminalTables {
    /** A run of {@code metrics} or {@code fit} on a person's table, which is named after them. */
    record Analysis(String kind, String person, int seed) {}

    private final Path folder;
    private final Map<Analysis, String> known = new HashMap<>();

    TerminalTables(Path folder) {
        this.folder = folder;
    }

    static byte[] trialsOf(String person) {
        return Study.trials(person + "a", person + "b");
    }

    String csv(Analysis analysis) {
        return known.computeIfAbsent(analysis, this::print);
    }

    private String print(Analysis analysis) {
        try {
            Path trials = Files.write(folder.resolve(analysis.person + ".csv"), trialsOf(analysis.person));
            List<Object> words = new ArrayList<>(List.of(
                    analysis.kind,
                    trials,
                    "--seed",
                    analysis.seed,
                    "--format",
                    "csv",
                    "--no-cache",
                    "--kernel",
                    "scalar"));
            if (analysis.kind.equals("fit")) {
                words.addAll(List.of("--hrtf", Study.HEAD, "--grid", Study.GRID, "--samples", Study.SAMPLES));
            }
            Program.Result result = Study.earshot(words.toArray());
            assertThat(result.status()).as(result.err()).isZero();
            Files.delete(trials);
            return result.out();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
