package org.earshot.command.hrtf;

import org.earshot.command.HighlightsBuilder;
import org.earshot.command.Outcome;
import org.earshot.command.ResultRows;
import org.earshot.formats.Phrases;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
import org.earshot.report.SphereMark;

/** What the commands of this folder show first. */
final class CueHighlights {
    private CueHighlights() {}

    /** Of a table with the cues at each direction. */
    static Highlights ofCues(Outcome outcome, String directions) {
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .leadingNames()
                .names("azimuth", "elevation")
                .columns("itd", "ild")
                .figure("median_plane");
        if (outcome.figures().isEmpty() && outcome.main().name().equals("cues")) {
            shown.figure(Figure.sphere("ild", "The level difference between the ears")
                    .add(SphereMark.field(outcome.main(), "azimuth", "elevation", "ild"))
                    .build());
        }
        ResultRows rows = shown.rows();
        long bands = outcome.main().columns().stream()
                .filter(column -> column.name().startsWith("left_"))
                .count();
        ResultRows first = rows.where("interpolation", rows.text("interpolation"));
        return shown.finding("The ITD, the ILD and " + bands + " spectral cues for each ear, at "
                + Phrases.counted(first.size(), directions) + " from " + span(first, "elevation", "°")
                + " of elevation. The ILD runs from " + span(first, "ild", "dB") + ".");
    }

    static Highlights ofTemplate(Outcome outcome) {
        if (outcome.main().find("template_error").isEmpty()) {
            return ofCues(outcome, "grid point");
        }
        HighlightsBuilder shown = new HighlightsBuilder(outcome)
                .names("interpolation")
                .columns("files", "template_error", "largest_gap")
                .column("sh_order", "Harmonic order", "")
                .column(
                        "condition",
                        "Condition number",
                        "How much the interpolation can magnify errors of measurement.");
        ResultRows best = shown.rows().least("template_error");
        return shown.finding(best.text("interpolation")
                + (shown.rows().size() > 1 ? " is nearest to the measured spectra, with" : " has")
                + " a template error of " + ResultRows.amount(best.number("template_error"), "dB") + ".");
    }

    private static String span(ResultRows rows, String column, String unit) {
        return ResultRows.amount(rows.least(column).number(column), unit) + " to "
                + ResultRows.amount(rows.most(column).number(column), unit);
    }
}
