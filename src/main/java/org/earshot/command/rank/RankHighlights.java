package org.earshot.command.rank;

import java.util.Comparator;
import java.util.List;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.report.Highlights;
import org.earshot.table.Column;

/** What the commands of this folder show first. */
final class RankHighlights {
    private RankHighlights() {}

    static Highlights ofRank(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome).leadingNames().names("rank");
        ResultRows ranked = shown.rows().having("rank");
        if (ranked.isEmpty()) {
            return shown.names("hrtf", "stimulus").finding("No candidate could be ranked.");
        }
        return outcome.main().find("nll").isPresent() ? byLikelihood(shown, ranked) : bySimulation(shown, ranked);
    }

    static Highlights ofEvaluate(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("processed")
                .varying("original")
                .column("passed", "Passed", "Whether it stays within all of the challenge's limits.")
                .column("over_limit", "Over the limit", "")
                .columns(
                        "lsd",
                        "delta_angular_error",
                        "delta_lateral_error",
                        "delta_polar_error",
                        "delta_quadrant_error");
        ResultRows done = shown.rows().having("delta_angular_error");
        if (done.isEmpty()) {
            return shown.finding("No pair could be evaluated.");
        }
        String verdict = done.having("passed").isEmpty()
                ? ""
                : "Within the challenge's limits: "
                        + done.where("passed", "true").size() + " of "
                        + Phrases.counted(shown.rows().size(), "HRTF") + ". ";
        return shown.finding(verdict + "From original to processed in " + Phrases.counted(done.size(), "pair")
                + done.asMedians() + ": "
                + done.typicalValues("delta_angular_error", "lsd")
                + ".");
    }

    private static Highlights bySimulation(HighlightsBuilder shown, ResultRows ranked) {
        List<String> names = ranked.table().columns().stream().map(Column::name).toList();
        String sort = names.get(names.indexOf("behind_se") + 1);
        ResultRows best = ranked.least("rank");
        return shown.names("stimulus")
                .column("tied", "Tied", "Whether another candidate is as good, within the Monte Carlo error.")
                .columns(sort, "lateral_error", "polar_error", "quadrant_error")
                .finding(best.text("stimulus") + " ranks first of " + ranked.size() + ", with "
                        + best.typicalValues(sort) + "." + tie(best));
    }

    private static Highlights byLikelihood(HighlightsBuilder shown, ResultRows ranked) {
        shown.names("hrtf")
                .column("delta_bic", "ΔBIC", "BIC above the listener's best candidate. Lower is better.")
                .column("delta_bic_se", "SE of ΔBIC", "What it owes to sampling.")
                .columns("sigma_spectral", "sigma_prior", "sigma_motor");
        ResultRows firsts = ranked.least("rank");
        ResultRows second = ranked.keep(row -> row.number("rank") > 1).least("delta_bic");
        ResultRows commonest = firsts.distinct("hrtf").stream()
                .map(name -> firsts.where("hrtf", name))
                .max(Comparator.comparingInt(ResultRows::size))
                .orElseThrow();
        String lead = firsts.size() > 1
                ? " for " + commonest.size() + " of " + firsts.size() + " listeners, and no other for more"
                : second.isEmpty()
                        ? ""
                        : ", ahead of " + second.text("hrtf") + " by a ΔBIC of "
                                + ResultRows.amount(second.number("delta_bic"), "");
        return shown.finding(
                commonest.text("hrtf") + " explains the trials best" + lead + "."
                        + (firsts.size() > 1 ? "" : tie(firsts))
                        + " The best need not be a listener's own HRTF: on real listeners another often wins, even by a ΔBIC of over 10.");
    }

    private static String tie(ResultRows best) {
        return best.text("tied").equals("true") ? " Its lead is within the Monte Carlo error." : "";
    }
}
