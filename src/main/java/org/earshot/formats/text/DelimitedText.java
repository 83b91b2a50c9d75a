package org.earshot.formats.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Signature;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or one of its relatives. The separator is the one that makes most sense of the first rows. */
final class DelimitedText {
    /** The earlier wins a tie, so "1,5;2,5" is two numbers. A space stands for any run of spaces. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

    private static final int SAMPLE_CHARACTERS = 1 << 18;

    private DelimitedText() {}

    static TextTable read(Path file, Predicate<String> knownHeader) {
        try {
            Charset charset = TextEncoding.of(file);
            String sample = sample(file, charset);
            char separator = separator(sample, knownHeader);
            TableCollector collector = new TableCollector(knownHeader, separator == ',');
            try (Reader text = open(file, charset)) {
                parse(text, separator, hasSpacedQuotes(sample, separator), Integer.MAX_VALUE, collector::add);
            }
            return collector.finish(charset.equals(TextEncoding.FALLBACK));
        } catch (IOException e) {
            throw Signature.unreadable(e);
        } catch (UncheckedIOException e) {
            throw Signature.unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    private static Reader open(Path file, Charset charset) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }

    private static String sample(Path file, Charset charset) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        String sample;
        try (Reader text = open(file, charset)) {
            sample = new String(start, 0, Math.max(0, text.read(start)));
        }
        long controls = sample.chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        if (controls > 1 + sample.length() / 50) {
            throw new InputException("this is not a table: it holds binary data; save the table as CSV or .xlsx");
        }
        return sample;
    }

    private static char separator(String sample, Predicate<String> knownHeader) {
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            if (sample.indexOf(separator) < 0) {
                continue;
            }
            List<RawRow> rows = new ArrayList<>();
            try {
                parse(
                        new StringReader(sample),
                        separator,
                        hasSpacedQuotes(sample, separator),
                        Heading.SEARCHED_ROWS,
                        rows::add);
            } catch (InputException e) {
                // The sample may end within quotes. A real fault comes up again in the whole file.
                rows.removeIf(row -> row.cells().size() < 2);
            }
            long score = 1
                    + ((long) Heading.mostKnown(rows, knownHeader) << 32)
                    + rows.stream().mapToInt(RawRow::numbers).sum();
            if (score > bestScore
                    && (separator != ' ' || rows.stream().anyMatch(row -> row.width() > 1 && row.numbers() > 0))) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** FastCSV is slower when it allows for spaces around quotation marks, so it does only where there are some. */
    private static boolean hasSpacedQuotes(String sample, char separator) {
        return separator > ' ' && (sample.contains(separator + " \"") || sample.contains("\" "));
    }

    private static void parse(Reader text, char separator, boolean spacedQuotes, int most, Consumer<RawRow> sink) {
        Handler handler = new Handler(separator == ' ');
        try {
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(spacedQuotes)
                    .maxBufferSize(2 * InputLimits.CELL_CHARACTERS)
                    .build(handler, text)
                    .stream()
                    .limit(most)
                    .forEach(sink);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException known) {
                throw known;
            }
            throw new InputException("row " + handler.row()
                    + " opens a quotation mark that does not close at the end of a cell, or has a cell"
                    + " of more than " + InputLimits.count(InputLimits.CELL_CHARACTERS)
                    + " characters; correct that row");
        }
    }

    private static final class Handler extends AbstractBaseCsvCallbackHandler<RawRow> {
        private final boolean spaced;
        private List<String> cells = new ArrayList<>();
        private boolean firstQuoted;
        private long characters;

        Handler(boolean spaced) {
            this.spaced = spaced;
        }

        int row() {
            return (int) getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>();
            characters = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (spaced && length == 0 && !quoted) {
                return;
            }
            characters += length;
            InputLimits.checkRow(row(), cells.size() + 1, length, characters);
            firstQuoted = cells.isEmpty() ? quoted : firstQuoted;
            String cell = CellText.clean(new String(buffer, offset, length));
            cells.add(FormulaGuard.remove(cell));
        }

        @Override
        protected @Nullable RawRow buildRecord() {
            RawRow row = new RawRow(row(), cells, firstQuoted);
            return row.width() == 0 ? null : row;
        }
    }
}
