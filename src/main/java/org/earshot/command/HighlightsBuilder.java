package org.earshot.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.report.Figure;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;
import org.earshot.report.Highlights.KeyColumn;
import org.earshot.table.Column;
import org.jspecify.annotations.Nullable;

/** Picks what matters from an outcome. A column that the main table lacks, or that is empty, is passed over. */
public final class HighlightsBuilder {
    /** Nobody reads an angle, a level or a percentage to more decimals. */
    private static final int MOST_DECIMALS = 2;

    private final Outcome outcome;
    private final ResultRows rows;
    private final Map<String, KeyColumn> columns = new LinkedHashMap<>();
    private @Nullable Figure figure;

    /** The figure is the outcome's first, unless another is named. */
    public HighlightsBuilder(Outcome outcome) {
        this.outcome = outcome;
        this.rows = ResultRows.of(outcome.main());
        this.figure = outcome.figures().stream().findFirst().orElse(null);
    }

    public ResultRows rows() {
        return rows;
    }

    /** The text columns with which the table starts. Beyond the first, one that says the same in every row is left out. */
    public HighlightsBuilder leadingNames() {
        List<String> leading = outcome.main().columns().stream()
                .takeWhile(column -> column.type() == Column.Type.TEXT)
                .map(Column::name)
                .toList();
        leading.stream()
                .filter(name ->
                        name.equals(leading.get(0)) || rows.distinct(name).size() > 1)
                .forEach(this::names);
        return this;
    }

    /** Columns that say what a row is about. */
    public HighlightsBuilder names(String... names) {
        Stream.of(names).forEach(name -> add(name, Glossary.of(name), true));
        return this;
    }

    /** Columns as the glossary explains them. */
    public HighlightsBuilder columns(String... names) {
        Stream.of(names).forEach(name -> add(name, Glossary.of(name), false));
        return this;
    }

    /** The same, for those that differ between rows. */
    public HighlightsBuilder varying(String... names) {
        return columns(
                Stream.of(names).filter(name -> rows.distinct(name).size() > 1).toArray(String[]::new));
    }

    /** A column whose meaning is this command's own. */
    public HighlightsBuilder column(String name, String heading, String explanation) {
        add(name, new Glossary.Term(heading, "", explanation), false);
        return this;
    }

    /** One of the outcome's figures, if it has it. */
    public HighlightsBuilder figure(String name) {
        outcome.figures().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .ifPresent(this::figure);
        return this;
    }

    /** A figure of the outcome's tables. */
    public HighlightsBuilder figure(Figure chosen) {
        figure = chosen;
        return this;
    }

    /** Adds the status of the rows, unless all are well, and a caution if some have not converged. */
    public Highlights finding(String sentences) {
        if (!rows.distinct("status").equals(List.of("ok"))) {
            columns("status");
        }
        int unconverged = rows.where("status", "unconverged").size();
        String caution = unconverged == 0
                ? ""
                : " Not converged: " + unconverged + " of " + Phrases.counted(rows.size(), "row") + ".";
        return new Highlights(sentences + caution, figure, List.copyOf(columns.values()));
    }

    private void add(String name, Glossary.Term term, boolean names) {
        if (rows.each().allMatch(row -> row.text(name).isEmpty())) {
            return;
        }
        Column column = outcome.main().column(name);
        String unit = column.unit().isEmpty() ? term.unit() : column.unit();
        boolean rounded = column.type() == Column.Type.DECIMAL && unit.matches("°|%|dB");
        String heading = new Glossary.Term(term.heading(), unit, "").withUnit();
        // A user's own column may be called what another is headed.
        boolean taken =
                columns.values().stream().anyMatch(other -> other.heading().equals(heading));
        columns.putIfAbsent(
                name,
                new KeyColumn(
                        name,
                        taken ? heading + " [" + name + "]" : heading,
                        term.explanation(),
                        rounded ? Math.min(column.digits(), MOST_DECIMALS) : column.digits(),
                        names));
    }
}
