package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.Variant;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Score;
import org.earshot.statistics.Significance;
import org.earshot.study.Comparison;
import org.earshot.study.Comparison.Differences;
import org.earshot.study.Comparison.Evidence;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** The tables and figures of a comparison. It covers the listeners who were fitted under every variant. */
final class CompareTables {
    private static final int PER_TRIAL_DECIMALS = 3;

    private record Cell(int place, int listener, int variant) {}

    private final Listeners listeners;
    private final VariantRows<Assessment> rows;
    private final List<Integer> variants;
    private final List<Integer> complete;
    private final int baseline;
    private final Comparison bic;
    private final HeldOutScores perTrial;

    CompareTables(Listeners listeners, VariantRows<Assessment> rows, int baseline) {
        this.listeners = listeners;
        this.rows = rows;
        this.baseline = baseline;
        variants = IntStream.range(0, rows.variants().size()).boxed().toList();
        complete = rows.complete();
        bic = compared(variants, assessment -> Assessment.bic(assessment.fit()));
        perTrial = new HeldOutScores(rows);
    }

    static String methods(Variant baseline) {
        return " For each listener, ΔBIC was taken to the best variant and to " + baseline.name()
                + ", and classed at 2 and 10 after Kass and Raftery (1995); a difference within its Monte Carlo standard"
                + " error counted as undecided. Variants were compared by Friedman's test, and their parameters by"
                + " Friedman's and Spearman's. Every variant was also fitted jointly with a lapse rate. A lead counted as evidence"
                + " if its mean was over 2 in BIC, or 0.01 in held-out nll per trial, and either it held clearly for every"
                + " listener or its 95% interval over listeners excluded 0.";
    }

    Outcome outcome(String methods, boolean heldOut) {
        Table summary = summary(heldOut);
        Table each = each(heldOut);
        ParameterComparison parameters = new ParameterComparison(rows);
        Table estimates = parameters.estimates(listeners);
        Table means = parameters.means();
        List<Figure> figures = new ArrayList<>();
        if (!complete.isEmpty()) {
            figures.addAll(
                    List.of(toBest(summary, each), toBaseline(summary, each), ParameterComparison.figure(estimates)));
        }
        if (perTrial.listeners() > 0) {
            figures.add(
                    0,
                    figure(
                            "holdout_behind",
                            "Held-out nll per trial, above that of "
                                    + name(perTrial.perTrial().winner()),
                            summary,
                            each));
        }
        return new Outcome(
                List.of(summary, each, means, parameters.tests(), estimates),
                figures,
                methods,
                rows.warnings(Assessment::warnings),
                rows.failures());
    }

    private Table summary(boolean heldOut) {
        Significance friedman = bic.friedman();
        TableBuilder<Integer> table = Table.of("comparison", variants)
                .text("variant", this::name)
                .integer("listeners", variant -> complete.size());
        addDifferences(table, "delta_bic", bic::toBest)
                .integer("wins", variant -> bic.toBestOther(variant).wins())
                .integer("undecided", variant -> bic.toBestOther(variant).count(Evidence.UNDECIDED));
        for (Evidence behind : List.of(Evidence.BEHIND_UP_TO_2, Evidence.BEHIND_2_TO_10, Evidence.BEHIND_OVER_10)) {
            table.integer(word(behind), variant -> bic.toBestOther(variant).count(behind));
        }
        addDifferences(table, "baseline_delta_bic", variant -> bic.to(baseline, variant))
                .integer("baseline_wins", variant -> bic.to(baseline, variant).wins())
                .integer(
                        "baseline_wins_over_10",
                        variant -> bic.to(baseline, variant).count(Evidence.AHEAD_OVER_10));
        if (heldOut) {
            addDifferences(
                    table,
                    "holdout_delta_nll",
                    compared(variants, one -> one.heldOut().result().nll())::toBest);
            table.integer("holdout_listeners", variant -> perTrial.listeners());
            addDifferences(table, "holdout_nll_per_trial", PER_TRIAL_DECIMALS, perTrial::of);
            addDifferences(table, "holdout_behind", PER_TRIAL_DECIMALS, perTrial::behind);
        }
        Verdict verdict = new Verdict(
                rows, bic, perTrial, some -> compared(some, one -> one.robust().result()));
        return addDifferences(table, "joint_lapse_delta_bic", verdict::robustDifferences)
                .decimal("friedman_chi2", "", 2, variant -> friedman.statistic())
                .significant("friedman_p", "", 3, variant -> friedman.p())
                .text(
                        "note",
                        variant -> variant == bic.winner()
                                ? (verdict.words() + " " + sentence(friedman.note())).strip()
                                : "")
                .build();
    }

