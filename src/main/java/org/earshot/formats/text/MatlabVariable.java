package org.earshot.formats.text;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.matlab.MatlabTable;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of the one variable of a MATLAB file that holds the table. They are numbered as MATLAB indexes them. */
final class MatlabVariable {
    private MatlabVariable() {}

    /** @param name null for the variable whose headers are best known */
    static TextTable read(Path file, Predicate<String> knownHeader, @Nullable String name) {
        return MatlabTable.read(
                file,
                tables ->
                        rows(name == null ? likeliest(tables, knownHeader) : named(tables, name.strip()), knownHeader));
    }

    private static TextTable rows(MatlabTable table, Predicate<String> knownHeader) {
        Optional<String> misfit = misfit(table, knownHeader);
        if (misfit.isPresent()) {
            throw new InputException(misfit.get()
                    + ", unlike the other columns; give every column one for each row, with NaN for a missing value");
        }
        TableCollector collector = TableCollector.forSheet(knownHeader);
        table.unread().forEach((field, type) -> {
            String cause = Phrases.quote(field) + " is a MATLAB " + Phrases.shorten(type)
                    + ", which Earshot cannot read from this file";
            if (knownHeader.test(field)) {
                throw new InputException(cause + "; " + MatlabTable.REMEDY);
            }
            collector.warn(cause + ", so it is left out; if it matters, " + MatlabTable.REMEDY);
        });
        raw(table).forEach(row -> collector.add(checked(row)));
        return collector.finish(false);
    }

    private static MatlabTable named(List<MatlabTable> tables, String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.inOption(
                        "sheet",
                        "no variable " + Phrases.quote(name) + " holds a table; "
                                + (names(tables).isEmpty()
                                        ? "leave out --sheet"
                                        : "those that do are " + names(tables))));
    }

    /** Of equally good ones, that which holds the others: it may have more columns, such as the participant. */
    private static MatlabTable likeliest(List<MatlabTable> tables, Predicate<String> knownHeader) {
        TreeMap<Integer, List<MatlabTable>> byScore = tables.stream()
                .collect(Collectors.groupingBy(table -> score(table, knownHeader), TreeMap::new, Collectors.toList()));
        List<MatlabTable> best = byScore.lastEntry().getValue();
        List<MatlabTable> outermost = best.stream()
                .filter(table -> best.stream().noneMatch(other -> other.holds(table)))
                .toList();
        if (outermost.size() > 1) {
            throw InputException.inOption(
                    "sheet",
                    "the variables " + names(outermost)
                            + " could each be the table; keep one of them, or for trials choose one with --sheet");
        }
        return outermost.get(0);
    }

    private static int score(MatlabTable table, Predicate<String> knownHeader) {
        List<RawRow> first = raw(table).limit(Heading.SEARCHED_ROWS).toList();
        return 2 * Heading.likeness(first, knownHeader)
                - (misfit(table, knownHeader).isPresent() ? 1 : 0);
    }

    /** A field that has the name of a column, but another length. */
    private static Optional<String> misfit(MatlabTable table, Predicate<String> knownHeader) {
        return table.misfits().entrySet().stream()
                .filter(field -> knownHeader.test(field.getKey()) || knownHeader.test(field.getKey() + "_1"))
                .map(field -> Phrases.quote(field.getKey()) + " has " + Phrases.counted(field.getValue(), "value"))
                .findFirst();
    }

    private static String names(List<MatlabTable> tables) {
        return Phrases.list(tables.stream()
                .map(MatlabTable::name)
                .filter(name -> !name.isEmpty())
                .map(Phrases::quote)
                .toList());
    }

    private static Stream<RawRow> raw(MatlabTable table) {
        int[] number = {0};
        return Stream.concat(Stream.of(table.header()), table.rows().get())
                .map(cells -> new RawRow(
                        number[0]++, cells.stream().map(CellText::clean).toList(), true))
                .filter(row -> row.width() > 0);
    }

    private static RawRow checked(RawRow row) {
        IntSummaryStatistics lengths =
                row.cells().stream().mapToInt(String::length).summaryStatistics();
        InputLimits.checkRow(row.number(), row.cells().size(), lengths.getMax(), lengths.getSum());
        return row;
    }
}
