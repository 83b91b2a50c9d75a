package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.Variant;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Correlation;
import org.earshot.statistics.Mean;
import org.earshot.statistics.RankTests;
import org.earshot.statistics.Significance;
import org.earshot.study.Estimand;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** How the fitted parameters differ between variants. A variant that does not fit a parameter has no value for it. */
final class ParameterComparison {
    private record Tested(Estimand estimand, String test, String variant, String other, Significance result) {}

    private record Estimate(int listener, int variant, Estimand estimand) {}

    private final VariantRows<Assessment> rows;
    private final List<Integer> complete;
    private final List<Estimand> estimands;

    ParameterComparison(VariantRows<Assessment> rows) {
        this.rows = rows;
        complete = rows.complete();
        estimands = Variant.estimands(rows.variants());
    }

    Table means() {
        TableBuilder<Integer> table = Table.of(
                        "parameter_means",
                        IntStream.range(0, rows.variants().size()).boxed().toList())
                .text("variant", this::name);
        for (Estimand estimand : estimands) {
            table.decimal(
                            estimand.name(),
                            estimand.unit(),
                            3,
                            variant -> Mean.of(values(variant, estimand)).value())
                    .decimal(
                            estimand.name() + "_se",
                            estimand.unit(),
                            3,
                            variant -> Mean.of(values(variant, estimand)).se());
        }
        return table.build();
    }

    Table tests() {
        List<Tested> tests =
                estimands.stream().flatMap(estimand -> tests(estimand).stream()).toList();
        return Table.of("parameter_tests", tests)
                .text("parameter", tested -> tested.estimand.name())
                .text("test", Tested::test)
                .text("variant", Tested::variant)
                .text("other_variant", Tested::other)
                .integer("listeners", tested -> tested.result.count())
                .decimal("statistic", "", 3, tested -> tested.result.statistic())
                .significant("p", "", 3, tested -> tested.result.p())
                .text("note", tested -> tested.result.note())
                .build();
    }

    Table estimates(Listeners listeners) {
        List<Estimate> estimates = new ArrayList<>();
        for (int listener : complete) {
            for (Estimand estimand : estimands) {
                fitting(estimand).forEach(variant -> estimates.add(new Estimate(listener, variant, estimand)));
            }
        }
        return listeners
                .addColumns(
                        Table.of("parameter_estimates", estimates),
                        one -> listeners.all().get(one.listener))
                .text("variant", one -> name(one.variant))
                .text("parameter", one -> one.estimand.name())
                .decimal("value", "", 3, one -> value(one.listener, one.variant, one.estimand))
                .build();
    }

    static Figure figure(Table estimates) {
        return Figure.plot("parameters", "Fitted parameters under each variant")
                .caption("Each point is a listener.")
                .add(PlotMark.points(estimates, "value", "variant")
                        .facet("parameter")
                        .named("participant"))
                .build();
    }

    private List<Tested> tests(Estimand estimand) {
        List<Integer> fitting = fitting(estimand);
        List<Tested> tests = new ArrayList<>();
        if (fitting.size() > 1) {
            List<double[]> blocks = complete.stream()
                    .map(listener -> fitting.stream()
                            .mapToDouble(variant -> value(listener, variant, estimand))
                            .toArray())
                    .toList();
            tests.add(new Tested(estimand, "friedman", "", "", RankTests.friedman(blocks)));
        }
        for (int i = 0; i < fitting.size(); i++) {
            for (int other : fitting.subList(i + 1, fitting.size())) {
                Significance rho = Correlation.spearman(values(fitting.get(i), estimand), values(other, estimand));
                tests.add(new Tested(estimand, "spearman", name(fitting.get(i)), name(other), rho));
            }
        }
        return tests;
    }

    private List<Integer> fitting(Estimand estimand) {
        return IntStream.range(0, rows.variants().size())
                .filter(variant -> rows.variants().get(variant).fits(estimand.parameter()))
                .boxed()
                .toList();
    }

    private double[] values(int variant, Estimand estimand) {
        return complete.stream()
                .mapToDouble(listener -> value(listener, variant, estimand))
                .toArray();
    }

    private double value(int listener, int variant, Estimand estimand) {
        return rows.variants().get(variant).fits(estimand.parameter())
                ? estimand.in(rows.result(listener, variant).fit().parameters())
                : Double.NaN;
    }

    private String name(int variant) {
        return rows.variants().get(variant).name();
    }
}