    private Table each(boolean heldOut) {
        List<Cell> cells = new ArrayList<>();
        for (int place = 0; place < complete.size(); place++) {
            for (int variant : variants) {
                cells.add(new Cell(place, complete.get(place), variant));
            }
        }
        Function<Cell, Score> toBest = lookUp(bic::toBest);
        Function<Cell, Score> toOthers = lookUp(bic::toBestOther);
        Function<Cell, Score> toBaseline = lookUp(variant -> bic.to(baseline, variant));
        TableBuilder<Cell> table = listeners
                .addColumns(
                        Table.of("comparison_listeners", cells),
                        cell -> listeners.all().get(cell.listener))
                .text("variant", cell -> name(cell.variant))
                .decimal("nll", "", 2, cell -> at(cell).fit().estimate().nll());
        addScore(table, "bic", cell -> Assessment.bic(at(cell).fit()));
        addScore(table, "delta_bic", toBest).text("evidence", cell -> word(Evidence.of(toOthers.apply(cell))));
        addScore(table, "baseline_delta_bic", toBaseline)
                .text(
                        "baseline_evidence",
                        cell -> cell.variant == baseline ? "" : word(Evidence.of(toBaseline.apply(cell))));
        addScore(table, "joint_lapse_bic", cell -> at(cell).robust().result());
        if (heldOut) {
            int best = perTrial.perTrial().winner();
            addScore(table, "holdout_nll", cell -> at(cell).heldOut().result().nll())
                    .decimal(
                            "holdout_nll_per_trial",
                            "",
                            PER_TRIAL_DECIMALS,
                            cell -> perTrial(cell.listener, cell.variant))
                    .decimal(
                            "holdout_behind",
                            "",
                            PER_TRIAL_DECIMALS,
                            cell -> perTrial(cell.listener, cell.variant) - perTrial(cell.listener, best));
        }
        return table.build();
    }

    private static Figure toBest(Table summary, Table each) {
        return figure("delta_bic", "ΔBIC to each listener's best variant", summary, each);
    }

    private Figure toBaseline(Table summary, Table each) {
        return figure("baseline_delta_bic", "ΔBIC to " + name(baseline), summary, each);
    }

    private static Figure figure(String column, String title, Table summary, Table each) {
        return Figure.plot(column, title)
                .caption("Lower is better. Pale points are single listeners.")
                .y(Axis.linear().titled(title))
                .horizontal(0)
                .add(PlotMark.points(each, "variant", column).faint().named("participant"))
                .add(PlotMark.points(summary, "variant", column)
                        .error(column + "_se")
                        .label("mean ± SE"))
                .build();
    }

    /** Over the listeners who have this score under all these variants. */
    private Comparison compared(List<Integer> some, Function<Assessment, Score> score) {
        return new Comparison(
                some.size(),
                complete.stream()
                        .map(listener -> some.stream()
                                .map(variant -> score.apply(rows.result(listener, variant)))
                                .toList())
                        .filter(scores -> scores.stream().noneMatch(one -> Double.isNaN(one.value())))
                        .toList());
    }

    private Function<Cell, Score> lookUp(Function<Integer, Differences> differences) {
        List<Differences> byVariant = variants.stream().map(differences).toList();
        return cell -> byVariant.get(cell.variant).each().get(cell.place);
    }

    private double perTrial(int listener, int variant) {
        return rows.result(listener, variant).heldOut().result().perTrial().value();
    }

    private Assessment at(Cell cell) {
        return rows.result(cell.listener, cell.variant);
    }

    private String name(int variant) {
        return rows.variants().get(variant).name();
    }

    private static TableBuilder<Integer> addDifferences(
            TableBuilder<Integer> table, String column, Function<Integer, Differences> differences) {
        return addDifferences(table, column, 2, differences);
    }

    private static TableBuilder<Integer> addDifferences(
            TableBuilder<Integer> table, String column, int decimals, Function<Integer, Differences> differences) {
        return table.decimal(
                        column,
                        "",
                        decimals,
                        variant -> differences.apply(variant).mean().value())
                .decimal(
                        column + "_se",
                        "",
                        decimals,
                        variant -> differences.apply(variant).mean().se())
                .decimal(
                        column + "_mc",
                        "",
                        decimals,
                        variant -> differences.apply(variant).average().error());
    }

    private static TableBuilder<Cell> addScore(TableBuilder<Cell> table, String column, Function<Cell, Score> score) {
        return table.decimal(column, "", 2, cell -> score.apply(cell).value())
                .decimal(column + "_mc", "", 2, cell -> score.apply(cell).error());
    }

    private static String word(Evidence evidence) {
        return evidence.name().toLowerCase(Locale.ROOT);
    }

    private static String sentence(String note) {
        return note.isEmpty() ? "" : "There is no p-value: " + note + ".";
    }
}
