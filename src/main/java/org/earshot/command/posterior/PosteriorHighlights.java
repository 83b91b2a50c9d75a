package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.inference.FitSettings;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;

/** What {@code posterior} shows first. */
final class PosteriorHighlights {
    /** A sentence has room for this many parameters; the table has the others. */
    private static final int MOST_NAMED = 3;

    private static final List<String> LEADING = Stream.concat(
                    FitSettings.USUAL.stream(), Stream.of(Parameter.SIGMA_POLAR))
            .map(parameter -> new Quantity(parameter).word())
            .toList();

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
                .column("probability", "Probability above 1", "That the ratio is above 1, or a difference above 0.")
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
        ResultRows ratios = found.having("probability");
        if (ratios.isEmpty()) {
            boolean one = means.size() == means.distinct("parameter").size();
            return "The group's geometric means, "
                    + (one ? "with 95% intervals: " : "as median and range over the interpolations: ")
                    + parameters(means);
        }
        ResultRows clear = ratios.keep(row -> row.number("lower") > same(row) || row.number("upper") < same(row));
        boolean signed = !ratios.where("statistic", Statistic.DIFFERENCE.word()).isEmpty();
        String none = signed ? "1 (for a difference, 0)." : "1.";
        List<String> differing = clear.distinct("parameter").stream()
                .map(name -> Glossary.of(name).noun())
                .toList();
        return clear.isEmpty()
                ? "No difference between the conditions is shown: the 95% interval of every ratio includes " + none
                : "The conditions differ in " + Phrases.list(differing) + ": " + clear.size() + " of "
                        + Phrases.counted(ratios.size(), "ratio")
                        + " between them have a 95% interval that excludes " + none;
    }

    /** The value of a contrast between levels that do not differ. */
    private static double same(ResultRows contrast) {
        return contrast.where("statistic", Statistic.DIFFERENCE.word()).isEmpty() ? 1 : 0;
    }

    /** One row of a parameter is given with its interval, and several by their medians. */
    private static String parameters(ResultRows rows) {
        List<String> parts = new ArrayList<>();
        for (String parameter : rows.distinct("parameter").stream()
                .sorted(Comparator.comparing(name -> !LEADING.contains(name)))
                .limit(MOST_NAMED)
                .toList()) {
            ResultRows own = rows.where("parameter", parameter);
            Glossary.Term term = Glossary.of(parameter);
            String interval = " (" + ResultRows.amount(own.number("lower"), "") + " to "
                    + ResultRows.amount(own.number("upper"), "") + ")";
            parts.add(term.noun() + " " + own.typical("median", term.unit()) + (own.size() == 1 ? interval : ""));
        }
        return Phrases.list(parts) + ".";
    }
}
