package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.Variant;
import org.earshot.model.Quantity;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Correlation;
import org.earshot.statistics.Mean;
import org.earshot.statistics.RankTests;
import org.earshot.statistics.Significance;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** How the fitted parameters differ between variants. A variant that does not fit a parameter has no value for it. */
final class ParameterComparison {
    private record Tested(Quantity quantity, String test, String variant, String other, Significance result) {}

    private record Estimate(int listener, int variant, Quantity quantity) {}

    private final VariantRows<Assessment> rows;
    private final List<Integer> complete;
    private final List<Quantity> quantities;

    ParameterComparison(VariantRows<Assessment> rows) {
        this.rows = rows;
        complete = rows.complete();
        quantities = Variant.quantities(rows.variants());
    }

    Table means() {
        TableBuilder<Integer> table = Table.of(
                        "parameter_means",
                        IntStream.range(0, rows.variants().size()).boxed().toList())
                .text("variant", this::name);
        for (Quantity quantity : quantities) {
            table.decimal(
                            quantity.word(),
                            quantity.unit(),
                            3,
                            variant -> Mean.of(values(variant, quantity)).value())
                    .decimal(
                            quantity.word() + "_se",
                            quantity.unit(),
                            3,
                            variant -> Mean.of(values(variant, quantity)).se());
        }
        return table.build();
    }

    Table tests() {
        List<Tested> tests = quantities.stream()
                .flatMap(quantity -> tests(quantity).stream())
                .toList();
        return Table.of("parameter_tests", tests)
                .text("parameter", tested -> tested.quantity.word())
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
            for (Quantity quantity : quantities) {
                fitting(quantity).forEach(variant -> estimates.add(new Estimate(listener, variant, quantity)));
            }
        }
        return listeners
                .addColumns(
                        Table.of("parameter_estimates", estimates),
                        one -> listeners.all().get(one.listener))
                .text("variant", one -> name(one.variant))
                .text("parameter", one -> one.quantity.word())
                .decimal("value", "", 3, one -> value(one.listener, one.variant, one.quantity))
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

    private List<Tested> tests(Quantity quantity) {
        List<Integer> fitting = fitting(quantity);
        List<Tested> tests = new ArrayList<>();
        if (fitting.size() > 1) {
            List<double[]> blocks = complete.stream()
                    .map(listener -> fitting.stream()
                            .mapToDouble(variant -> value(listener, variant, quantity))
                            .toArray())
                    .toList();
            tests.add(new Tested(quantity, "friedman", "", "", RankTests.friedman(blocks)));
        }
        for (int i = 0; i < fitting.size(); i++) {
            for (int other : fitting.subList(i + 1, fitting.size())) {
                Significance rho = Correlation.spearman(values(fitting.get(i), quantity), values(other, quantity));
                tests.add(new Tested(quantity, "spearman", name(fitting.get(i)), name(other), rho));
            }
        }
        return tests;
    }

    private List<Integer> fitting(Quantity quantity) {
        return IntStream.range(0, rows.variants().size())
                .filter(variant -> rows.variants().get(variant).fits(quantity.parameter()))
                .boxed()
                .toList();
    }

    private double[] values(int variant, Quantity quantity) {
        return complete.stream()
                .mapToDouble(listener -> value(listener, variant, quantity))
                .toArray();
    }

    private double value(int listener, int variant, Quantity quantity) {
        return rows.variants().get(variant).fits(quantity.parameter())
                ? quantity.in(rows.result(listener, variant).fit().parameters())
                : Double.NaN;
    }

    private String name(int variant) {
        return rows.variants().get(variant).name();
    }
}
