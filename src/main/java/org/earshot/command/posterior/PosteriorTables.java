package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.inference.design.Uninformed;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.sampling.Noise;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;

/** What {@code posterior} says of each listener on their own. */
record PosteriorTables(Listeners listeners, PosteriorOptions options, List<ListenerRow<ListenerPosterior>> rows) {
    static final int DIGITS = 4;

    /** One parameter of one row. */
    private record Item(ListenerRow<ListenerPosterior> row, int axis) {
        double number(ToDoubleFunction<Summary> cell) {
            return row.number(result -> cell.applyAsDouble(result.summaries().get(axis)));
        }

        Interval interval() {
            return row.result() == null
                    ? new Interval(Double.NaN, Double.NaN, Double.NaN)
                    : row.result().summaries().get(axis).interval();
        }
    }

    Plan<Outcome> outcome(boolean detailed) {
        Table table = table("posterior");
        Outcome brief = outcome(List.of(table), List.of(), List.of());
        List<ListenerRow<ListenerPosterior>> done = done();
        if (!detailed || done.isEmpty()) {
            return Plan.done(brief);
        }
        List<Table> tables = new ArrayList<>(List.of(table));
        List<Figure> figures = new ArrayList<>();
        for (IntervalScale scale : IntervalScale.of(options.settings().free())) {
            Table intervals = intervals(scale);
            tables.add(intervals);
            figures.add(Figure.plot(scale.name("intervals"), scale.title("Each listener's parameters"))
                    .caption("Posterior medians with central 95% intervals.")
                    .x(scale.axis("Median and 95% interval"))
                    .add(PlotMark.points(intervals, "median", "listener")
                            .xInterval("lower", "upper")
                            .series("interpolation")
                            .facet("parameter"))
                    .build());
        }
        return Plan.each(done, this::draw)
                .then(drawn -> new DrawsOutput(options, drawn, List.of()).addTo(outcome(tables, figures, List.of())));
    }

    /** With the methods, and every listener's warnings and failures. */
    Outcome outcome(List<Table> tables, List<Figure> figures, List<String> moreWarnings) {
        List<String> warnings = new ArrayList<>(ListenerRow.warnings(rows, this::warnings));
        warnings.addAll(moreWarnings);
        return new Outcome(tables, figures, options.methods(), warnings, ListenerRow.failures(rows));
    }

    List<ListenerRow<ListenerPosterior>> done() {
        return rows.stream().filter(row -> row.result() != null).toList();
    }

    Table table(String name) {
        List<Item> items = items(rows);
        TableBuilder<Item> names = listeners
                .addColumns(Table.of(name, items), item -> item.row.listener())
                .text("interpolation", item -> options.model().interpolationWord(item.row.interpolation()))
                .text("parameter", this::parameter);
        Table head = addInterval(names, Item::interval)
                .significant("error", "", 2, item -> item.number(Summary::error))
                .build();
        // Unlike a plain flag, it is empty for a listener who failed.
        double[] constrained = items.stream()
                .mapToDouble(item -> item.number(summary -> summary.constrained() ? 1 : 0))
                .toArray();
        TableBuilder<Item> tail = Table.of(name, items)
                .decimal("log_evidence", "", 2, item -> item.row.number(ListenerPosterior::logEvidence))
                .decimal("log_evidence_error", "", 2, item -> item.row.number(ListenerPosterior::logEvidenceError))
                .integer("trials", item -> item.row.listener().trials().size())
                .text("hrtf", item -> item.row.hrtfName())
                .text("status", item -> item.row.status(ListenerPosterior::converged))
                .text("warnings", item -> item.row.notes(this::warnings));
        List<Column> columns = new ArrayList<>(head.columns());
        columns.add(new Column("constrained", Column.Type.BOOLEAN, "", 0, constrained, List.of()));
        columns.addAll(
                listeners.addStimulus(tail, item -> item.row.listener()).build().columns());
        return new Table(name, columns);
    }

    /** The rows differ in their unit, which is that of their parameter. */
    static <R> TableBuilder<R> addInterval(TableBuilder<R> table, Function<R, Interval> interval) {
        return table.significant(
                        "median", "", DIGITS, row -> interval.apply(row).median())
                .significant("lower", "", DIGITS, row -> interval.apply(row).lower())
                .significant("upper", "", DIGITS, row -> interval.apply(row).upper());
    }

    private Table intervals(IntervalScale scale) {
        List<Item> items = items(done()).stream()
                .filter(item -> IntervalScale.of(options.settings().free().get(item.axis)) == scale)
                .toList();
        TableBuilder<Item> table = Table.of(scale.name("intervals"), items)
                .text("listener", item -> item.row.listener().label())
                .text("interpolation", item -> options.model().label(item.row.interpolation()))
                .text("parameter", this::parameter);
        return addInterval(table, Item::interval).build();
    }

    /** Each listener has noise of their own, so that draws may be combined between listeners. */
    private Plan<DrawsOutput.Drawn> draw(ListenerRow<ListenerPosterior> row) {
        Noise noise =
                Noise.of(options.settings().seed(), "draws").and(row.listener().label());
        return Objects.requireNonNull(row.result())
                .draw(options.settings(), options.draws(), noise)
                .map(draws -> new DrawsOutput.Drawn(row, draws));
    }

    private List<String> warnings(ListenerPosterior result) {
        return Stream.concat(Uninformed.warnings(options.uninformed()).stream(), result.warnings().stream())
                .toList();
    }

    private String parameter(Item item) {
        return options.settings().free().get(item.axis).word();
    }

    private List<Item> items(List<ListenerRow<ListenerPosterior>> some) {
        return some.stream()
                .flatMap(row -> IntStream.range(0, options.priors().size()).mapToObj(axis -> new Item(row, axis)))
                .toList();
    }
}
