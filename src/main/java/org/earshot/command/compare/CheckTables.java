package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.formats.Phrases;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Agreement;
import org.earshot.statistics.Mean;
import org.earshot.statistics.ReplicaRange;
import org.earshot.study.check.AngleBin;
import org.earshot.study.check.CheckedMetric;
import org.earshot.study.check.PredictiveCheck.Result;
import org.earshot.table.Table;

/** The tables and figures of the predictive checks. */
final class CheckTables {
    private record Checked(Listener listener, String variant, CheckedMetric metric, ReplicaRange prediction) {}

    private record Group(String variant, CheckedMetric metric, Agreement agreement, List<String> outside) {}

    private record Binned(String responses, AngleBin bin, Mean mean) {}

    private final Listeners listeners;
    private final VariantRows<Result> rows;
    private final List<Checked> checks = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    CheckTables(Listeners listeners, VariantRows<Result> rows) {
        this.listeners = listeners;
        this.rows = rows;
        for (int variant = 0; variant < rows.variants().size(); variant++) {
            for (CheckedMetric metric : CheckedMetric.values()) {
                add(rows.variants().get(variant).name(), metric, rows.rows().get(variant));
            }
        }
    }

    Outcome outcome(String methods, Cutoffs cutoffs) {
        ResponsesOverPrediction responses = ResponsesOverPrediction.of(listeners, rows, cutoffs);
        Table each = each();
        Table lateral = profile("lateral_profile", "lateral", true);
        Table polar = profile("polar_profile", "polar", false);
        return new Outcome(
                List.of(summary(), each, lateral, polar, responses.observed(), responses.predicted()),
                checks.isEmpty()
                        ? List.of()
                        : List.of(
                                scatter(each),
                                responses.figure(),
                                againstAngle(lateral, "lateral", Axis.leftward(), "Positive angles are on the left."),
                                againstAngle(
                                        polar, "polar", Axis.linear(), "0° is the front, 90° above and 180° behind.")),
                methods,
                rows.warnings(Result::warnings),
                rows.failures());
    }

    private void add(String variant, CheckedMetric metric, List<ListenerRow<Result>> results) {
        List<Checked> own = results.stream()
                .flatMap(row -> Stream.ofNullable(row.result())
                        .map(result -> new Checked(row.listener(), variant, metric, result.of(metric))))
                .toList();
        checks.addAll(own);
        groups.add(new Group(
                variant,
                metric,
                Agreement.of(own, one -> one.prediction.observed(), one -> one.prediction.predicted()),
                own.stream()
                        .filter(one -> one.prediction.isOutside())
                        .map(one -> one.listener.label())
                        .toList()));
    }

    private Table summary() {
        return Table.of("check", groups)
                .text("variant", Group::variant)
                .text("metric", group -> group.metric.column())
                .integer("listeners", group -> group.agreement.error().count())
                .decimal("observed", "", 2, group -> group.agreement.truth().value())
                .decimal("observed_se", "", 2, group -> group.agreement.truth().se())
                .decimal("predicted", "", 2, group -> group.agreement.estimate().value())
                .decimal(
                        "predicted_se",
                        "",
                        2,
                        group -> group.agreement.estimate().se())
                .decimal("r", "", 3, group -> group.agreement.pearson().statistic())
                .significant("r_p", "", 3, group -> group.agreement.pearson().p())
                .significant(
                        "wilcoxon_p", "", 3, group -> group.agreement.wilcoxon().p())
                .integer("outside", group -> group.outside.size())
                .text("flagged", group -> Phrases.list(group.outside))
                .text("note", group -> group.agreement.notes())
                .build();
    }

    private Table each() {
        return listeners
                .addColumns(Table.of("check_listeners", checks), Checked::listener)
                .text("variant", Checked::variant)
                .text("metric", one -> one.metric.column())
                .decimal("observed", "", 2, one -> one.prediction.observed())
                .decimal("predicted", "", 2, one -> one.prediction.predicted())
                .decimal("lower", "", 2, one -> one.prediction.lower())
                .decimal("upper", "", 2, one -> one.prediction.upper())
                .flag("outside", one -> one.prediction.isOutside())
                .build();
    }

    private Table profile(String name, String angle, boolean lateral) {
        List<Binned> points = new ArrayList<>(binned("observed", 0, ReplicaRange::observed));
        for (int variant = 0; variant < rows.variants().size(); variant++) {
            points.addAll(binned(rows.variants().get(variant).name(), variant, ReplicaRange::predicted));
        }
        points.removeIf(point -> point.bin.isLateral() != lateral || point.mean.count() == 0);
        return Table.of(name, points)
                .text("responses", Binned::responses)
                .text("metric", point -> point.bin.metric().column())
                .decimal("target_" + angle + "_angle", "°", 0, point -> point.bin.centre())
                .integer("listeners", point -> point.mean.count())
                .decimal("value", "", 2, point -> point.mean.value())
                .decimal("value_se", "", 2, point -> point.mean.se())
                .build();
    }

    /** Over the listeners who were observed in a bin and have every variant, so that the curves can be compared. */
    private List<Binned> binned(String responses, int variant, ToDoubleFunction<ReplicaRange> value) {
        List<Binned> points = new ArrayList<>();
        List<Integer> complete = rows.complete();
        for (AngleBin bin : AngleBin.ALL) {
            List<ReplicaRange> observed = complete.stream()
                    .map(listener -> rows.result(listener, variant).profile().get(AngleBin.ALL.indexOf(bin)))
                    .filter(prediction -> !Double.isNaN(prediction.observed()))
                    .toList();
            points.add(new Binned(responses, bin, Mean.of(observed, value)));
        }
        return points;
    }

    private static Figure scatter(Table each) {
        return Figure.plot("predicted_observed", "Predicted against observed metrics")
                .caption(
                        "Each point is a listener, with the 95% predictive interval. Where that misses the diagonal, the"
                                + " model does not account for the observation.")
                .identity()
                .add(PlotMark.points(each, "observed", "predicted")
                        .interval("lower", "upper")
                        .series("variant")
                        .facet("metric")
                        .named("participant"))
                .build();
    }

    private static Figure againstAngle(Table profile, String angle, Axis axis, String orientation) {
        String x = "target_" + angle + "_angle";
        return Figure.plot(profile.name(), "Errors against the target's " + angle + " angle")
                .caption("Mean ± SE over listeners, observed and predicted, in bins of 30°. " + orientation)
                .x(axis)
                .add(PlotMark.line(profile, x, "value").series("responses").facet("metric"))
                .add(PlotMark.points(profile, x, "value")
                        .error("value_se")
                        .series("responses")
                        .facet("metric"))
                .build();
    }
}
