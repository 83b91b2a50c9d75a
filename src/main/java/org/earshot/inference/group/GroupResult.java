package org.earshot.inference.group;

import java.util.List;
import org.earshot.inference.posterior.summaries.Interval;

/**
 * The posterior of a group.
 *
 * @param rows means, spreads, contrasts and then individuals, with the parameters of each together
 * @param strained the members whom the group pulls to the edge of the range in which their likelihood is known
 */
public record GroupResult(List<Row> rows, List<Integer> strained) {
    /** @param aboveOne the probability that a ratio exceeds 1, or a difference 0; NaN for the rest */
    public record Row(Series series, Interval interval, double aboveOne, Mixing mixing) {}

    public List<Row> rows(Series.Statistic statistic) {
        return rows.stream().filter(row -> row.series.statistic() == statistic).toList();
    }
}
