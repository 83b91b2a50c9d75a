package org.earshot.command.simulate;

import java.util.List;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.problem.Numbers;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;

/** What the commands of this folder show first. */
final class SimulationHighlights {
    private static final String[] ERRORS = {"lateral_error", "polar_error", "quadrant_error"};

    /** A sentence has room for this many parameters; the table has the others. */
    private static final int MOST_NAMED = 3;

    private SimulationHighlights() {}

    static Highlights ofSimulate(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome);
        if (outcome.main().name().equals("posterior")) {
            ResultRows estimate = shown.rows().where("estimate", "true");
            return shown.columns("azimuth", "elevation")
                    .column(
                            "posterior",
                            "Probability",
                            "That the sound came from this grid point, as the listener sees it.")
                    .figure("posterior")
                    .finding("In the first trial the listener places the sound at azimuth "
                            + Numbers.fixed(estimate.number("azimuth"), 0) + "°, elevation "
                            + Numbers.fixed(estimate.number("elevation"), 0) + "°.");
        }
        shown.leadingNames()
                .columns("stimulus", "trials")
                .columns(ERRORS)
                .columns(
                        "angular_error",
                        "repetition",
                        "trial",
                        "azi_target",
                        "ele_target",
                        "azi_response",
                        "ele_response");
        return shown.finding(outcome.tables().stream()
                .filter(table -> table.name().equals("summary"))
                .map(ResultRows::of)
                .map(summary -> Phrases.counted((long) summary.number("trials"), "simulated trial") + " through "
                        + summary.text("stimulus") + ": "
                        + summary.typicalValues("angular_error", "lateral_error", "polar_error", "quadrant_error")
                        + ".")
                .findFirst()
                .orElse(Phrases.counted(shown.rows().size(), "simulated trial") + "."));
    }

    static Highlights ofRecover(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("parameter")
                .varying("variant")
                .columns("trials")
                .column("r", "Correlation", "Between the true and the recovered values, over the simulated listeners.")
                .column("bias", "Bias", "The mean of recovered minus true, in the parameter's unit.")
                .column("rmse", "RMS error", "Of recovered minus true, in the parameter's unit.")
                .column(
                        "picked_by_bic",
                        "Picked by BIC",
                        "How often the variant that made the trials has the lowest BIC.");
        ResultRows longest = shown.rows().having("rmse").most("trials");
        ResultRows first = longest.where("variant", longest.text("variant"));
        List<String> errors = first.each()
                .limit(MOST_NAMED)
                .map(row -> {
                    Glossary.Term term = Glossary.of(row.text("parameter"));
                    return ResultRows.amount(row.number("rmse"), term.unit()) + " in " + term.noun();
                })
                .toList();
        return shown.finding(
                first.isEmpty()
                        ? "No simulated listener could be fitted."
                        : "From " + first.text("trials") + " trials under " + first.text("variant")
                                + ", the RMS error of a recovered value is " + Phrases.list(errors) + ".");
    }

    static Highlights ofStability(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("estimator")
                .column("samples", "Samples", "For each target.")
                .columns("trials")
                .column("nll_sd", "SD of the nll", "Between seeds, as the mean over listeners.")
                .column("nll_bias", "Bias of the nll", "Its mean minus a far more precise estimate.");
        ResultRows longest = shown.rows().most("trials");
        ResultRows plain = longest.where("estimator", "plain").most("samples");
        return shown.finding("With " + longest.text("trials") + " trials, the default estimator's nll has "
                + errors(longest.where("estimator", "default")) + ". From " + plain.text("samples")
                + " plain samples it has " + errors(plain) + ".");
    }

    private static String errors(ResultRows row) {
        return "an SD of " + ResultRows.amount(row.number("nll_sd"), "nats") + " and a bias of "
                + ResultRows.amount(row.number("nll_bias"), "nats");
    }
}
