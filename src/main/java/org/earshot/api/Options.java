package org.earshot.api;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.store.LocalFiles;

/**
 * A command's options by name. It is immutable, so one can be the base of many.
 *
 * <p>A name is the terminal's flag with underscores: {@code --sigma-prior} is {@code sigma_prior}, and {@code TRIALS} is
 * {@code trials}. A value is text as one would type it, a number, a boolean, a {@link Path}, a {@link File}, an {@link
 * Input}, or a collection of these. Where the terminal takes a folder or a pattern, so does this.
 */
public final class Options {
    private final Map<String, List<String>> texts;

    private Options(Map<String, List<String>> texts) {
        this.texts = texts;
    }

    /**
     * Begins with one option.
     *
     * @param name the option's name
     * @param values its value, or several if it takes a list
     * @return the options
     */
    public static Options of(String name, Object... values) {
        return new Options(Map.of()).with(name, values);
    }

    /**
     * Sets an option, in place of any earlier value. Names and values are checked when a computation starts.
     *
     * @param name the option's name
     * @param values its value, or several if it takes a list; a switch takes {@code true}
     * @return these options and that one
     * @throws IllegalArgumentException if there is no value, or one of another type than those above
     */
    public Options with(String name, Object... values) {
        List<String> given =
                Arrays.stream(values).flatMap(value -> asTyped(name, value)).toList();
        if (given.isEmpty()) {
            throw new IllegalArgumentException(name + " needs a value; a switch takes true");
        }
        Map<String, List<String>> changed = new TreeMap<>(texts);
        changed.put(name, given);
        return new Options(changed);
    }

    @Override
    public String toString() {
        return texts.toString();
    }

    Arguments arguments(Command command, LocalFiles files) {
        for (String name : texts.keySet()) {
            if (command.options().stream().noneMatch(option -> option.name().equals(name))) {
                throw new InputException(command.name() + " has no option '" + name + "'; its options are the flags of"
                        + " 'earshot " + command.name() + " --help', with underscores, as in sigma_prior");
            }
        }
        return files.arguments(command.options(), option -> texts.getOrDefault(option.name(), List.of()))
                .checkedAgainst(command.options());
    }

    private static Stream<String> asTyped(String name, Object value) {
        if (value instanceof Collection<?> many) {
            return many.stream().flatMap(one -> asTyped(name, one));
        }
        if (value instanceof Input input) {
            return asTyped(name, input.file());
        }
        if (value instanceof Path || value instanceof File) {
            // Without a folder in front, a file called "uniform" or "500" would be taken for that word.
            File file = value instanceof Path path ? path.toFile() : (File) value;
            return Stream.of(file.getParent() == null && !file.isAbsolute() ? "./" + file : file.getPath());
        }
        if (value instanceof CharSequence || value instanceof Number || value instanceof Boolean) {
            return Stream.of(value.toString());
        }
        throw new IllegalArgumentException(
                name + " takes text, numbers, booleans, files or a collection of them, not " + value);
    }
}
