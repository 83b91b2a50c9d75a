package org.earshot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.cli.Cli;
import org.earshot.cli.saved.ResultChanges;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Terminal;

/**
 * What a release gave for every command that computes, as {@link org.earshot.bench.RecordCommands} wrote it. A zip file
 * holds the inputs in {@code inputs/}, the command lines in {@code commands.txt}, each one's {@code --out} in {@code
 * results/NAME/}, and in {@code data/} the store of a server that ran the same lines and two live experiments.
 */
public record RecordedCommands(Path folder) {
    public static final Path FOLDER = Path.of("src/test/resources/org/earshot/recorded");

    /** What the command printed, kept among its results. */
    public static final String PRINTED = "printed.csv";

    /** @param words with {@code @} for the folder of inputs */
    public record Line(String name, String words) {
        public static Line parse(String text) {
            String[] parts = text.split(": ", 2);
            return new Line(parts[0], parts[1]);
        }

        /** The other commands store no fits. */
        public boolean storesFits() {
            return !words.matches("(cues|template|metrics|simulate) .*");
        }
    }

    /** A file for each release, with this ending. */
    public static List<Path> releases(String ending) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    public static RecordedCommands unpack(Path release, Path folder) throws IOException {
        KeptFiles.unpack(release, folder);
        return new RecordedCommands(folder);
    }

    public List<Line> lines() throws IOException {
        return Files.readAllLines(folder.resolve("commands.txt")).stream()
                .map(Line::parse)
                .toList();
    }

    public Path results(Line line) {
        return folder.resolve("results").resolve(line.name);
    }

    /** Runs a command line in this process, and answers what it prints as CSV. It must succeed. */
    public String print(String words, Object... more) {
        List<String> all = new ArrayList<>();
        Stream.of(words.split(" ", -1)).forEach(word -> all.add(word.replace("@", folder.resolve("inputs") + "/")));
        Stream.concat(Stream.of("--format", "csv"), Stream.of(more)).forEach(word -> all.add(word.toString()));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(Subcommands.all(), new Terminal(out, err, false)).run(all.toArray(String[]::new));
        assertThat(status).as("%s: %s", words, err).isZero();
        return out.toString();
    }

    public void run(Line line, Path out, String... where) throws IOException {
        Object[] more = Stream.concat(Stream.of("--out", out), Stream.of(where)).toArray();
        Files.writeString(out.resolve(PRINTED), print(line.words, more));
    }

    /** Runs the line again, and lists what it has lost or changed of the recorded results. */
    public List<String> changes(Line line, String... where) throws IOException {
        Path again = folder.resolve("again").resolve(line.name);
        run(line, again, where);
        return changesIn(again, line);
    }

    /** Lists what the results in a folder have lost or changed of the line's recorded ones. */
    public List<String> changesIn(Path again, Line line) throws IOException {
        List<String> changes = new ArrayList<>();
        try (Stream<Path> files = Files.list(results(line))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (!name.equals("manifest.json")) {
                    ResultChanges.first(name, Files.readAllBytes(file), Files.readAllBytes(again.resolve(name)))
                            .ifPresent(change -> changes.add(line.name + "/" + name + ": " + change));
                }
            }
        }
        return changes;
    }
}
