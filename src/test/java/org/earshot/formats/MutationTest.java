package org.earshot.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.formats.sofa.SofaSketch;
import org.earshot.formats.text.WorkbookSketch;
import org.earshot.formats.text.WorkbookTest;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.formats.trials.TrialTableTest;
import org.earshot.problem.InputException;

/**
 * Damaged copies of valid files give a sound result or a refusal with a remedy, and never a crash or a hang. Much damage
 * is harmless, so a reader that refuses all of it fails too, and so does one that refuses none.
 */
@StatisticsReport(onFailureOnly = true)
class MutationTest {
    /** Only a hang takes this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private enum Verdict {
        READ,
        REFUSED
    }

    /** Of a property's files, for each verdict. */
    private static final int LEAST_PERCENT = 5;

    private static final List<String> FIXTURES = List.of("early-format", "user-block", "growing", "lzf", "checksummed");
    private static final List<String> INSERTS = List.of(
            ",", ";", "\t", "\"", "\n", "\r", " ", "#", "-", ".", "e99", "NA", "\0", "\u00ff", "(rad)", "999999", "<",
            "Total", ",,,,");

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void sofaFiles(@ForAll Random random, @ForAll @IntRange(max = 4) int fixture) throws IOException {
        check(damage(SofaSketch.fixture(FIXTURES.get(fixture)), random), file -> {
            Hrtf hrtf = SofaReader.read(file, null);
            for (int i = 0; i < hrtf.size(); i++) {
                for (double[] response : List.of(hrtf.left(i), hrtf.right(i))) {
                    assertThat(Arrays.stream(response).map(x -> x * x).sum())
                            .isFinite()
                            .isPositive();
                }
            }
        });
    }

    @Property(tries = 600, seed = "2", shrinking = ShrinkingMode.OFF)
    void trialTables(@ForAll Random random) throws IOException {
        List<String> texts =
                TrialTableTest.sameTrials().map(named -> named.getPayload()).toList();
        check(edit(texts.get(random.nextInt(texts.size())), random).getBytes(ISO_8859_1), MutationTest::readTrials);
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void priors(@ForAll Random random, @ForAll boolean header) throws IOException {
        String text = (header ? "azimuth,elevation,weight\n" : "") + "90,0,0.5\n0,30,2\n";
        check(edit(text, random).getBytes(ISO_8859_1), file -> {
            DirectionTable.Weighted prior = DirectionTable.readWeighted(file);
            assertThat(prior.weights()).hasSize(prior.directions().size());
        });
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void workbooks(@ForAll Random random, @ForAll boolean inside) throws IOException {
        Map<String, String> parts =
                new WorkbookSketch().sheet("Data", WorkbookTest.SHEET).parts();
        if (inside) {
            String part = List.copyOf(parts.keySet()).get(random.nextBoolean() ? 0 : random.nextInt(parts.size()));
            parts.put(part, edit(parts.get(part), random));
            check(WorkbookSketch.zip(parts), MutationTest::readTrials);
        } else {
            // Checksums cover every part, so whatever is still read is right.
            check(
                    damage(WorkbookSketch.zip(parts), random),
                    file -> TrialTableTest.assertClean(TrialTable.read(file, TrialFormat.USUAL)));
        }
    }

    private static void readTrials(Path file) {
        assertThat(TrialTable.read(file, TrialFormat.USUAL).trials()).isNotEmpty();
    }

    private static void check(byte[] content, Consumer<Path> reading) throws IOException {
        Statistics.coverage(seen -> {
            for (Verdict verdict : Verdict.values()) {
                seen.check(verdict).percentage(share -> share >= LEAST_PERCENT);
            }
        });
        Path file = Files.write(Files.createTempFile("mutant", ""), content);
        try {
            assertTimeoutPreemptively(PATIENCE, () -> reading.accept(file));
            Statistics.collect(Verdict.READ);
        } catch (InputException e) {
            Statistics.collect(Verdict.REFUSED);
            assertThat(e.getMessage())
                    .doesNotContain("Exception", "mutant", "\n")
                    .hasSizeBetween(20, 2000);
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] damage(byte[] valid, Random random) {
        if (random.nextInt(10) == 0) {
            return Arrays.copyOf(valid, random.nextInt(valid.length));
        }
        byte[] bytes = valid.clone();
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
            int at = random.nextInt(bytes.length);
            // Much of an HDF5 file is padding, where damage shows nothing.
            while (at > 0 && bytes[at] == 0 && bytes[at - 1] == 0) {
                at--;
            }
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) random.nextInt(256);
                default ->
                    Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) (random.nextBoolean() ? 0x7f : 0));
            }
        }
        return bytes;
    }

    private static String edit(String valid, Random random) {
        StringBuilder text = new StringBuilder(valid);
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + (random.nextInt(8) == 0 ? random.nextInt(80) : random.nextInt(2)));
            text.replace(at, end, random.nextInt(4) == 0 ? "" : INSERTS.get(random.nextInt(INSERTS.size())));
        }
        return text.toString();
    }
}
