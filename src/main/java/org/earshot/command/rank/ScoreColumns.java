package org.earshot.command.rank;

import java.util.function.Function;
import org.earshot.command.options.MetricOptions;
import org.earshot.statistics.Score;
import org.earshot.table.TableBuilder;

/** A simulated value and, beside it, its Monte Carlo standard error. */
final class ScoreColumns {
    private ScoreColumns() {}

    static <R> TableBuilder<R> add(TableBuilder<R> table, String name, String unit, Function<R, Score> score) {
        return table.decimal(
                        name,
                        unit,
                        MetricOptions.DECIMALS,
                        row -> score.apply(row).value())
                .decimal(
                        name + "_se",
                        unit,
                        MetricOptions.DECIMALS,
                        row -> score.apply(row).error());
    }
}
