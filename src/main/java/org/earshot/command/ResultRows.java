package org.earshot.command;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.problem.Numbers;
import org.earshot.report.Glossary;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** Some rows of a result, and their values in words. A column that the table lacks counts as empty. */
public record ResultRows(Table table, List<Integer> indices) {
    private static final int DIGITS = 3;

    public static ResultRows of(Table table) {
        return new ResultRows(table, IntStream.range(0, table.rows()).boxed().toList());
    }

    public int size() {
        return indices.size();
    }

    public boolean isEmpty() {
        return indices.isEmpty();
    }

    public ResultRows where(String column, String text) {
        return keep(row -> row.text(column).equals(text));
    }

    /** Those with a value in this column. */
    public ResultRows having(String column) {
        return keep(row -> !row.text(column).isEmpty());
    }

    public ResultRows keep(Predicate<ResultRows> test) {
        return new ResultRows(
                table, indices.stream().filter(index -> test.test(only(index))).toList());
    }

    /** Each row by itself. */
    public Stream<ResultRows> each() {
        return indices.stream().map(this::only);
    }

    /** The rows with the least value in this column. */
    public ResultRows least(String column) {
        double least = values(column).min().orElse(Double.NaN);
        return keep(row -> row.number(column) == least);
    }

    public ResultRows most(String column) {
        double most = values(column).max().orElse(Double.NaN);
        return keep(row -> row.number(column) == most);
    }

    /** The first row's cell. */
    public String text(String column) {
        return isEmpty()
                ? ""
                : table.find(column).map(found -> found.cell(indices.get(0))).orElse("");
    }

    /** The first row's value. */
    public double number(String column) {
        return isEmpty()
                ? Double.NaN
                : table.find(column)
                        .filter(found -> found.type() != Column.Type.TEXT)
                        .map(found -> found.numbers()[indices.get(0)])
                        .orElse(Double.NaN);
    }

    public List<String> distinct(String column) {
        return having(column).each().map(row -> row.text(column)).distinct().toList();
    }

    public double sum(String column) {
        return values(column).sum();
    }

    /** "6.1 dB" for one value, and "6.1 dB (3.2 to 9)" for the median and range of several. */
    public String typical(String column, String unit) {
        double[] sorted = values(column).sorted().toArray();
        int last = sorted.length - 1;
        if (last < 0) {
            return "unknown";
        }
        String median = amount((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, unit);
        return sorted[0] == sorted[last]
                ? median
                : median + " (" + amount(sorted[0], "") + " to " + amount(sorted[last], "") + ")";
    }

    /** "spectral noise 6.1 dB (3.2 to 9) and motor noise 12° (9 to 14)", for those of the columns that have values. */
    public String typicalValues(String... columns) {
        return Phrases.list(Stream.of(columns)
                .filter(column -> !having(column).isEmpty())
                .map(column -> Glossary.of(column).noun() + " "
                        + typical(column, table.column(column).unit()))
                .toList());
    }

    /** Says how to read {@link #typical} values, where there are several. */
    public String asMedians() {
        return size() > 1 ? ", as median and range" : "";
    }

    /** "6.13 dB", "12°". */
    public static String amount(double value, String unit) {
        return Numbers.significant(value, DIGITS) + (unit.matches("[°%]?") ? unit : " " + unit);
    }

    private DoubleStream values(String column) {
        return each().mapToDouble(row -> row.number(column)).filter(Double::isFinite);
    }

    private ResultRows only(int index) {
        return new ResultRows(table, List.of(index));
    }
}
