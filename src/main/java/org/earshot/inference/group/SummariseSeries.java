package org.earshot.inference.group;

import java.util.Arrays;
import java.util.List;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The interval and the diagnostics of each of some series. */
record SummariseSeries(List<Series> series) implements Task<SummariseSeries.Result> {
    record Result(List<GroupResult.Row> rows) {}

    @Override
    public Result run(Workspace workspace) {
        return new Result(series.stream().map(SummariseSeries::row).toList());
    }

    private static GroupResult.Row row(Series series) {
        double[][] draws = series.draws();
        double[] pooled = series.pooled();
        return new GroupResult.Row(
                series,
                new Interval(
                        Mixing.quantile(draws, 0.5),
                        Mixing.quantile(draws, Interval.LOWER),
                        Mixing.quantile(draws, Interval.UPPER)),
                series.baseline() != Series.NONE
                        ? (double) Arrays.stream(pooled)
                                        .filter(x -> x > series.quantity().value(0))
                                        .count()
                                / pooled.length
                        : Double.NaN,
                Mixing.of(draws));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
