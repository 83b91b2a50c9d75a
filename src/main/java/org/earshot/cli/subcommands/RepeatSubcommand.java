package org.earshot.cli.subcommands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.store.FileProblems;
import org.earshot.store.Release;

/** {@code earshot repeat}: runs again what a manifest records, and says whether the tables came out the same. */
public record RepeatSubcommand(Function<String, Optional<Command>> catalogue) implements Subcommand {
    private static final Option<String> MANIFEST = Option.text(
                    "manifest", "A folder that --out wrote, or the manifest.json in it.")
            .with(Trait.POSITIONAL, Trait.REQUIRED);

    @Override
    public String name() {
        return "repeat";
    }

    @Override
    public String summary() {
        return "Repeat a run from its manifest, and check that the tables are the same.";
    }

    @Override
    public String example() {
        return "earshot repeat results --no-cache";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(Stream.of(MANIFEST), RunSubcommand.TERMINAL_OPTIONS.stream())
                .toList();
    }

    @Override
    public int run(Invocation invocation) {
        Path named = FileProblems.path(invocation.arguments().get(MANIFEST));
        Path file = Files.isDirectory(named) ? named.resolve(Manifest.FILE_NAME) : named;
        Manifest manifest = Manifest.read(file);
        Command command = catalogue
                .apply(manifest.command())
                .orElseThrow(() -> new InputException(
                        file + " records the command '" + manifest.command() + "', which this Earshot lacks"));
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Arguments arguments = manifest.arguments(folder, invocation.files()).checkedAgainst(command.options());

        Outcome outcome = new RunSubcommand(command).carryOut(arguments, invocation);
        return isSame(outcome, manifest, invocation.terminal()) ? RunSubcommand.statusOf(outcome) : FAILED;
    }

    private static boolean isSame(Outcome outcome, Manifest manifest, Terminal terminal) {
        List<String> different = OutFolder.hashes(OutFolder.results(outcome)).entrySet().stream()
                .filter(file -> !file.getValue().equals(manifest.results().get(file.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        if (different.isEmpty()) {
            terminal.note("The result is the same as the recorded one, to the byte.");
        } else {
            terminal.error(String.join(", ", different) + " came out differently; the manifest is from Earshot "
                    + manifest.earshotVersion() + ", and this is " + Release.version());
        }
        return different.isEmpty();
    }
}
