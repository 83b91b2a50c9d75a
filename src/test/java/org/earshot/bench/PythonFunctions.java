package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.problem.Numbers;

/** Writes the Python package's functions from the catalogue: {@code mvn -q -Dbench=PythonFunctions}. */
public final class PythonFunctions {
    public static final Path FILE = Path.of("src/main/python/earshot_hearing/_commands.py");

    private static final int WIDTH = 120;
    private static final String INDENT = "    ";

    private static final String HEAD = """
            \"""A function for each command that computes.

            Written from Earshot's catalogue by `mvn -q -Dbench=PythonFunctions`, so change the options there.
            \"""

            from typing import Literal

            from ._inputs import Hrtfs, OneHrtf, PathLike, Several, Table
            from ._results import Result
            from ._running import run as _run

            """;

    private static final String OWN_ARGUMENTS = """
                details: bool = True,
                progress: bool | None = None,
            ) -> Result:
            """;

    private static final String TAIL = """
                details
                    Whether to make the other tables and the report too. The main table is the same either way.
                progress
                    Whether to show a progress bar. Default: in a terminal or a notebook.

                Returns
                -------
                Result
                    The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
                \"""
                return _run("%s", locals())
            """;

    private PythonFunctions() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, source());
    }

    public static String source() {
        List<Command> commands = Catalogue.commands();
        String names = commands.stream()
                .map(command -> INDENT + quoted(command.name()) + ",\n")
                .sorted()
                .collect(Collectors.joining("", "__all__ = [\n", "]\n"));
        return commands.stream().map(PythonFunctions::function).collect(Collectors.joining("", HEAD + names, ""));
    }

    private static String function(Command command) {
        List<Option<?>> byPosition = command.options().stream()
                .filter(option -> option.is(Trait.POSITIONAL))
                .toList();
        List<Option<?>> byName = new ArrayList<>(command.options());
        byName.removeAll(byPosition);

        StringBuilder text = new StringBuilder("\n\ndef " + command.name() + "(\n");
        byPosition.forEach(option -> text.append(parameter(option)));
        text.append(INDENT + "*,\n");
        byName.forEach(option -> text.append(parameter(option)));
        text.append(OWN_ARGUMENTS).append(wrapped("\"\"\"" + inPython(command.summary(), command), INDENT));
        text.append("\n    Parameters\n    ----------\n");
        for (List<Option<?>> options : List.of(byPosition, byName)) {
            options.forEach(option -> text.append(INDENT + option.name() + "\n")
                    .append(wrapped(inPython(help(option), command), INDENT + INDENT)));
        }
        return text + TAIL.formatted(command.name());
    }

    /** The default is always None, since a preset may stand in for the declared one. */
    private static String parameter(Option<?> option) {
        List<String> types = new ArrayList<>(types(option));
        String ending = ",\n";
        if (!option.is(Trait.REQUIRED)) {
            types.add("None");
            ending = " = None,\n";
        }
        String start = INDENT + option.name() + ": ";
        String line = start + String.join(" | ", types) + ending;
        return line.length() <= WIDTH
                ? line
                : start + "(\n" + wrapped(String.join(" | ", types), INDENT + INDENT) + INDENT + ")" + ending;
    }

    private static List<String> types(Option<?> option) {
        ValueType<?> type = option.type();
        boolean many = option.is(Trait.MANY);
        List<String> one = new ArrayList<>();
        if (type instanceof ValueType.File file) {
            if (!file.words().isEmpty()) {
                one.add(literal(file.words()));
            }
            if (file.orCount()) {
                one.add("int");
            }
            switch (file.kind()) {
                case HRTF -> {
                    one.add(many ? "Hrtfs" : "OneHrtf");
                    return one;
                }
                case TRIALS, TABLE -> one.add("Table");
                case AUDIO -> one.add("PathLike");
            }
        } else if (type instanceof ValueType.Choice<?> choice) {
            one.add(literal(choice.words()));
        } else if (type instanceof ValueType.Switch) {
            one.add("bool");
        } else if (type instanceof ValueType.Text) {
            // An id or a frequency may be a number.
            one.add("str | float");
        } else {
            one.add(type instanceof ValueType.Whole ? "int" : "float");
        }
        return many ? List.of("Several[" + String.join(" | ", one) + "]") : one;
    }

    private static String help(Option<?> option) {
        String help = option.help();
        if (option.type() instanceof ValueType.Whole whole && whole.max() < Integer.MAX_VALUE) {
            help += " From " + whole.min() + " to " + whole.max() + ".";
        } else if (option.type() instanceof ValueType.Real real && real.max() < Double.MAX_VALUE) {
            help += " From " + Numbers.brief(real.min()) + " to " + Numbers.brief(real.max()) + ".";
        }
        boolean stated = !option.defaults().isEmpty() && !option.defaults().equals(List.of("false"));
        return (stated ? help + " Default: " + String.join(", ", option.defaults()) + "." : help).replace("\\", "\\\\");
    }

    private static String inPython(String text, Command command) {
        String reworded = text;
        for (Option<?> option : command.options()) {
            if (!option.is(Trait.POSITIONAL)) {
                reworded = reworded.replaceAll(option.flag() + "(?![\\w-])", "`" + option.name() + "`");
            }
        }
        return reworded;
    }

    private static String literal(List<String> words) {
        return words.stream().map(PythonFunctions::quoted).collect(Collectors.joining(", ", "Literal[", "]"));
    }

    private static String quoted(String word) {
        return '"' + word + '"';
    }

    private static String wrapped(String text, String indent) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder();
        for (String word : text.split("\\s+", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
                lines.append(indent).append(line).append('\n');
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        return lines + indent + line + "\n";
    }
}
