package org.earshot.command.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.options.Variant;
import org.earshot.formats.Phrases;
import org.earshot.model.Quantity;
import org.earshot.model.metrics.Metric;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Agreement;
import org.earshot.statistics.Correlation;
import org.earshot.statistics.Significance;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** The tables and figures of a recovery study. */
final class RecoveryTables {
    private static final List<Metric> METRICS =
            List.of(Metric.LATERAL_ERROR, Metric.POLAR_ERROR, Metric.QUADRANT_ERROR);

    /** The listeners that one variant made, in an experiment of one length. */
    private record Design(Variant variant, int repetitions, int trials) {
        String label() {
            return variant.name() + ", " + trials + " trials";
        }
    }

    /** A parameter or a metric in one design. */
    private record Recoverable(
            Design design,
            String name,
            List<Recovered> sets,
            ToDoubleFunction<Recovered> truth,
            ToDoubleFunction<Recovered> estimate) {
        Agreement agreement() {
            return Agreement.of(sets, truth, estimate);
        }
    }

    private record Point(Recoverable recoverable, Recovered set) {}

    private record Pair(Recoverable first, Recoverable second, Significance correlation) {}

    private record Pick(Design design, Variant picked) {}

    private final List<Variant> variants;
    private final List<Recovered> all;
    private final Map<Design, List<Recovered>> designs = new LinkedHashMap<>();
    private final List<Recoverable> parameters = new ArrayList<>();
    private final List<Recoverable> metrics = new ArrayList<>();

    RecoveryTables(List<Variant> variants, List<Recovered> all) {
        this.variants = variants;
        this.all = all;
        for (Recovered one : all) {
            List<Recovered> sets = designs.computeIfAbsent(design(one), key -> new ArrayList<>());
            if (one.failure() == null) {
                sets.add(one);
            }
        }
        designs.forEach((design, sets) -> {
            for (Quantity quantity : Variant.quantities(List.of(design.variant))) {
                if (sets.stream().anyMatch(one -> one.holds(quantity))) {
                    continue;
                }
                parameters.add(new Recoverable(
                        design, quantity.word(), sets, one -> one.truth(quantity), one -> one.estimate(quantity)));
            }
            for (Metric metric : METRICS) {
                metrics.add(new Recoverable(
                        design,
                        metric.column(),
                        sets,
                        one -> one.metrics().get(0).get(metric),
                        one -> one.metrics().get(1).get(metric)));
            }
        });
    }

    Outcome outcome(String methods, boolean detailed) {
        Table main = summary("recovery", "parameter", parameters);
        List<Table> tables = new ArrayList<>(List.of(main));
        List<Figure> figures = new ArrayList<>();
        if (detailed) {
            Table values = points("recovered_parameters", "parameter", parameters);
            Table predictions = points("recovered_metrics", "metric", metrics);
            tables.addAll(List.of(values, correlations(), summary("metric_recovery", "metric", metrics), predictions));
            figures.add(scatter(values, "parameter", "True against recovered parameters"));
            figures.add(scatter(predictions, "metric", "Metrics under the true and the recovered parameters"));
            if (designs.size() > variants.size()) {
                figures.add(againstTrials(main));
            }
            if (variants.size() > 1) {
                Table confusion = confusion();
                tables.add(confusion);
                figures.add(confusionFigure(confusion));
            }
        }
        List<String> warnings =
                all.stream().flatMap(one -> one.warnings().stream()).distinct().toList();
        return new Outcome(tables, figures, methods, warnings, failures());
    }

    private Table summary(String name, String kind, List<Recoverable> recoverables) {
        TableBuilder<Recoverable> table = Table.of(name, recoverables)
                .text(kind, Recoverable::name)
                .decimal("r", "", 3, one -> one.agreement().pearson().statistic())
                .decimal("bias", "", 3, one -> one.agreement().error().value())
                .decimal("rmse", "", 3, one -> one.agreement().rmse())
                .significant("r_p", "", 3, one -> one.agreement().pearson().p())
                .decimal("bias_se", "", 3, one -> one.agreement().error().se())
                .integer("sets", one -> one.agreement().error().count());
        addDesign(table, Recoverable::design);
        if (variants.size() > 1 && kind.equals("parameter")) {
            table.decimal("picked_by_bic", "%", 1, one -> percent(new Pick(one.design, one.design.variant)));
        }
        return table.text("note", one -> one.agreement().pearson().note()).build();
    }

