package org.earshot.option;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;

/**
 * What a user gave for a command's options, by option name, whether it came from flags or from JSON.
 *
 * @param values everything but files, as text
 */
public record Arguments(Map<String, List<String>> values, Map<String, List<FileArgument>> files) {
    public static final Arguments NONE = new Arguments(Map.of(), Map.of());

    /** Refuses unknown options, missing ones and bad values, before any work starts. */
    public Arguments checkedAgainst(List<Option<?>> options) {
        TreeSet<String> unknown = new TreeSet<>(values.keySet());
        unknown.addAll(files.keySet());
        options.forEach(option -> unknown.remove(option.name()));
        if (!unknown.isEmpty()) {
            throw InputException.inOption(unknown.first(), "there is no option '" + unknown.first() + "' here");
        }
        for (Option<?> option : options) {
            int count = all(option).size() + files(option).size();
            if (option.is(Trait.REQUIRED) && !has(option)) {
                throw option.refuse("is missing: " + option.help());
            }
            if (count > 1 && !option.is(Trait.MANY)) {
                throw option.refuse("takes one value, not " + count);
            }
        }
        return this;
    }

    /** Whether the user gave it, as opposed to leaving the default. */
    public boolean has(Option<?> option) {
        return !values.getOrDefault(option.name(), List.of()).isEmpty()
                || !files(option).isEmpty();
    }

    /** The value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> option.refuse("is missing: " + option.help()));
    }

    /** The given value or else the default. For a file option it is the word given in place of a file. */
    public <T> Optional<T> find(Option<T> option) {
        return all(option).stream().findFirst();
    }

    /** The given values or else the defaults. */
    public <T> List<T> all(Option<T> option) {
        List<String> texts = has(option) ? values.getOrDefault(option.name(), List.of()) : option.defaults();
        boolean mayHoldCommas = option.type() instanceof ValueType.Text || option.type() instanceof ValueType.File;
        boolean split = option.is(Trait.MANY) && !mayHoldCommas;
        try {
            return texts.stream()
                    .flatMap(text -> split ? Arrays.stream(text.split(",", -1)) : Stream.of(text))
                    .map(option.type()::read)
                    .toList();
        } catch (InputException e) {
            throw option.refuse(e.getMessage());
        }
    }

    public List<FileArgument> files(Option<?> option) {
        return files.getOrDefault(option.name(), List.of());
    }

    public Optional<FileArgument> file(Option<?> option) {
        return files(option).stream().findFirst();
    }

    /** These arguments with one option's values replaced. */
    public Arguments with(String name, String... texts) {
        Map<String, List<String>> changed = new TreeMap<>(values);
        changed.put(name, List.of(texts));
        return new Arguments(changed, files);
    }

    /** These arguments with nothing given for some options. */
    public Arguments without(Collection<String> names) {
        Arguments rest = this;
        for (String name : names) {
            rest = rest.with(name).withFiles(name, List.of());
        }
        return rest;
    }

    /** These arguments with one option's files replaced. */
    public Arguments withFiles(String name, List<FileArgument> replacements) {
        Map<String, List<FileArgument>> changed = new TreeMap<>(files);
        changed.put(name, List.copyOf(replacements));
        return new Arguments(values, changed);
    }
}
