package org.earshot.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.SofaWriter;

/**
 * Makes a small fit from files and sends a run to a server, as a user would, and prints nothing. The launcher runs it once for each build, to
 * record a class-data archive from which later commands start faster.
 */
final class WarmUpFit {
    private WarmUpFit() {}

    static int run() {
        try {
            Path folder = Files.createTempDirectory("earshot");
            try {
                rehearseIn(folder);
                return Subcommand.DONE;
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException | RuntimeException e) {
            Terminal.SYSTEM.error("the rehearsal failed: " + e.getMessage());
            return Subcommand.FAILED;
        }
    }

    private static void rehearseIn(Path folder) throws IOException {
        System.setProperty("earshot.cache.folder", folder.resolve("cache").toString());
        Path hrtf = folder.resolve("P1.sofa");
        Path trials = folder.resolve("trials.csv");
        SofaWriter.write(hrtf, SyntheticHead.of(1));
        earshot("--help");
        earshot("fit", "--help");
        Files.writeString(
                trials, earshot("simulate", hrtf, "--participant", "P1", "--repetitions", 3, "--format", "csv"));
        earshot("metrics", trials);
        earshot("fit", trials, "--hrtf", folder, "--precision", 5);
        // Now from the cache.
        earshot("fit", trials, "--hrtf", folder, "--precision", 5, "--format", "csv");
        try (WarmUpServer server = new WarmUpServer()) {
            earshot("metrics", trials, "--server", server.url());
        }
    }

    private static String earshot(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Cli cli = new Cli(Subcommands.all(), new Terminal(out, err, true));
        if (cli.run(Stream.of(words).map(String::valueOf).toArray(String[]::new)) != Subcommand.DONE) {
            throw new IllegalStateException(err.toString());
        }
        return out.toString();
    }
}
