package org.earshot.cli.subcommands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.cli.saved.Manifest;
import org.earshot.cli.saved.OutFolder;
import org.earshot.cli.saved.RecordedResults;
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

        RecordedResults recorded = RecordedResults.beside(manifest, folder);
        Outcome outcome = new RunSubcommand(command).carryOutInFull(arguments, invocation);

        Terminal terminal = invocation.terminal();
        Map<String, byte[]> repeated = OutFolder.results(outcome);
        List<String> objections = recorded.objectionsTo(repeated);
        if (!objections.isEmpty()) {
            objections.forEach(terminal::error);
            terminal.note("The manifest is from Earshot " + manifest.earshotVersion() + ", and this is "
                    + Release.version() + ".");
            return FAILED;
        }
        terminal.note("The result is the same as the recorded one, "
                + (OutFolder.hashes(repeated).equals(recorded.hashes())
                        ? "to the byte."
                        : "in every recorded digit; there are only additions or other wording."));
        return RunSubcommand.statusOf(outcome);
    }
}
