package org.earshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.junit.jupiter.api.Test;

/** Holds docs/commands.md to the commands that there are. */
class CommandsPageTest {
    private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]+");

    @Test
    void everyCommandHasAnExampleWithFlagsThatItTakes() throws IOException {
        List<String> page = Files.readAllLines(Path.of("docs/commands.md"));
        for (Subcommand subcommand : Subcommands.all()) {
            List<String> examples = page.stream()
                    .filter(line -> (line + " ").startsWith("    earshot " + subcommand.name() + " "))
                    .toList();
            assertThat(examples).as(subcommand.name()).isNotEmpty();
            assertThat(subcommand.options().stream().map(Option::flag))
                    .as(subcommand.name())
                    .containsAll(FLAG.matcher(String.join(" ", examples))
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }
}
