package org.earshot.cli.subcommands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.earshot.cli.remote.RemoteRunner;
import org.earshot.cli.remote.ServerClient;
import org.earshot.cli.saved.OutFolder;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Runner;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.Option;

/** A command of the catalogue, in the terminal: it runs, its main table is printed, and {@code --out} gets the rest. */
public record RunSubcommand(Command command) implements Subcommand {
    /** What the terminal adds to every command's options. */
    static final List<Option<?>> TERMINAL_OPTIONS = List.of(
            CommonOptions.FORMAT,
            CommonOptions.OUT,
            CommonOptions.THREADS,
            CommonOptions.KERNEL,
            CommonOptions.NO_CACHE,
            ServerClient.SERVER);

    @Override
    public String name() {
        return command.name();
    }

    @Override
    public String summary() {
        return command.summary();
    }

    @Override
    public String example() {
        return command.example();
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(command.options().stream(), TERMINAL_OPTIONS.stream())
                .toList();
    }

    @Override
    public int run(Invocation invocation) {
        return run(invocation, runner(invocation));
    }

    int run(Invocation invocation, Runner runner) {
        boolean saved = invocation.arguments().has(CommonOptions.OUT);
        return statusOf(carryOut(commandsOwn(invocation.arguments()), saved, invocation, runner));
    }

    /** With the further tables, whether or not {@code --out} saves them. */
    Outcome carryOutInFull(Arguments arguments, Invocation invocation) {
        return carryOut(arguments, true, invocation, runner(invocation));
    }

    private static Runner runner(Invocation invocation) {
        return invocation
                .arguments()
                .find(ServerClient.SERVER)
                .map(url -> RemoteRunner.at(url, invocation))
                .orElseGet(LocalRunner::new);
    }

    private Outcome carryOut(Arguments arguments, boolean detailed, Invocation invocation, Runner runner) {
        Terminal terminal = invocation.terminal();
        Optional<OutFolder> folder =
                invocation.arguments().find(CommonOptions.OUT).map(OutFolder::create);
        Outcome outcome = runner.run(command, arguments, detailed, invocation);
        outcome.warnings().forEach(terminal::warn);
        // Neither place is denied the result because the other cannot be written.
        try {
            folder.ifPresent(out -> out.write(command, arguments, outcome, terminal.warnings(), invocation.files()));
        } finally {
            terminal.printResult(outcome.main(), () -> command.highlights(outcome), invocation.arguments());
            outcome.failures().forEach(terminal::error);
        }
        return outcome;
    }

    static int statusOf(Outcome outcome) {
        return outcome.failures().isEmpty() ? DONE : FAILED;
    }

    private Arguments commandsOwn(Arguments all) {
        Map<String, List<String>> values = new TreeMap<>(all.values());
        values.keySet().retainAll(command.options().stream().map(Option::name).toList());
        return new Arguments(values, all.files());
    }
}
