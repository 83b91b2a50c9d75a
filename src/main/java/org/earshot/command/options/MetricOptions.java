package org.earshot.command.options;

import java.util.List;
import java.util.function.Function;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;
import org.earshot.table.TableBuilder;

/** The metrics' cut-offs as options, and the metrics as columns. */
public final class MetricOptions {
    public static final int DECIMALS = 4;

    private static final Option<Double> LATERAL = cutoff(
            "lateral_cutoff", 90, Cutoffs.DEFAULT.lateral(), "lateral_error counts responses up to this lateral angle");
    private static final Option<Double> LATERAL_SD = cutoff(
            "lateral_sd_cutoff",
            90,
            Cutoffs.DEFAULT.lateralSd(),
            "lateral_sd counts responses up to this lateral angle");
    private static final Option<Double> CENTRAL = cutoff(
            "polar_cutoff", 90, Cutoffs.DEFAULT.central(), "The polar metrics count trials up to this lateral angle");
    private static final Option<Double> QUADRANT = cutoff(
            "quadrant_cutoff", 180, Cutoffs.DEFAULT.quadrant(), "A polar error of this or more is a quadrant error");
    private static final Option<Double> GAIN =
            cutoff("gain_cutoff", 180, Cutoffs.DEFAULT.gain(), "polar_gain counts responses this near its line");
    private static final Option<Double> CONFUSION =
            cutoff("confusion_cutoff", 180, Cutoffs.DEFAULT.confusion(), "The radius of the confusion classes");

    public static final List<Option<?>> ALL = List.of(LATERAL, LATERAL_SD, CENTRAL, QUADRANT, GAIN, CONFUSION);

    private MetricOptions() {}

    private static Option<Double> cutoff(String name, double max, double usual, String help) {
        return Option.real(name, 0, max, help + ", in degrees.")
                .byDefault(Numbers.brief(usual))
                .with(Trait.ADVANCED);
    }

    public static Cutoffs cutoffs(Arguments arguments) {
        return new Cutoffs(
                arguments.get(LATERAL),
                arguments.get(LATERAL_SD),
                arguments.get(CENTRAL),
                arguments.get(QUADRANT),
                arguments.get(GAIN),
                arguments.get(CONFUSION));
    }

    /** Adds a column for every metric. The function is called once a cell, so it only looks the metrics up. */
    public static <R> TableBuilder<R> addColumns(TableBuilder<R> table, Function<R, Metrics> metrics) {
        for (Metric metric : Metric.values()) {
            table.decimal(
                    metric.column(),
                    metric.unit(),
                    DECIMALS,
                    row -> metrics.apply(row).get(metric));
        }
        return table;
    }
}
