package org.earshot.cli.terminal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.problem.Numbers;
import org.earshot.store.LocalFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The words of {@code --help}; picocli lays them out. */
public final class Help {
    private static final int COLUMNS = 100;

    private Help() {}

    public static String overview(List<Subcommand> subcommands) {
        CommandSpec spec = CommandSpec.create().name("earshot");
        spec.usageMessage()
                .customSynopsis("earshot COMMAND [OPTIONS]")
                .description("", "Fits a Bayesian model of sound localisation to each listener of an experiment.")
                .commandListHeading("%nCommands:%n")
                .footer("", "Start with 'earshot demo'. 'earshot COMMAND --help' gives the options and an example.");
        for (Subcommand subcommand : subcommands) {
            CommandSpec child = CommandSpec.create();
            child.usageMessage().description(literal(subcommand.summary()));
            spec.addSubcommand(subcommand.name(), child);
        }
        return render(new CommandLine(spec));
    }

    static String of(Subcommand subcommand, CommandLine parser) {
        String needed = subcommand.options().stream()
                .filter(option -> option.is(Trait.POSITIONAL) || option.is(Trait.REQUIRED))
                .map(option -> " " + inSynopsis(option, subcommand))
                .collect(Collectors.joining());
        parser.getCommandSpec()
                .usageMessage()
                .customSynopsis("earshot " + subcommand.name() + needed + " [OPTIONS]")
                .description("", literal(subcommand.summary()), "")
                .sortOptions(false)
                .longOptionsMaxWidth(26);
        // The example is left unwrapped, so that it can be pasted.
        return render(parser) + "\nExample:\n" + subcommand.example().indent(2);
    }

    /** What stands for an option's value. */
    static String label(Option<?> option) {
        ValueType<?> type = option.type();
        if (option.is(Trait.POSITIONAL)) {
            return option.flag();
        }
        if (type instanceof ValueType.File) {
            return LocalFiles.takesFolders(option) ? "PATH" : "FILE";
        }
        if (type instanceof ValueType.Whole || type instanceof ValueType.Real) {
            return type instanceof ValueType.Whole ? "N" : "X";
        }
        if (type instanceof ValueType.Choice) {
            return option.is(Trait.MANY) ? "LIST" : "WORD";
        }
        return switch (option.name()) {
            case "out", "data" -> "DIR";
            case "keys", "tls_keystore" -> "FILE";
            case "participant" -> "ID";
            case "where" -> "COLUMN=VALUE";
            case "column" -> "ROLE=HEADER";
            case "by", "holdout" -> "COLUMN";
            case "server" -> "URL";
            case "join" -> "HOST:PORT";
            default ->
                option.name().substring(option.name().lastIndexOf('_') + 1).toUpperCase(Locale.ROOT);
        };
    }

    static String describe(Option<?> option) {
        // A column's name keeps its spelling.
        String help = option.help().matches("(?s)[a-z]+_.*")
                ? option.help()
                : option.help().substring(0, 1).toUpperCase(Locale.ROOT)
                        + option.help().substring(1);
        StringBuilder text = new StringBuilder(help.endsWith(".") ? help : help + ".");
        if (option.type() instanceof ValueType.Choice<?> choice) {
            text.append(option.is(Trait.MANY) ? " Any of: " : " One of: ")
                    .append(String.join(", ", choice.words()))
                    .append('.');
        } else if (option.type() instanceof ValueType.Real real) {
            text.append(" From " + Numbers.brief(real.min()) + " to " + Numbers.brief(real.max()) + ".");
        }
        if (!option.defaults().isEmpty() && !(option.type() instanceof ValueType.Switch)) {
            text.append(" Default: " + String.join(",", option.defaults()) + ".");
        }
        return text.toString();
    }

    private static String inSynopsis(Option<?> option, Subcommand subcommand) {
        if (!option.is(Trait.POSITIONAL)) {
            return option.flag() + " " + label(option);
        }
        String word = option.flag() + (Flags.takesTheRest(option, subcommand) ? "..." : "");
        return option.is(Trait.REQUIRED) ? word : "[" + word + "]";
    }

    private static String render(CommandLine parser) {
        return parser.setUsageHelpWidth(COLUMNS).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Picocli takes a command's description as a format string. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
