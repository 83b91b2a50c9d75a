package org.earshot.command.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.command.options.ParameterColumns;
import org.earshot.formats.Phrases;
import org.earshot.report.Figure;
import org.earshot.report.Glossary;
import org.earshot.report.Highlights;
import org.earshot.report.PlotMark;

/** What the commands of this folder show first. */
final class FitHighlights {
    private static final String[] MAIN_PARAMETERS = {
        "sigma_spectral", "sigma_polar", "confusion", "sigma_prior", "sigma_motor"
    };

    private FitHighlights() {}

    static Highlights ofFit(Outcome outcome) {
        // A value that some row holds would pass for a finding.
        List<String> held = ResultRows.of(outcome.main()).distinct(ParameterColumns.HELD).stream()
                .flatMap(names -> Stream.of(names.split(" ")))
                .distinct()
                .toList();
        String[] found =
                Stream.of(MAIN_PARAMETERS).filter(name -> !held.contains(name)).toArray(String[]::new);
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .columns("stimulus", "trials")
                .columns(MAIN_PARAMETERS)
                .varying("lapse")
                .columns("gain_lateral", "gain_elevation", ParameterColumns.HELD, "nll")
                .figure("responses");
        ResultRows fitted = shown.rows().having("nll");
        return shown.finding(
                fitted.isEmpty()
                        ? "No listener could be fitted."
                        : made(fitted, "fit") + fitted.asMedians() + ": " + fitted.typicalValues(found) + "."
                                + (held.isEmpty()
                                        ? ""
                                        : " Held where the design cannot inform it: "
                                                + Phrases.list(held.stream()
                                                        .map(name -> Glossary.of(name)
                                                                .noun())
                                                        .toList())
                                                + "."));
    }

    static Highlights ofLikelihood(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .columns("stimulus", "trials", "nll", "nll_se")
                .columns(MAIN_PARAMETERS);
        ResultRows found = shown.rows().having("nll");
        if (found.isEmpty()) {
            return shown.finding("No listener's likelihood could be computed.");
        }
        if (found.size() > 1) {
            shown.figure(Figure.plot("likelihoods", "Each listener's negative log-likelihood")
                    .caption("Lower is better, for the same trials. Bars are Monte Carlo standard errors.")
                    .add(PlotMark.points(outcome.main(), "nll", "participant")
                            .xError("nll_se")
                            .series("interpolation"))
                    .build());
        }
        return shown.finding(made(found, "likelihood") + ": at the given parameters the negative log-likelihood is "
                + ResultRows.amount(found.sum("nll") / found.sum("trials"), "nats") + " a trial.");
    }

    static Highlights ofSensitivity(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("sigma_itd", "sigma_ild")
                .column(
                        "sigma_motor",
                        "Motor noise",
                        "The mean over listeners, fitted under this row's binaural noise.")
                .column(
                        "mean_shift",
                        "Mean shift",
                        "How far a listener's motor noise is from theirs in the middle row.")
                .column("max_shift", "Largest shift", "");
        ResultRows worst = shown.rows().most("max_shift");
        return shown.finding(
                worst.isEmpty()
                        ? "No listener could be fitted."
                        : "Under other ITD and ILD noise, no listener's motor noise moves by more than "
                                + ResultRows.amount(worst.number("max_shift"), "°")
                                + ". Its mean over listeners stays between "
                                + ResultRows.amount(
                                        shown.rows().least("sigma_motor").number("sigma_motor"), "°") + " and "
                                + ResultRows.amount(
                                        shown.rows().most("sigma_motor").number("sigma_motor"), "°") + ".");
    }

    static Highlights ofDemo(Outcome outcome) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome).leadingNames();
        List<String> errors = new ArrayList<>();
        ResultRows fitted = shown.rows().having("nll");
        for (String kind : List.of("spectral", "prior", "motor")) {
            Glossary.Term term = Glossary.of("sigma_" + kind);
            shown.column("true_" + kind, "True " + term.noun(), "").columns("sigma_" + kind);
            double error = fitted.each()
                    .mapToDouble(row -> Math.abs(row.number("sigma_" + kind) - row.number("true_" + kind)))
                    .average()
                    .orElse(Double.NaN);
            errors.add(ResultRows.amount(error, term.unit()) + " in " + term.noun());
        }
        return shown.finding(
                fitted.isEmpty()
                        ? "No listener could be fitted."
                        : made(fitted, "fit") + " of made-up listeners. On average they miss the true values by "
                                + Phrases.list(errors) + ".");
    }

    /** "6 fits", or "2 of 6 fits" if some rows have no result. */
    private static String made(ResultRows made, String noun) {
        int all = made.table().rows();
        return (made.size() < all ? made.size() + " of " : "") + Phrases.counted(all, noun);
    }
}
