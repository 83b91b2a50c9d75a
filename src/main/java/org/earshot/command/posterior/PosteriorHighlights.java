package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;

/** What {@code posterior} shows first. */
final class PosteriorHighlights {
    /** A sentence has room for this many parameters; the table has the others. */
    private static final int MOST_NAMED = 3;

    private PosteriorHighlights() {}

    static Highlights of(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .names("parameter")
                .column(
                        "median",
                        "Median",
                        "Of the posterior, in the parameter's unit. Spreads and ratios are factors.")
                .column("lower", "95% from", "")
                .column("upper", "95% to", "")
                .column(
                        "constrained",
                        "Set by the data",
                        "If false, at least one end of the interval comes from the prior.")
                .column("probability", "Probability above 1", "That the ratio is above 1.")
                .columns("stimulus");
        ResultRows found = shown.rows().having("median");
        if (found.isEmpty()) {
            return shown.finding("No listener has a posterior.");
        }
        return shown.finding(found.having("statistic").isEmpty() ? alone(found) : together(found));
    }

    private static String alone(ResultRows found) {
        int posteriors = found.size() / found.distinct("parameter").size();
        int open = found.where("constrained", "false").size();
        return (posteriors == 1
                        ? "Medians with 95% intervals: " + parameters(found)
                        : "The medians of " + posteriors + " posteriors, as median and range: " + parameters(found))
                + (open == 0
                        ? ""
                        : " In " + open + " of " + Phrases.counted(found.size(), "interval")
                                + " an end comes from the prior, not from the data.");
    }

    private static String together(ResultRows found) {
        ResultRows means = found.where("statistic", Statistic.MEAN.word());
        ResultRows ratios = found.where("statistic", Statistic.RATIO.word());
        if (ratios.isEmpty()) {
            boolean one = means.size() == means.distinct("parameter").size();
            return "The group's geometric means, "
                    + (one ? "with 95% intervals: " : "as median and range over the interpolations: ")
                    + parameters(means);
        }
        ResultRows clear = ratios.keep(row -> row.number("lower") > 1 || row.number("upper") < 1);
        List<String> differing = clear.distinct("parameter").stream()
                .map(name -> Glossary.of(name).noun())
                .toList();
        return clear.isEmpty()
                ? "No difference between the conditions is shown: the 95% interval of every ratio includes 1."
                : "The conditions differ in " + Phrases.list(differing) + ": " + clear.size() + " of "
                        + Phrases.counted(ratios.size(), "ratio")
                        + " between them have a 95% interval that excludes 1.";
    }

    /** One row of a parameter is given with its interval, and several by their medians. */
    private static String parameters(ResultRows rows) {
        List<String> parts = new ArrayList<>();
        for (String parameter :
                rows.distinct("parameter").stream().limit(MOST_NAMED).toList()) {
            ResultRows own = rows.where("parameter", parameter);
            Glossary.Term term = Glossary.of(parameter);
            String interval = " (" + ResultRows.amount(own.number("lower"), "") + " to "
                    + ResultRows.amount(own.number("upper"), "") + ")";
            parts.add(term.noun() + " " + own.typical("median", term.unit()) + (own.size() == 1 ? interval : ""));
        }
        return Phrases.list(parts) + ".";
    }
}
