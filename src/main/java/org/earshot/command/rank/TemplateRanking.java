package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.ParameterColumns;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.RankingPlace;
import org.earshot.statistics.Score;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Ranks HRTFs by how well each, as the template, explains the trials of a listener whose own was never measured. */
record TemplateRanking(Listeners listeners, FitOptions options, Interpolation interpolation) {
    /** It stands for each listener's own HRTF while the trials are matched with their stimuli. */
    private static final NamedFile UNMEASURED = new NamedFile("(unmeasured)", "unmeasured");

    /** The difference in BIC beyond which a candidate explains the trials clearly worse. */
    private static final int CLEARLY_WORSE = 10;

    /** Without it, a large lead reads as having found the listener's HRTF. */
    private static final String CAUTION =
            "on real listeners, another person's HRTF often ranks above their own, even by a ΔBIC of"
                    + " over 10; read the first candidate as the best description of these trials, not as the listener's own";

    private record Row(Listener listener, RankRow<FitResult> ranked) {}

    static Job job(Arguments arguments, Workspace workspace, List<Candidate> candidates) {
        FitOptions options = FitOptions.read(arguments, workspace);
        Interpolation interpolation = options.model().templates().onlyInterpolation();
        Listeners listeners = Listeners.read(withoutOwnHrtf(arguments, candidates), workspace);
        List<String> warnings = new ArrayList<>(listeners.warnings());
        warnings.removeIf(warning -> warning.contains(UNMEASURED.name()));
        if (!arguments.has(Listeners.STIMULUS) && !arguments.has(Listeners.STIMULUS_COLUMN)) {
            warnings.add("the sounds are taken to have come from loudspeakers, so each candidate is the stimulus too;"
                    + " if an HRTF was played over headphones, name it with --stimulus");
        }
        if (candidates.size() > 1) {
            warnings.add(CAUTION);
        }
        TemplateRanking ranking = new TemplateRanking(listeners, options, interpolation);
        return new Job(
                listeners.overview(),
                warnings,
                Plan.each(listeners.all(), listener -> ranking.rows(listener, candidates))
                        .map(ranking::outcome));
    }

    /** A column of stimuli may name a candidate as well. */
    private static Arguments withoutOwnHrtf(Arguments arguments, List<Candidate> candidates) {
        Arguments changed = arguments.withFiles(
                Listeners.HRTF.name(), List.of(new FileArgument(UNMEASURED.name(), null, false, UNMEASURED::hash)));
        if (!arguments.has(Listeners.STIMULUS_COLUMN)) {
            return changed;
        }
        return changed.withFiles(
                Listeners.STIMULUS.name(),
                Stream.concat(
                                arguments.files(Listeners.STIMULUS).stream(),
                                candidates.stream().map(Candidate::argument))
                        .toList());
    }

    private Plan<List<Row>> rows(Listener listener, List<Candidate> candidates) {
        return Plan.each(candidates, candidate -> candidate.attempt(file -> Plan.child(fit(listener, file))))
                .map(attempts ->
                        RankRow.ranked(
                                        attempts,
                                        fit -> nll(fit).value(),
                                        (worse, better) -> nll(worse).minus(nll(better)))
                                .stream()
                                .map(ranked -> new Row(listener, ranked))
                                .toList());
    }

    private Fit fit(Listener listener, NamedFile candidate) {
        Listener supposed = new Listener(
                listener.participant(),
                listener.group(),
                listener.trials(),
                candidate,
                listener.stimuli().stream()
                        .map(played -> played.equals(UNMEASURED) ? candidate : played)
                        .toList(),
                listener.sources(),
                listener.problem());
        String variant = String.join(
                ", ",
                Stream.concat(listener.group().stream(), Stream.of(candidate.name()))
                        .toList());
        return new Fit(
                listener.participant(), variant, options.model().subject(supposed, interpolation), options.settings());
    }

    private static Score nll(FitResult fit) {
        return new Score(fit.estimate().nll(), fit.estimate().standardError());
    }

