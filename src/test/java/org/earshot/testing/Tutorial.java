package org.earshot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.cli.Cli;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Terminal;

/** The commands and pictures of docs/tutorial.md. */
public final class Tutorial {
    private static final Path PAGE = Path.of("docs/tutorial.md");
    private static final Pattern STEP =
            Pattern.compile("```sh\nearshot (.*)\n```\n\n((?:\\| [a-z_ |]+\n)(?:\\|.*\n)+)?");
    private static final Pattern PICTURE = Pattern.compile("]\\((tutorial/(\\w+)-(\\w+)\\.png)\\)");

    /** @param shown the table of column names that follows the command on the page, as CSV, or empty */
    public record Step(String words, String shown) {
        /** Runs it with {@code study/} in this folder, and answers what it prints as CSV. It must succeed. */
        public String run(Path folder) {
            List<String> all = new ArrayList<>();
            Stream.of(words.split(" ", -1))
                    .forEach(word -> all.add(
                            word.startsWith("study/") ? folder.resolve(word).toString() : word));
            if (!shown.isEmpty()) {
                all.add("--format=csv");
            }
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = new Cli(Subcommands.all(), new Terminal(out, err, false)).run(all.toArray(String[]::new));
            assertThat(status).as("%s: %s", words, err).isZero();
            return out.toString();
        }
    }

    /** A picture's name says where it is from: {@code OUT-FIGURE.png}. */
    public record Picture(Path file, String out, String figure) {
        public Path report(Path folder) {
            return folder.resolve("study").resolve(out).resolve("report.html");
        }
    }

    private Tutorial() {}

    public static List<Step> steps() throws IOException {
        String page = Files.readString(PAGE);
        List<Step> steps = STEP.matcher(page)
                .results()
                .map(found -> new Step(found.group(1), found.group(2) == null ? "" : csv(found.group(2))))
                .toList();
        assertThat(steps).as("one command in each sh block").hasSize(page.split("```sh", -1).length - 1);
        return steps;
    }

    public static List<Picture> pictures() throws IOException {
        return PICTURE.matcher(Files.readString(PAGE))
                .results()
                .map(found -> new Picture(PAGE.resolveSibling(found.group(1)), found.group(2), found.group(3)))
                .toList();
    }

    private static String csv(String markdown) {
        return markdown.lines()
                .filter(line -> !line.startsWith("|-"))
                .map(line -> line.substring(2, line.length() - 2).replace(" | ", ",") + "\n")
                .collect(Collectors.joining());
    }
}
