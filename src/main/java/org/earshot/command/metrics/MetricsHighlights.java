package org.earshot.command.metrics;

import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
import org.earshot.report.PlotBuilder;
import org.earshot.report.PlotMark;
import org.earshot.table.Table;

/** What {@code metrics} shows first. */
final class MetricsHighlights {
    private static final String[] ERRORS = {"lateral_error", "polar_error", "quadrant_error"};

    private MetricsHighlights() {}

    static Highlights of(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .columns("participants", "trials")
                .columns(ERRORS)
                .columns("angular_error", "front_back", "percent_correct");
        outcome.tables().stream()
                .filter(table -> table.name().equals("metric_values"))
                .forEach(values -> shown.figure(figure(values)));
        ResultRows rows = shown.rows();
        return shown.finding(Phrases.counted((long) rows.sum("trials"), "trial")
                + (rows.size() > 1 ? " in " + rows.size() + " rows" : "") + rows.asMedians() + ": "
                + rows.typicalValues("angular_error", "lateral_error", "polar_error", "quadrant_error") + ".");
    }

    private static Figure figure(Table values) {
        boolean intervals = values.find("lower").isPresent();
        PlotBuilder plot = Figure.plot("errors", "The three usual errors")
                .caption(intervals ? "Bars are 95% bootstrap intervals." : "")
                .y(Axis.linear().titled(" "));
        for (String metric : ERRORS) {
            PlotMark points = PlotMark.points(values, "value", "group")
                    .where("metric", metric)
                    .facet("metric");
            plot.add(intervals ? points.xInterval("lower", "upper") : points);
        }
        return plot.build();
    }
}
