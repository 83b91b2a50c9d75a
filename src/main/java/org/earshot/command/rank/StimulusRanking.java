package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.model.metrics.Metric;
import org.earshot.report.Figure;
import org.earshot.report.PlotBuilder;
import org.earshot.report.PlotMark;
import org.earshot.study.Appraisal;
import org.earshot.study.Measure;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** The tables and figures of HRTFs that are ranked by how a listener localises through them. */
final class StimulusRanking {
    /** A figure with a line for each candidate shows the best so many. */
    static final int SHOWN = 40;

    private final HrtfComparison audition;
    private final Measure sort;
    private final List<RankRow<Appraisal>> rows;

    StimulusRanking(HrtfComparison audition, Measure sort, List<Attempt<Appraisal>> attempts) {
        this.audition = audition;
        this.sort = sort;
        this.rows = RankRow.ranked(
                attempts,
                appraisal -> sort.cost(appraisal.score(sort).value()),
                (worse, better) -> worse.worseThan(better, sort));
    }

    Outcome outcome() {
        Table ranking = table("ranking", rows);
        List<RankRow<Appraisal>> ranked =
                rows.stream().filter(row -> row.standing() != null).toList();
        Table leaders = ranked.size() == rows.size() && rows.size() <= SHOWN
                ? ranking
                : table("leaders", ranked.subList(0, Math.min(SHOWN, ranked.size())));
        Table own = ownEars();
        List<String> warnings = new ArrayList<>(audition.baseline().warnings());
        rows.stream().filter(row -> row.attempt().result() != null).forEach(row -> warnings.addAll(notes(row)));
        return new Outcome(
                Stream.of(ranking, own, leaders).distinct().toList(),
                ranked.isEmpty() ? List.of() : List.of(order(leaders), errors(ranking, own)),
                audition.design().methods(audition.parameters()) + " The template was that of "
                        + audition.own().name() + ", there were "
                        + audition.targets().size() + " targets, and the candidates were ranked by " + sort.column()
                        + ". Lateral, polar and quadrant errors follow Middlebrooks (1999).",
                warnings,
                rows.stream().flatMap(row -> row.attempt().failures().stream()).toList());
    }

    private List<String> notes(RankRow<Appraisal> row) {
        List<String> notes = new ArrayList<>(row.notes(audition::newWarnings));
        if (row.standing() == null && row.attempt().result() != null) {
            notes.add(row.name() + ": it has no rank, since too few trials count towards " + sort.column()
                    + "; choose other --targets or another --sort");
        }
        return notes;
    }

    private Table table(String name, List<RankRow<Appraisal>> some) {
        TableBuilder<RankRow<Appraisal>> table = RankRow.addColumns(Table.of(name, some), "stimulus", row -> row);
        ScoreColumns.add(table, "behind", sort.unit(), RankRow::behind);
        for (Measure measure : measures()) {
            ScoreColumns.add(
                    table,
                    measure.column(),
                    measure.unit(),
                    row -> row.attempt().score(a -> a.score(measure)));
        }
        return table.text("status", row -> row.attempt().status())
                .text("warnings", row -> String.join(" | ", notes(row)))
                .build();
    }

    private Table ownEars() {
        TableBuilder<Appraisal> table = Table.of("own_ears", List.of(audition.baseline()))
                .text("stimulus", row -> audition.own().name());
        measures().forEach(m -> ScoreColumns.add(table, m.column(), m.unit(), row -> row.score(m)));
        return table.build();
    }

    /** The one that is sorted by comes first. */
    private List<Measure> measures() {
        return Stream.concat(Stream.of(sort), Measure.METRICS.stream())
                .distinct()
                .toList();
    }

    private Figure order(Table leaders) {
        PlotBuilder plot = Figure.plot("ranking", "The candidates, best first")
                .caption((rows.size() > SHOWN ? "The best " + SHOWN + ". " : "")
                        + "Bars are Monte Carlo standard errors, and the line is the listener's own HRTF.")
                .add(PlotMark.points(leaders, sort.column(), "stimulus").xError(sort.column() + "_se"));
        double own = audition.baseline().score(sort).value();
        return (Double.isNaN(own) ? plot : plot.vertical(own, "own HRTF")).build();
    }

    private static Figure errors(Table ranking, Table own) {
        String x = Metric.POLAR_ERROR.column();
        String y = Metric.QUADRANT_ERROR.column();
        return Figure.plot("errors", "Local errors and confusions")
                .caption("A good candidate lies near the listener's own HRTF on both axes. ")
                .add(PlotMark.points(ranking, x, y)
                        .xError(x + "_se")
                        .error(y + "_se")
                        .toldApart("stimulus")
                        .label("candidate"))
                .add(PlotMark.points(own, x, y).named("stimulus").label("own HRTF"))
                .build();
    }
}
