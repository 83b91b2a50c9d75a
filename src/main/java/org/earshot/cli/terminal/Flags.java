package org.earshot.cli.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.store.FileSearch;
import org.earshot.store.LocalFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand's options as flags. Picocli splits the words; the options themselves read and check the values. */
public final class Flags {
    private final Subcommand subcommand;
    private final Map<Option<?>, ArgSpec> specs = new LinkedHashMap<>();
    private final CommandLine parser;

    public Flags(Subcommand subcommand) {
        this.subcommand = subcommand;
        CommandSpec command = CommandSpec.create().name(subcommand.name()).interpolateVariables(false);
        List<Option<?>> options = new ArrayList<>(subcommand.options());
        options.sort(Comparator.comparing(option -> option.is(Trait.ADVANCED)));
        for (Option<?> option : options) {
            ArgSpec spec = option.is(Trait.POSITIONAL)
                    ? positional(option, command.positionalParameters().size(), takesTheRest(option, subcommand))
                    : flag(option);
            command.add(spec);
            specs.put(option, spec);
        }
        command.add(OptionSpec.builder("--help", "-h")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        this.parser = new CommandLine(command)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setUnmatchedArgumentsAllowed(true);
    }

    public String help() {
        return Help.of(subcommand, parser);
    }

    /** The checked arguments, unless the user asked for help. */
    public Optional<Arguments> parse(List<String> words, LocalFiles files) {
        ParseResult result = split(regroupHrtfs(words));
        if (result.isUsageHelpRequested()) {
            return Optional.empty();
        }
        if (!result.unmatched().isEmpty()) {
            throw unexpected(result.unmatched().get(0));
        }
        Arguments arguments = files.arguments(
                List.copyOf(specs.keySet()), option -> given(option, Objects.requireNonNull(specs.get(option))));
        return Optional.of(arguments.checkedAgainst(subcommand.options()));
    }

    private ParseResult split(List<String> words) {
        try {
            return parser.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.MissingParameterException e) {
            ArgSpec spec = e.getMissing().isEmpty() ? null : e.getMissing().get(0);
            throw new InputException(
                    spec instanceof OptionSpec flag
                            ? flag.longestName() + " needs a value"
                            : e.getMessage() + seeHelp());
        } catch (CommandLine.ParameterException e) {
            throw new InputException(e.getMessage() + seeHelp());
        }
    }

    private static List<String> given(Option<?> option, ArgSpec spec) {
        if (option.type() instanceof ValueType.Switch) {
            return Boolean.TRUE.equals(spec.getValue()) ? List.of("true") : List.of();
        }
        return spec.originalStringValues();
    }

    /** A shell turns {@code --hrtf *.sofa} into one flag and many files; this gives each file its flag. */
    private List<String> regroupHrtfs(List<String> words) {
        List<String> lists = new ArrayList<>();
        for (Option<?> option : specs.keySet()) {
            boolean hrtf = option.type() instanceof ValueType.File file && file.kind() == FileKind.HRTF;
            if (hrtf && option.is(Trait.POSITIONAL)) {
                return words;
            }
            if (LocalFiles.takesFolders(option)) {
                lists.add(option.flag());
            }
        }
        List<String> regrouped = new ArrayList<>();
        for (String word : words) {
            String flag = regrouped.size() < 2 ? "" : regrouped.get(regrouped.size() - 2);
            if (lists.contains(flag) && !word.startsWith("-") && (FileSearch.isSofa(word) || FileSearch.isWav(word))) {
                regrouped.add(flag);
            }
            regrouped.add(word);
        }
        return regrouped;
    }

    private InputException unexpected(String word) {
        if (!word.startsWith("-")) {
            return new InputException("'" + word + "' is one argument too many. Quote a path that has spaces,"
                    + " and repeat a flag for each of its values" + seeHelp());
        }
        String typed = word.split("=", 2)[0];
        List<String> flags = parser.getCommandSpec().options().stream()
                .map(OptionSpec::longestName)
                .toList();
        return new InputException(subcommand.name() + " has no option '" + typed + "'"
                + Spelling.suggestion(typed, flags).orElse(seeHelp()));
    }

    private String seeHelp() {
        return "; see 'earshot " + subcommand.name() + " --help'";
    }

    private static ArgSpec flag(Option<?> option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.flag()).description(Help.describe(option));
        if (option.type() instanceof ValueType.Switch) {
            return builder.type(boolean.class).build();
        }
        return builder.type(String[].class)
                .arity("1")
                .paramLabel(Help.label(option))
                .build();
    }

    /** A list before the last position gets one word, which may be a folder or a pattern. */
    static boolean takesTheRest(Option<?> option, Subcommand subcommand) {
        List<Option<?>> positional = subcommand.options().stream()
                .filter(any -> any.is(Trait.POSITIONAL))
                .toList();
        return option.is(Trait.MANY) && positional.indexOf(option) == positional.size() - 1;
    }

    private static ArgSpec positional(Option<?> option, int index, boolean rest) {
        return PositionalParamSpec.builder()
                .index(rest ? index + "..*" : String.valueOf(index))
                .arity("0..1")
                .type(String[].class)
                .paramLabel(Help.label(option))
                .hideParamSyntax(true)
                .description(Help.describe(option))
                .build();
    }
}
