package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.model.Parameters;
import org.earshot.problem.Numbers;
import org.earshot.statistics.Score;
import org.earshot.study.AcousticDifference;
import org.earshot.study.Appraisal;
import org.earshot.study.Challenge;
import org.earshot.study.Measure;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/**
 * The main table of {@code evaluate}, and its messages.
 *
 * @param challenge whether each pair gets the challenge's verdict
 */
record Evaluation(HrtfComparison.Design design, boolean challenge, List<Row> rows) {
    /** What processing did. */
    record Change(HrtfComparison audition, Appraisal processed, AcousticDifference acoustic) {
        Appraisal original() {
            return audition.baseline();
        }

        Score in(Measure measure) {
            return processed.changeFrom(original(), measure);
        }

        List<Challenge.Limit> broken() {
            return Challenge.broken(original(), processed);
        }
    }

    /** @param original its name, or empty if none was found */
    record Row(String original, Attempt<Change> attempt) {
        String processed() {
            return attempt.candidate().name();
        }
    }

    Outcome outcome(boolean detailed) {
        List<Row> done =
                rows.stream().filter(row -> row.attempt.result() != null).toList();
        Outcome brief = new Outcome(
                List.of(table()),
                List.of(),
                methods(done),
                done.stream()
                        .flatMap(row ->
                                Stream.concat(row.attempt.get().original().warnings().stream(), notes(row).stream()))
                        .distinct()
                        .toList(),
                rows.stream().flatMap(row -> row.attempt.failures().stream()).toList());
        return detailed && !done.isEmpty() ? new EvaluationDetails(done, challenge).addTo(brief) : brief;
    }

    private Table table() {
        TableBuilder<Row> table =
                Table.of("evaluation", rows).text("original", Row::original).text("processed", Row::processed);
        if (challenge) {
            table.flag(
                            "passed",
                            row -> row.attempt.result() != null
                                    && row.attempt.get().broken().isEmpty())
                    .text("over_limit", Evaluation::overLimit);
        }
        int digits = MetricOptions.DECIMALS;
        table.decimal("lsd", "dB", digits, row -> row.attempt.number(change -> change.acoustic.lsd()))
                .decimal("raw_lsd", "dB", digits, row -> row.attempt.number(change -> change.acoustic.rawLsd()))
                .decimal("itd_difference", "µs", 2, row -> row.attempt.number(change -> change.acoustic.itd()))
                .decimal("ild_difference", "dB", digits, row -> row.attempt.number(change -> change.acoustic.ild()));
        for (Measure measure : Measure.ALL) {
            ScoreColumns.add(
                    table,
                    "delta_" + measure.column(),
                    measure.unit(),
                    row -> row.attempt.score(change -> change.in(measure)));
        }
        return table.text("status", row -> row.attempt.status())
                .text("warnings", row -> String.join(" | ", notes(row)))
                .build();
    }

    private static String overLimit(Row row) {
        return Stream.ofNullable(row.attempt.result())
                .flatMap(change -> change.broken().stream())
                .map(limit -> limit.measure().column())
                .collect(Collectors.joining(" "));
    }

    private List<String> notes(Row row) {
        Change change = row.attempt.result();
        if (change == null) {
            return row.attempt.failures();
        }
        List<String> notes = new ArrayList<>(change.audition.newWarnings(change.processed));
        for (Challenge.Limit limit : challenge ? Challenge.LIMITS : List.<Challenge.Limit>of()) {
            Score delta = change.in(limit.measure());
            String column = limit.measure().column();
            if (Double.isNaN(delta.value())) {
                notes.add(row.processed() + ": it cannot pass, since too few trials count towards " + column
                        + "; give --targets at several elevations in front and behind");
            } else if (limit.isClose(delta)) {
                notes.add(row.processed() + ": the change in " + column + " is within the Monte Carlo error of its"
                        + " limit, " + Numbers.brief(limit.value()) + "; raise --repetitions to decide it");
            }
        }
        return notes;
    }

    private String methods(List<Row> done) {
        List<Parameters> parameters = done.stream()
                .map(row -> row.attempt.get().audition.parameters())
                .distinct()
                .toList();
        return design.methods(parameters.size() == 1 ? parameters.get(0) : null)
                + " The template came from the original HRTF, and each change is the processed HRTF's value minus the"
                + " original's. Lateral, polar and quadrant errors follow Middlebrooks (1999). Log-spectral distortion"
                + " is the RMS level difference from 20 Hz to 20 kHz, averaged over ears and targets."
                + (challenge
                        ? " The limits are those of task 1 in the Listener Acoustic Personalisation challenge of 2024."
                        : "");
    }
}
