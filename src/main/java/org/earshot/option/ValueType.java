package org.earshot.option;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;

/** What one value of an option may be, and how it is read from text. */
public sealed interface ValueType<T> {
    /** Reads the value, or throws an {@link InputException} that completes the sentence "--flag …". */
    T read(String text);

    record Switch() implements ValueType<Boolean> {
        @Override
        public Boolean read(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "true" -> true;
                case "false" -> false;
                default -> throw refuse("true or false", text);
            };
        }
    }

    record Text() implements ValueType<String> {
        @Override
        public String read(String text) {
            return text;
        }
    }

    record Whole(int min, int max) implements ValueType<Integer> {
        @Override
        public Integer read(String text) {
            double value = number(text);
            if (!(value >= min && value <= max) || value != Math.rint(value)) {
                throw refuse("a whole number from " + min + " to " + max, text);
            }
            return (int) value;
        }
    }

    record Real(double min, double max) implements ValueType<Double> {
        @Override
        public Double read(String text) {
            double value = number(text);
            if (!(value >= min && value <= max)) {
                String hint = text.contains(",") ? ", with a decimal point" : "";
                throw refuse("a number from " + Numbers.brief(min) + " to " + Numbers.brief(max) + hint, text);
            }
            return value;
        }
    }

    /** One of a few words, in any case, with dashes or underscores. */
    record Choice<T>(List<T> choices, Function<T, String> word) implements ValueType<T> {
        public List<String> words() {
            return choices.stream().map(word).toList();
        }

        @Override
        public T read(String text) {
            return choices.stream()
                    .filter(choice -> plain(word.apply(choice)).equals(plain(text)))
                    .findFirst()
                    .orElseThrow(() -> refuse(words().stream().collect(Collectors.joining(", ", "one of ", "")), text));
        }

        private static String plain(String text) {
            return text.strip().toLowerCase(Locale.ROOT).replace('-', '_');
        }
    }

    /**
     * A file, or instead a word or a whole number where the option has that use too, as in {@code --prior uniform} and
     * {@code --grid 2112}. Whoever builds a request asks {@link #isWord} to tell them apart.
     */
    record File(FileKind kind, List<String> words, boolean orCount) implements ValueType<String> {
        private static final Pattern COUNT = Pattern.compile("-?\\d+");

        public boolean isWord(String text) {
            return words.contains(text.toLowerCase(Locale.ROOT))
                    || (orCount && COUNT.matcher(text).matches());
        }

        @Override
        public String read(String text) {
            if (!isWord(text)) {
                throw refuse(words.isEmpty() ? "a file" : "a file or " + String.join(", ", words), text);
            }
            return text.toLowerCase(Locale.ROOT);
        }
    }

    /** NaN for anything but a plain decimal number; Java alone would take "1d" and "0x1p3". */
    private static double number(String text) {
        String plain = text.strip();
        return plain.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(plain) : Double.NaN;
    }

    private static InputException refuse(String expected, String text) {
        return new InputException("takes " + expected + ", not '" + text + "'");
    }
}
