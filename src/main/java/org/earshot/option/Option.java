package org.earshot.option;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An option, declared once. Flags, JSON requests, the OpenAPI document and the dashboard's form are all made from it.
 *
 * @param name with underscores, as in JSON; the flag has dashes
 * @param defaults what applies when the user gives nothing, as they would type it
 */
public record Option<T>(String name, String help, ValueType<T> type, List<String> defaults, Set<Trait> traits) {
    public enum Trait {
        REQUIRED,
        /** Given by position in the terminal, without a flag. */
        POSITIONAL,
        /** Takes a list: the flag repeats, and choices and numbers may also be joined by commas. */
        MANY,
        /** Few users need it, so a form folds it away. */
        ADVANCED
    }

    /** By hand, since linking a record's own for each kind of value would slow every start. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option<?> that
                && name.equals(that.name)
                && help.equals(that.help)
                && Objects.equals(type, that.type)
                && defaults.equals(that.defaults)
                && traits.equals(that.traits);
    }

    public static Option<Boolean> toggle(String name, String help) {
        return of(name, help, new ValueType.Switch()).byDefault("false");
    }

    public static Option<String> text(String name, String help) {
        return of(name, help, new ValueType.Text());
    }

    public static Option<Integer> whole(String name, int min, int max, String help) {
        return of(name, help, new ValueType.Whole(min, max));
    }

    public static Option<Double> real(String name, double min, double max, String help) {
        return of(name, help, new ValueType.Real(min, max));
    }

    public static <T> Option<T> choice(String name, List<T> choices, Function<T, String> word, String help) {
        return of(name, help, new ValueType.Choice<>(choices, word));
    }

    /** A choice among an enum's constants, spelt in lower case. */
    public static <E extends Enum<E>> Option<E> choice(String name, Class<E> type, String help) {
        return choice(name, List.of(type.getEnumConstants()), e -> e.name().toLowerCase(Locale.ROOT), help);
    }

    public static Option<String> file(String name, FileKind kind, String help) {
        return of(name, help, new ValueType.File(kind, List.of(), false));
    }

    public static <T> Option<T> of(String name, String help, ValueType<T> type) {
        return new Option<>(name, help, type, List.of(), Set.of());
    }

    public Option<T> byDefault(String... values) {
        return new Option<>(name, help, type, List.of(values), traits);
    }

    public Option<T> with(Trait first, Trait... more) {
        Set<Trait> all = EnumSet.of(first, more);
        all.addAll(traits);
        return new Option<>(name, help, type, defaults, Set.copyOf(all));
    }

    public Option<T> without(Trait trait) {
        return new Option<>(
                name,
                help,
                type,
                defaults,
                traits.stream().filter(own -> own != trait).collect(Collectors.toUnmodifiableSet()));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** As the terminal spells it: {@code --sigma-prior}, or {@code TRIALS} for a positional one. */
    public String flag() {
        return is(Trait.POSITIONAL) ? name.toUpperCase(Locale.ROOT) : "--" + name.replace('_', '-');
    }

    /** A complaint about this option's value that completes the sentence "--flag …". */
    public InputException refuse(String predicate) {
        return InputException.inOption(name, flag() + " " + predicate);
    }
}
