package org.earshot.cli;

import com.typesafe.config.ConfigException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.earshot.cli.terminal.Flags;
import org.earshot.cli.terminal.Help;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Spelling;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.runtime.RunFailedException;
import org.earshot.store.LocalFiles;
import org.earshot.store.Release;
import org.earshot.work.Failure;
import org.slf4j.LoggerFactory;

/** Picks the subcommand, and turns whatever goes wrong into one message and an exit status. */
public record Cli(List<Subcommand> subcommands, Terminal terminal) {
    private static final List<String> HELP = List.of("--help", "-h", "help");

    public int run(String... args) {
        try {
            return dispatch(Arrays.asList(args));
        } catch (RunFailedException e) {
            return complain(e.failure());
        } catch (ConfigException e) {
            return complain(new Failure(Failure.Kind.INPUT, "a setting is wrong: " + e.getMessage()));
        } catch (InputException e) {
            return complain(Failure.of(e));
        } catch (RuntimeException | Error e) {
            LoggerFactory.getLogger(Cli.class).debug("the command crashed", e);
            return complain(Failure.of(e));
        }
    }

    private int complain(Failure failure) {
        terminal.error(failure.message());
        return failure.kind() == Failure.Kind.INPUT ? Subcommand.BAD_INPUT : Subcommand.FAILED;
    }

    private int dispatch(List<String> args) {
        if (args.isEmpty()) {
            terminal.note(Help.overview(subcommands).stripTrailing());
            return Subcommand.BAD_INPUT;
        }
        String first = args.get(0);
        if (HELP.contains(first)) {
            return say(args.size() == 1 ? Help.overview(subcommands) : new Flags(find(args.get(1))).help());
        }
        if (first.equals("--version") || first.equals("-V")) {
            return say("Earshot " + Release.version() + "\n");
        }
        Subcommand subcommand = find(first);
        Flags flags = new Flags(subcommand);
        LocalFiles files = new LocalFiles(terminal::warn);
        Optional<Arguments> arguments = flags.parse(args.subList(1, args.size()), files);
        return arguments.isEmpty()
                ? say(flags.help())
                : subcommand.run(new Invocation(arguments.get(), files, terminal));
    }

    private Subcommand find(String name) {
        List<String> names = subcommands.stream().map(Subcommand::name).toList();
        if (!names.contains(name)) {
            String problem = name.startsWith("-")
                    ? "a command must come before '" + name + "'"
                    : "there is no command '" + name + "'";
            throw new InputException(problem + Spelling.suggestion(name, names).orElse("; see 'earshot --help'"));
        }
        return subcommands.get(names.indexOf(name));
    }

    private int say(String text) {
        terminal.print(out -> out.write(text));
        return Subcommand.DONE;
    }
}
