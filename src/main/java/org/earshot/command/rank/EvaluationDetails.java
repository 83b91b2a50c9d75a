package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.rank.Evaluation.Change;
import org.earshot.command.rank.Evaluation.Row;
import org.earshot.model.metrics.Metric;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotBuilder;
import org.earshot.report.PlotMark;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Direction;
import org.earshot.statistics.Score;
import org.earshot.study.Challenge;
import org.earshot.study.Measure;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/**
 * The further tables and the figures of {@code evaluate}.
 *
 * @param rows those that have a result
 */
record EvaluationDetails(List<Row> rows, boolean challenge) {
    private static final int DIGITS = MetricOptions.DECIMALS;

    /** Fewer targets than this make no map. */
    private static final int MAP_TARGETS = 100;

    private static final List<Measure> HEADLINE = Stream.of(
                    Metric.LATERAL_ERROR, Metric.POLAR_ERROR, Metric.QUADRANT_ERROR, Metric.ANGULAR_ERROR)
            .map(Measure::of)
            .toList();

    /** One of a pair's many rows in a table. */
    private record Item<T>(Row row, T part) {
        Change change() {
            return row.attempt().get();
        }
    }

    Outcome addTo(Outcome brief) {
        Table metrics = metrics();
        Table targets = targets();
        List<Table> tables = new ArrayList<>(List.of(brief.main(), metrics, targets));
        List<Figure> figures = new ArrayList<>();
        if (challenge) {
            Table limits = limits();
            tables.add(limits);
            figures.add(Figure.plot("limits", "The changes against the challenge's limits")
                    .caption("An HRTF passes if all six of its changes lie between the lines.")
                    .x(Axis.linear().titled("Processed minus original, as a share of the limit"))
                    .vertical(-100, "limit")
                    .vertical(100, "limit")
                    .add(PlotMark.points(limits, "share", "metric")
                            .xError("share_se")
                            .toldApart("processed"))
                    .build());
        }
        figures.add(beforeAndAfter(metrics));
        // Tables of cues have no spectra to compare.
        boolean signals = rows.stream()
                .anyMatch(row -> !Double.isNaN(row.attempt().get().acoustic().lsd()));
        if (rows.size() > 1 && signals) {
            figures.add(Figure.plot("distortion", "Spectral distortion and localisation")
                    .caption("HRTFs that are equally distorted need not be equally hard to localise through.")
                    .x(Axis.linear().titled("Log-spectral distortion"))
                    .y(Axis.linear().titled("Angular error, processed minus original"))
                    .horizontal(0)
                    .add(PlotMark.points(brief.main(), "lsd", "delta_angular_error")
                            .error("delta_angular_error_se")
                            .toldApart("processed"))
                    .build());
        }
        if (rows.stream()
                .allMatch(row -> row.attempt().get().audition().targets().size() >= MAP_TARGETS)) {
            figures.add(map(targets, "delta_angular_error", "Where localisation changes"));
            if (signals) {
                figures.add(map(targets, "lsd", "Where the spectra differ"));
            }
        }
        return new Outcome(tables, figures, brief.methods(), brief.warnings(), brief.failures());
    }

    private static Figure beforeAndAfter(Table metrics) {
        PlotBuilder plot = Figure.plot("metrics", "Errors through the original and the processed HRTF")
                .caption("A point above the line is an error that processing has made larger.")
                .x(Axis.linear().titled("Original"))
                .y(Axis.linear().titled("Processed"))
                .identity();
        for (Measure measure : HEADLINE) {
            plot.add(PlotMark.points(metrics, "before", "after")
                    .where("metric", measure.column())
                    .facet("metric")
                    .error("delta_se")
                    .toldApart("processed")
                    .label("pair"));
        }
        return plot.build();
    }

    private static Figure map(Table targets, String column, String title) {
        return Figure.sphere("map_" + column, title)
                .caption("The processed HRTF against the original, at each target.")
                .choose("processed")
                .add(SphereMark.field(targets, "azimuth", "elevation", column))
                .build();
    }

    private Table metrics() {
        return table("metrics", each(Measure.ALL))
                .text("metric", item -> item.part.column())
                .text("unit", item -> item.part.unit())
                .decimal(
                        "before",
                        "",
                        DIGITS,
                        item -> item.change().original().score(item.part).value())
                .decimal(
                        "after",
                        "",
                        DIGITS,
                        item -> item.change().processed().score(item.part).value())
                .decimal(
                        "delta", "", DIGITS, item -> item.change().in(item.part).value())
                .decimal(
                        "delta_se",
                        "",
                        DIGITS,
                        item -> item.change().in(item.part).error())
                .build();
    }

    private Table limits() {
        return table("limits", each(Challenge.LIMITS))
                .text("metric", item -> item.part.measure().column())
                .decimal("delta", "", DIGITS, item -> delta(item).value())
                .decimal("limit", "", 2, item -> item.part.value())
                .decimal("share", "%", 1, item -> 100 * delta(item).value() / item.part.value())
                .decimal("share_se", "%", 1, item -> 100 * delta(item).error() / item.part.value())
                .flag("passed", item -> item.part.isKept(delta(item)))
                .build();
    }

    private static Score delta(Item<Challenge.Limit> item) {
        return item.change().in(item.part.measure());
    }

    private Table targets() {
        List<Item<Integer>> items = rows.stream()
                .flatMap(row -> IntStream.range(
                                0, row.attempt().get().audition().targets().size())
                        .mapToObj(target -> new Item<>(row, target)))
                .toList();
        return table("targets", items)
                .decimal("azimuth", "°", 2, item -> direction(item).azimuth())
                .decimal("elevation", "°", 2, item -> direction(item).elevation())
                .decimal(
                        "delta_angular_error",
                        "°",
                        2,
                        item -> item.change().processed().targetErrors()[item.part]
                                - item.change().original().targetErrors()[item.part])
                .decimal("lsd", "dB", 2, item -> item.change().acoustic().targetLsd()[item.part])
                .build();
    }

    private static Direction direction(Item<Integer> item) {
        return item.change().audition().targets().get(item.part);
    }

    private <T> List<Item<T>> each(List<T> parts) {
        return rows.stream()
                .flatMap(row -> parts.stream().map(part -> new Item<>(row, part)))
                .toList();
    }

    private static <T> TableBuilder<Item<T>> table(String name, List<Item<T>> items) {
        return Table.of(name, items)
                .text("original", item -> item.row.original())
                .text("processed", item -> item.row.processed());
    }
}
