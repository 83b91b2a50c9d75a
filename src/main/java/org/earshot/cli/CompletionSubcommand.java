package org.earshot.cli;

import java.util.List;
import java.util.function.Supplier;
import org.earshot.option.Option;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code earshot completion}: the script with which a shell completes commands, flags and their words. */
record CompletionSubcommand(Supplier<List<Subcommand>> subcommands) implements Subcommand {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String summary() {
        return "Print the script with which bash and zsh complete commands and flags.";
    }

    @Override
    public String example() {
        return "earshot completion > ~/.earshot-completion.bash";
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public int run(Invocation invocation) {
        CommandLine earshot = new CommandLine(CommandSpec.create().name("earshot"));
        subcommands.get().forEach(each -> earshot.addSubcommand(each.name(), new Flags(each).parser()));
        invocation.terminal().print(out -> out.write(AutoComplete.bash("earshot", earshot)));
        return DONE;
    }
}
