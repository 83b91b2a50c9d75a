package org.earshot.command.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.Outcome;
import org.earshot.command.options.MetricOptions;
import org.earshot.model.ResponsePattern;
import org.earshot.model.metrics.Bootstrap.Interval;
import org.earshot.model.metrics.CircularPolarBias;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.problem.Numbers;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/**
 * The tables and figures of {@code metrics}.
 *
 * @param by the names of the groups' values
 * @param apart whether each row is one participant's
 */
record MetricsReport(
        List<MetricGroup> groups, List<String> by, boolean apart, Cutoffs cutoffs, int resamples, boolean detailed) {
    /** More groups than this cannot be told apart in a figure. */
    private static final int DRAWN_GROUPS = 200;

    private static final int DRAWN_TRIALS = 20_000;
    private static final int DRAWN_TRIALS_EACH = 1000;

    private record Value(int group, Metric metric) {}

    private record Drawn(String group, TargetAndResponse trial) {}

    /** @param intervals one for each group, or none */
    Outcome outcome(List<Interval> intervals) {
        Table main = main(intervals);
        if (!detailed || groups.size() > DRAWN_GROUPS) {
            return new Outcome(List.of(main), List.of(), methods(), List.of(), List.of());
        }
        Table values = values(intervals);
        Table responses = responses();
        return new Outcome(
                List.of(main, values, responses),
                List.of(valueFigure(values, !intervals.isEmpty()), lateralFigure(responses), polarFigure(responses)),
                methods(),
                List.of(),
                List.of());
    }

    private Table main(List<Interval> intervals) {
        TableBuilder<Integer> table = Table.of(
                        "metrics", IntStream.range(0, groups.size()).boxed().toList())
                .text("participant", i -> groups.get(i).participant());
        for (String name : by) {
            table.text(name, i -> groups.get(i).values().get(by.indexOf(name)));
        }
        if (!apart) {
            table.integer("participants", i -> groups.get(i).people().size());
        }
        table.integer("trials", i -> groups.get(i).trials());
        for (Metric metric : Metric.values()) {
            String name = metric.column();
            table.decimal(
                    name,
                    metric.unit(),
                    MetricOptions.DECIMALS,
                    i -> groups.get(i).metrics().get(metric));
            if (!intervals.isEmpty()) {
                table.decimal(
                        name + "_lower",
                        metric.unit(),
                        MetricOptions.DECIMALS,
                        i -> end(i, metric, intervals.get(i).lower()));
                table.decimal(
                        name + "_upper",
                        metric.unit(),
                        MetricOptions.DECIMALS,
                        i -> end(i, metric, intervals.get(i).upper()));
            }
        }
        table.decimal(
                CircularPolarBias.COLUMN,
                "°",
                MetricOptions.DECIMALS,
                i -> CircularPolarBias.of(groups.get(i).pooled()));
        boolean all = areChoices(groups);
        List<Boolean> chosen =
                groups.stream().map(group -> all || areChoices(List.of(group))).toList();
        if (chosen.contains(true)) {
            table.decimal(
                    "percent_correct",
                    "%",
                    MetricOptions.DECIMALS,
                    i -> chosen.get(i) ? groups.get(i).percentCorrect() : Double.NaN);
        }
        return table.build();
    }

    /** Small groups show it only together, and those of a table that also holds free pointing only apart. */
    private static boolean areChoices(List<MetricGroup> some) {
        List<TargetAndResponse> trials =
                some.stream().flatMap(group -> group.pooled().stream()).toList();
        return ResponsePattern.areChoices(
                Directions.of(trials.stream().map(TargetAndResponse::target).toList()),
                Directions.of(trials.stream().map(TargetAndResponse::response).toList()));
    }

    /** Resamples can have a metric that the trials themselves lack, and an interval around nothing means nothing. */
    private double end(int group, Metric metric, Metrics ends) {
        return Double.isNaN(groups.get(group).metrics().get(metric)) ? Double.NaN : ends.get(metric);
    }

    private String label(MetricGroup group) {
        List<String> parts = new ArrayList<>(apart ? List.of(group.participant()) : List.of());
        parts.addAll(group.values());
        return String.join(", ", parts);
    }

    private Table values(List<Interval> intervals) {
        List<Value> rows = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            IntStream.range(0, groups.size()).forEach(group -> rows.add(new Value(group, metric)));
        }
        TableBuilder<Value> table = Table.of("metric_values", rows)
                .text("group", row -> label(groups.get(row.group())))
                .text("metric", row -> row.metric().column())
                .decimal(
                        "value",
                        "",
                        MetricOptions.DECIMALS,
                        row -> groups.get(row.group()).metrics().get(row.metric()));
        if (!intervals.isEmpty()) {
            table.decimal(
                    "lower",
                    "",
                    MetricOptions.DECIMALS,
                    row -> end(
                            row.group(),
                            row.metric(),
                            intervals.get(row.group()).lower()));
            table.decimal(
                    "upper",
                    "",
                    MetricOptions.DECIMALS,
                    row -> end(
                            row.group(),
                            row.metric(),
                            intervals.get(row.group()).upper()));
        }
        return table.text("unit", row -> row.metric().unit()).build();
    }

    /** Of a large table, trials at even steps through each person's. */
    private Table responses() {
        List<Drawn> rows = new ArrayList<>();
        for (MetricGroup group : groups) {
            List<TargetAndResponse> trials = group.pooled();
            int count = Math.min(trials.size(), Math.min(DRAWN_TRIALS_EACH, DRAWN_TRIALS / groups.size()));
            for (long i = 0; i < count; i++) {
                rows.add(new Drawn(label(group), trials.get((int) (i * trials.size() / count))));
            }
        }
        return Table.of("responses", rows)
                .text("group", Drawn::group)
                .decimal("lat_target", "°", 2, row -> row.trial().target().lateral())
                .decimal("pol_target", "°", 2, row -> row.trial().target().polar())
                .decimal("lat_response", "°", 2, row -> row.trial().response().lateral())
                .decimal("pol_response", "°", 2, row -> row.trial().response().polar())
                .flag("central", row -> Math.abs(row.trial().response().lateral()) <= cutoffs.central())
                .build();
    }

    private static Figure valueFigure(Table values, boolean intervals) {
        PlotMark points = PlotMark.points(values, "value", "group").facet("metric");
        return Figure.plot("metrics", "Localisation metrics")
                .caption(
                        intervals
                                ? "Bars are 95% bootstrap intervals."
                                : "Each point is computed from all of its trials.")
                .y(Axis.linear().titled(" "))
                .add(intervals ? points.xInterval("lower", "upper") : points)
                .build();
    }

    private static Figure lateralFigure(Table responses) {
        return Figure.plot("lateral_responses", "Responses against targets: lateral angle")
                .caption("Each point is a trial, or one of an even selection from a large table. Positive is left.")
                .x(Axis.leftward().titled("Target lateral angle").spanning(-90, 90))
                .y(Axis.leftward().titled("Response lateral angle").spanning(-90, 90))
                .identity()
                .choose("group")
                .add(PlotMark.points(responses, "lat_target", "lat_response").faint())
                .build();
    }

    private Figure polarFigure(Table responses) {
        return Figure.plot("polar_responses", "Responses against targets: polar angle")
                .caption("Trials with a response within " + degrees(cutoffs.central())
                        + " of the median plane. 0° is the front, 90° above and 180° behind.")
                .x(Axis.linear().titled("Target polar angle").spanning(-90, 270))
                .y(Axis.linear().titled("Response polar angle").spanning(-90, 270))
                .identity()
                .choose("group")
                .add(PlotMark.points(responses, "pol_target", "pol_response")
                        .where("central", "true")
                        .faint())
                .build();
    }

    private String methods() {
        String text = "Errors are response minus target in lateral and polar angle, after Middlebrooks (1999). The"
                + " lateral error (RMS) counts responses within " + degrees(cutoffs.lateral()) + " of the median plane,"
                + " and its standard deviation those within " + degrees(cutoffs.lateralSd()) + ". The polar metrics"
                + " count those within " + degrees(cutoffs.central()) + "; a polar error of "
                + degrees(cutoffs.quadrant()) + " or more is a quadrant error, and is left out of the polar error"
                + " (RMS). The polar gain is the mean slope of front and rear regressions on the responses within "
                + degrees(cutoffs.gain()) + " of their lines. The confusion classes have a radius of "
                + degrees(cutoffs.confusion()) + ".";
        if (resamples == 0) {
            return text;
        }
        return text + " Intervals are 95% percentile intervals from " + resamples + " bootstrap resamples of "
                + (apart ? "trials." : "participants, and of trials within each.");
    }

    private static String degrees(double angle) {
        return Numbers.brief(angle) + "°";
    }
}
