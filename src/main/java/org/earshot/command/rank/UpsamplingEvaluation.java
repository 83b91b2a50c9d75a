package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.formats.Phrases;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
import org.earshot.report.PlotMark;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Direction;
import org.earshot.study.UpsamplingScore;
import org.earshot.study.UpsamplingScore.Limit;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** The tables and figures of {@code evaluate --preset lap-task2}. */
record UpsamplingEvaluation(List<Row> rows) {
    private static final int DIGITS = MetricOptions.DECIMALS;

    private static final String METHODS = "The scores and limits are those of task 2 in the Listener Acoustic"
            + " Personalisation challenge of 2024, averaged over all of the original's directions. The ITD is the lag of"
            + " the largest cross-correlation between the ears' envelopes below 3 kHz, without Data.Delay. The ILD is the"
            + " ratio of the ears' RMS levels. Log-spectral distortion is the RMS level difference over the DFT bins from"
            + " 20 Hz to 20 kHz, averaged over the ears, with no gain taken out.";

    record Row(String original, Attempt<UpsamplingScore> attempt) {
        String processed() {
            return attempt.candidate().name();
        }

        boolean isScored() {
            return attempt.result() != null;
        }

        List<Limit> broken() {
            return isScored() ? attempt.get().broken() : List.of();
        }

        List<String> notes() {
            return isScored() ? attempt.get().warnings() : attempt.failures();
        }
    }

    /** One of a pair's many rows in a table. */
    private record Item<T>(Row row, T part) {
        UpsamplingScore scores() {
            return row.attempt.get();
        }
    }

    /** Whether an outcome of {@code evaluate} is one of these. */
    static boolean made(Outcome outcome) {
        return outcome.main().find("raw_lsd").isEmpty();
    }

    static Highlights highlights(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("processed")
                .varying("original")
                .column("passed", "Passed", "Whether it stays below all three of the challenge's limits.")
                .column("lsd", "LSD (dB)", "The challenge's log-spectral distortion. Its limit is 7.4 dB.")
                .column("itd_difference", "ITD difference (µs)", "Its limit is 100 µs.")
                .column("ild_difference", "ILD difference (dB)", "Its limit is 4.4 dB.");
        return shown.finding("Within the limits of the challenge's task 2: "
                + shown.rows().where("passed", "true").size() + " of "
                + Phrases.counted(shown.rows().size(), "HRTF") + ".");
    }

    Outcome outcome(boolean detailed) {
        List<Row> done = rows.stream().filter(Row::isScored).toList();
        Outcome brief = new Outcome(
                List.of(table()),
                List.of(),
                METHODS,
                done.stream().flatMap(row -> row.notes().stream()).distinct().toList(),
                rows.stream().flatMap(row -> row.attempt.failures().stream()).toList());
        if (!detailed || done.isEmpty()) {
            return brief;
        }
        Table limits = limits(done);
        Table targets = targets(done);
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.plot("limits", "The scores against the challenge's limits")
                .caption("An HRTF passes if all three of its scores lie left of the line.")
                .x(Axis.linear().titled("Score, as a share of the limit"))
                .vertical(0)
                .vertical(100)
                .add(PlotMark.points(limits, "share", "metric").named("processed"))
                .build());
        figures.add(Figure.sphere("map_lsd", "Where the spectra differ")
                .choose("processed")
                .add(SphereMark.field(targets, "azimuth", "elevation", Limit.LSD.column))
                .build());
        return brief.plus(List.of(limits, targets), figures);
    }

    private Table table() {
        TableBuilder<Row> table = Table.of("evaluation", rows)
                .text("original", Row::original)
                .text("processed", Row::processed)
                .flag("passed", row -> row.isScored() && row.broken().isEmpty())
                .text(
                        "over_limit",
                        row -> row.broken().stream().map(limit -> limit.column).collect(Collectors.joining(" ")));
        for (Limit limit : Limit.values()) {
            table.decimal(limit.column, limit.unit, DIGITS, row -> row.attempt.number(scores -> scores.score(limit)));
        }
        return table.text("status", row -> row.attempt.status())
                .text("warnings", row -> String.join(" | ", row.notes()))
                .build();
    }

    private static Table limits(List<Row> done) {
        return table(
                        "limits",
                        done.stream().flatMap(row -> Stream.of(Limit.values()).map(limit -> new Item<>(row, limit))))
                .text("metric", item -> item.part.column)
                .decimal("score", "", DIGITS, item -> item.scores().score(item.part))
                .decimal("limit", "", 1, item -> item.part.value)
                .decimal("share", "%", 1, item -> 100 * item.scores().score(item.part) / item.part.value)
                .flag("passed", item -> !item.row.broken().contains(item.part))
                .build();
    }

    private static Table targets(List<Row> done) {
        TableBuilder<Item<Integer>> table = table(
                        "targets",
                        done.stream()
                                .flatMap(row -> IntStream.range(
                                                0,
                                                row.attempt.get().directions().size())
                                        .mapToObj(i -> new Item<>(row, i))))
                .decimal("azimuth", "°", 2, item -> direction(item).azimuth())
                .decimal("elevation", "°", 2, item -> direction(item).elevation());
        for (Limit limit : Limit.values()) {
            table.decimal(limit.column, limit.unit, 2, item -> item.scores().byDirection(limit)[item.part]);
        }
        return table.build();
    }

    private static Direction direction(Item<Integer> item) {
        return item.scores().directions().get(item.part);
    }

    private static <T> TableBuilder<Item<T>> table(String name, Stream<Item<T>> items) {
        return Table.of(name, items.toList())
                .text("original", item -> item.row.original)
                .text("processed", item -> item.row.processed());
    }
}