    private static Table points(String name, String kind, List<Recoverable> recoverables) {
        List<Point> points = recoverables.stream()
                .flatMap(recoverable -> recoverable.sets.stream().map(set -> new Point(recoverable, set)))
                .toList();
        return Table.of(name, points)
                .text("design", point -> point.recoverable.design.label())
                .text(
                        "listener",
                        point -> SimulatedListeners.name(point.set.experiment().set()))
                .text(kind, point -> point.recoverable.name)
                .decimal("true", "", 3, point -> point.recoverable.truth.applyAsDouble(point.set))
                .decimal("recovered", "", 3, point -> point.recoverable.estimate.applyAsDouble(point.set))
                .build();
    }

    /** The true parameters are uncorrelated, so a correlation between recovered ones is a trade-off in the fit. */
    private Table correlations() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Recoverable first = parameters.get(i);
            parameters.subList(i + 1, parameters.size()).stream()
                    .filter(second -> second.design.equals(first.design))
                    .forEach(second -> pairs.add(
                            new Pair(first, second, Correlation.pearson(estimates(first), estimates(second)))));
        }
        TableBuilder<Pair> table = Table.of("parameter_correlations", pairs)
                .text("parameter", pair -> pair.first.name)
                .text("other_parameter", pair -> pair.second.name)
                .decimal("r", "", 3, pair -> pair.correlation.statistic())
                .significant("r_p", "", 3, pair -> pair.correlation.p());
        return addDesign(table, pair -> pair.first.design)
                .text("note", pair -> pair.correlation.note())
                .build();
    }

    private Table confusion() {
        List<Pick> picks = designs.keySet().stream()
                .flatMap(design -> variants.stream().map(picked -> new Pick(design, picked)))
                .toList();
        return Table.of("confusion", picks)
                .text("experiment", pick -> pick.design.trials + " trials")
                .text("simulated", pick -> pick.design.variant.name())
                .text("picked", pick -> pick.picked.name())
                .decimal("share", "%", 1, this::percent)
                .build();
    }

    private double percent(Pick pick) {
        List<Recovered> sets = designs.getOrDefault(pick.design, List.of());
        return 100.0
                * sets.stream().filter(set -> pick.picked.equals(set.picked())).count()
                / sets.size();
    }

    /** Each reason once, since what stops one fit usually stops them all. */
    private List<String> failures() {
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        all.forEach(one -> Stream.ofNullable(one.failure())
                .forEach(failure -> concerned
                        .computeIfAbsent(design(one).label() + ": " + failure.message(), key -> new ArrayList<>())
                        .add(SimulatedListeners.name(one.experiment().set()))));
        return concerned.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + Phrases.list(entry.getValue()) + ")")
                .toList();
    }

    private static Figure scatter(Table points, String kind, String title) {
        return Figure.plot(points.name(), title)
                .caption("Each point is a simulated listener. On the diagonal, recovery is perfect.")
                .identity()
                .add(PlotMark.points(points, "true", "recovered")
                        .series("design")
                        .facet(kind)
                        .named("listener"))
                .build();
    }

    private static Figure againstTrials(Table main) {
        return Figure.plot("trials_needed", "Recovery error against the number of trials")
                .caption("The root mean square of the recovered minus the true value.")
                .y(Axis.linear().titled("RMSE"))
                .horizontal(0)
                .add(PlotMark.line(main, "trials", "rmse").series("variant").facet("parameter"))
                .add(PlotMark.points(main, "trials", "rmse").series("variant").facet("parameter"))
                .build();
    }

    private static Figure confusionFigure(Table confusion) {
        return Figure.plot("confusion", "The variant that BIC picks")
                .caption("The percentage of each simulated variant's listeners for whom a variant has the lowest BIC.")
                .add(PlotMark.cells(confusion, "picked", "simulated", "share").facet("experiment"))
                .build();
    }

    private static <R> TableBuilder<R> addDesign(TableBuilder<R> table, Function<R, Design> design) {
        return table.text("variant", row -> design.apply(row).variant.name())
                .integer("repetitions", row -> design.apply(row).repetitions)
                .integer("trials", row -> design.apply(row).trials);
    }

    private static double[] estimates(Recoverable recoverable) {
        return recoverable.sets.stream().mapToDouble(recoverable.estimate).toArray();
    }

    private static Design design(Recovered one) {
        int repetitions = one.experiment().simulation().repetitions();
        return new Design(
                one.experiment().variant(),
                repetitions,
                repetitions * one.experiment().simulation().targets().size());
    }
}
