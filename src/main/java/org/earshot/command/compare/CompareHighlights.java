package org.earshot.command.compare;

import java.util.Comparator;
import java.util.List;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;

/** What the commands of this folder show first. */
final class CompareHighlights {
    private CompareHighlights() {}

    static Highlights ofCompare(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("variant")
                .column(
                        "delta_bic",
                        "ΔBIC",
                        "BIC above each listener's best variant, as the mean over listeners. Lower is better.")
                .column("delta_bic_se", "SE of ΔBIC", "Over listeners.")
                .column(
                        "wins",
                        "Best for",
                        "The listeners for whom it has the lowest BIC, beyond the Monte Carlo error.")
                .columns("listeners")
                .column(
                        "holdout_nll_per_trial",
                        "Held-out nll per trial",
                        "Of trials left out of the fit, as the mean over listeners. Lower is better; 0.7 less is twice the probability.")
                .column("holdout_nll_per_trial_se", "SE of held-out nll", "Over listeners.")
                .column("holdout_behind", "Behind the best", "In held-out nll per trial.")
                .column("holdout_behind_se", "SE of that", "Over listeners, each set against themselves.")
                .figure("delta_bic")
                .figure("holdout_behind");
        if (shown.rows()
                .each()
                .anyMatch(row -> !row.text("joint_lapse_delta_bic").equals(row.text("delta_bic")))) {
            shown.column(
                    "joint_lapse_delta_bic",
                    "ΔBIC with lapses",
                    "The same comparison after joint fits with a lapse rate, which stray responses do not sway.");
        }
        return shown.finding(String.join(" ", shown.rows().distinct("note")));
    }

    static Highlights ofCheck(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .column("observed", "Observed", "The mean over listeners.")
                .column(
                        "predicted",
                        "Predicted",
                        "The mean over their fitted models, each sitting the same experiment.")
                .column(
                        "outside",
                        "Outside",
                        "The listeners whose observed value is outside its 95% predictive interval.")
                .columns("listeners")
                .figure("predicted_observed");
        ResultRows checked = shown.rows().having("observed");
        List<String> variants = checked.distinct("variant");
        return shown.finding(variants.stream()
                .map(variant -> checked.where("variant", variant))
                .min(Comparator.comparingDouble(rows -> rows.sum("outside") / rows.sum("listeners")))
                .map(best -> (variants.size() > 1
                                ? "Under " + best.text("variant") + ", the variant that misses least, "
                                : "")
                        + misses(best))
                .orElse("No listener could be checked."));
    }

    private static String misses(ResultRows rows) {
        String count = (long) rows.sum("outside") + " of " + (long) rows.sum("listeners")
                + " observed values fall outside the model's 95% predictive intervals, where chance would put 1 in 20.";
        ResultRows worst = rows.most("outside");
        Glossary.Term metric = Glossary.of(worst.text("metric"));
        return worst.number("outside") == 0
                ? count
                : count + " None is missed more often than the " + metric.noun() + ": on average "
                        + ResultRows.amount(worst.number("observed"), metric.unit()) + " observed, and "
                        + ResultRows.amount(worst.number("predicted"), metric.unit()) + " predicted.";
    }
}