    private Outcome outcome(List<List<Row>> byListener) {
        List<Row> rows = byListener.stream().flatMap(List::stream).toList();
        Table ranking = table("ranking", rows);
        List<Row> shown = rows.stream()
                .filter(row -> row.ranked.place(RankingPlace::rank) <= StimulusRanking.SHOWN)
                .toList();
        Table leaders = shown.size() == rows.size() ? ranking : table("leaders", shown);
        return new Outcome(
                Stream.of(ranking, leaders).distinct().toList(),
                shown.isEmpty() ? List.of() : List.of(figure(leaders)),
                options.methods() + " Each candidate HRTF was fitted as the listener's template, with the stimuli as"
                        + " they were played, and the candidates were ranked by likelihood.",
                rows.stream().flatMap(TemplateRanking::warnings).distinct().toList(),
                rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.ranked.attempt().failure())
                                .map(failure -> placed(row, failure.message())))
                        .distinct()
                        .toList());
    }

    /** Those about the fit of a candidate that is out of the running stay in its row. */
    private static Stream<String> warnings(Row row) {
        boolean contender = 2 * row.ranked.behind().value() <= CLEARLY_WORSE;
        return Stream.ofNullable(row.ranked.attempt().result())
                .flatMap(fit -> fit.warnings().stream()
                        .filter(warning -> contender || !fit.estimate().converged() || isAboutFile(row, warning)))
                .map(warning -> placed(row, warning));
    }

    /** What is said of a file, or of a listener who has no stimulus, is said once and not for every fit. */
    private static String placed(Row row, String message) {
        String candidate = row.listener.problem() == null ? " [" + row.ranked.name() + "]" : "";
        return isAboutFile(row, message) ? message : row.listener.label() + candidate + ": " + message;
    }

    private static boolean isAboutFile(Row row, String message) {
        return Stream.concat(
                        Stream.of(row.ranked.name()),
                        row.listener.stimuli().stream().map(NamedFile::name))
                .anyMatch(name -> message.startsWith(name + ": "));
    }

    private Table table(String name, List<Row> rows) {
        TableBuilder<Row> table = listeners.addColumns(Table.of(name, rows), Row::listener);
        RankRow.addColumns(table, "hrtf", Row::ranked)
                .decimal("nll", "", 2, row -> row.ranked.attempt().number(fit -> nll(fit).value()))
                .decimal("nll_se", "", 2, row -> row.ranked.attempt().number(fit -> nll(fit).error()))
                .decimal("bic", "", 2, row -> row.ranked.attempt().number(FitResult::bic))
                .decimal("delta_bic", "", 2, row -> 2 * row.ranked.behind().value())
                .decimal("delta_bic_se", "", 2, row -> 2 * row.ranked.behind().error())
                .integer("trials", row -> row.listener.trials().size());
        ParameterColumns.add(
                table,
                options.model(),
                parameter -> options.settings().free().contains(parameter)
                        || options.settings().fixed().get(parameter) != parameter.byDefault(),
                row -> row.ranked.attempt().result() == null
                        ? null
                        : row.ranked.attempt().get().parameters());
        ParameterColumns.addHeld(
                table, options.model(), row -> row.ranked.attempt().result());
        return table.text("status", TemplateRanking::status)
                .text("warnings", row -> String.join(" | ", row.ranked.notes(FitResult::warnings)))
                .build();
    }

    private static String status(Row row) {
        FitResult fit = row.ranked.attempt().result();
        return fit == null || fit.estimate().converged() ? row.ranked.attempt().status() : "unconverged";
    }

    private static Figure figure(Table leaders) {
        // The columns before the rank say whose ranking it is.
        String[] listener = leaders.columns().stream()
                .map(Column::name)
                .takeWhile(name -> !name.equals("rank"))
                .toArray(String[]::new);
        return Figure.plot("ranking", "The candidates, most likely first")
                .caption(
                        "Beyond the line at 10, a candidate explains the trials clearly worse; but a real listener's own"
                                + " HRTF often lies there too. Bars are Monte Carlo standard errors.")
                .choose(listener)
                .x(Axis.linear().titled("ΔBIC to the best candidate"))
                .vertical(CLEARLY_WORSE, "ΔBIC of " + CLEARLY_WORSE)
                .add(PlotMark.points(leaders, "delta_bic", "hrtf").xError("delta_bic_se"))
                .build();
    }
}
