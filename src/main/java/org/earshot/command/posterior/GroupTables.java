package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.earshot.command.Outcome;
import org.earshot.inference.group.GroupResult;
import org.earshot.inference.group.Series;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotBuilder;
import org.earshot.report.PlotMark;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;

/** What {@code posterior --group} says. */
record GroupTables(PosteriorTables own, List<GroupAnalysis> groups) {
    private record Item(GroupAnalysis group, GroupResult.Row row) {
        Series series() {
            return row.series();
        }
    }

    /** One interval of a figure. */
    private record Bar(Item item, String label, String estimate, Interval interval) {}

    Plan<Outcome> outcome(boolean detailed) {
        List<String> warnings = new ArrayList<>();
        for (GroupAnalysis group : groups) {
            String name = groups.size() > 1 ? "group [" + group.interpolation().word() + "]: " : "group: ";
            group.warnings().forEach(warning -> warnings.add(name + warning));
        }
        if (!detailed) {
            return Plan.done(own.outcome(List.of(table()), List.of(), warnings));
        }
        Table intervals = bars("intervals", listenerBars());
        List<Table> tables = new ArrayList<>(List.of(table(), own.table("alone"), intervals));
        List<Figure> figures = new ArrayList<>(List.of(forest("shrinkage", "The group and its listeners", intervals)
                .caption("Medians with central 95% intervals: the geometric mean of the group, and each listener on"
                        + " their own and shrunken towards it.")
                .x(Axis.log().titled("Median and 95% interval"))
                .build()));
        List<Bar> ratios = items(Statistic.RATIO).stream()
                .map(item -> new Bar(item, item.group.label(item.series()), "ratio", item.row.interval()))
                .toList();
        if (!ratios.isEmpty()) {
            Table contrasts = bars("contrasts", ratios);
            tables.add(contrasts);
            figures.add(Figure.plot("contrasts", "Contrasts")
                    .caption("Ratios of geometric means, with central 95% intervals. At 1 there is no difference.")
                    .x(Axis.log().titled("Ratio"))
                    .vertical(1)
                    .choose("interpolation")
                    .add(PlotMark.points(contrasts, "median", "parameter")
                            .xInterval("lower", "upper")
                            .series("label"))
                    .build());
        }
        List<DrawsOutput.Drawn> drawn =
                groups.stream().flatMap(group -> group.drawn().stream()).toList();
        return new DrawsOutput(own.options(), drawn, groups).addTo(own.outcome(tables, figures, warnings));
    }

    private Table table() {
        List<Item> items = groups.stream()
                .flatMap(group -> group.result().rows().stream().map(row -> new Item(group, row)))
                .toList();
        TableBuilder<Item> table = own.listeners()
                .addColumns(Table.of("posterior", items), item -> item.group.subject(item.series()))
                .text("interpolation", item -> item.group.interpolation().word())
                .text("statistic", item -> item.series().statistic().word())
                .text("parameter", item -> item.series().quantity().word());
        return PosteriorTables.addInterval(table, item -> item.row.interval())
                .decimal("probability", "", 3, item -> item.row.aboveOne())
                .decimal("r_hat", "", 3, item -> item.row.mixing().rHat())
                .decimal("ess_bulk", "", 0, item -> item.row.mixing().essBulk())
                .decimal("ess_tail", "", 0, item -> item.row.mixing().essTail())
                .text("status", item -> isSound(item) ? "ok" : "unconverged")
                .build();
    }

    private static boolean isSound(Item item) {
        boolean individual = item.series().statistic() == Statistic.INDIVIDUAL;
        return item.row.mixing().good() && (!individual || alone(item).converged());
    }

    private static PosteriorResult alone(Item individual) {
        return Objects.requireNonNull(
                individual.group.members().get(individual.series().index()).result());
    }

    private List<Bar> listenerBars() {
        List<Bar> bars = new ArrayList<>();
        for (Item item : items(Statistic.MEAN)) {
            String level = item.group.label(item.series());
            bars.add(new Bar(item, level.isEmpty() ? "mean" : "mean (" + level + ")", "group", item.row.interval()));
        }
        for (Item item : items(Statistic.INDIVIDUAL)) {
            String label = item.group.label(item.series());
            int axis = own.options().settings().free().indexOf(item.series().quantity());
            bars.add(new Bar(
                    item, label, "alone", alone(item).summaries().get(axis).interval()));
            bars.add(new Bar(item, label, "shrunken", item.row.interval()));
        }
        return bars;
    }

    private static Table bars(String name, List<Bar> bars) {
        TableBuilder<Bar> table = Table.of(name, bars)
                .text("label", Bar::label)
                .text("interpolation", bar -> bar.item.group.interpolation().word())
                .text("estimate", Bar::estimate)
                .text("parameter", bar -> bar.item.series().quantity().word());
        return PosteriorTables.addInterval(table, Bar::interval).build();
    }

    private static PlotBuilder forest(String name, String title, Table bars) {
        return Figure.plot(name, title)
                .y(Axis.linear().titled("Listener"))
                .choose("interpolation")
                .add(PlotMark.points(bars, "median", "label")
                        .xInterval("lower", "upper")
                        .series("estimate")
                        .facet("parameter"));
    }

    private List<Item> items(Statistic statistic) {
        return groups.stream()
                .flatMap(group -> group.result().rows(statistic).stream().map(row -> new Item(group, row)))
                .toList();
    }
}
