package org.earshot.cli.subcommands;

import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import org.earshot.cli.terminal.Flags;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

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
        subcommands.get().forEach(each -> earshot.addSubcommand(each.name(), forCompletion(each)));
        invocation.terminal().print(out -> out.write(AutoComplete.bash("earshot", earshot)));
        return DONE;
    }

    /** Not the parser of {@link Flags}: the script keeps a flag's words under its label, and offers paths by type. */
    private static CommandSpec forCompletion(Subcommand subcommand) {
        CommandSpec spec = CommandSpec.create()
                .addOption(OptionSpec.builder("--help").build())
                .addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .type(File.class)
                        .build());
        subcommand.options().stream()
                .filter(option -> !option.is(Trait.POSITIONAL))
                .forEach(option -> spec.addOption(forCompletion(option)));
        return spec;
    }

    private static OptionSpec forCompletion(Option<?> option) {
        ValueType<?> type = option.type();
        OptionSpec.Builder flag = OptionSpec.builder(option.flag()).paramLabel(option.name());
        if (type instanceof ValueType.Choice<?> choice) {
            flag.completionCandidates(choice.words());
        }
        // Folders, such as that of --out, are declared as text.
        boolean path = type instanceof ValueType.File || type instanceof ValueType.Text;
        return flag.type(type instanceof ValueType.Switch ? boolean.class : path ? File.class : String.class)
                .build();
    }
}
