package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.inference.group.GroupResult;
import org.earshot.inference.group.Series;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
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
        List<Table> tables = new ArrayList<>(List.of(table(), own.table("alone")));
        List<Figure> figures = new ArrayList<>();
        List<IntervalScale> scales = IntervalScale.of(own.options().settings().free());
        for (IntervalScale scale : scales) {
            Table intervals = bars(scale, "intervals", listenerBars());
            tables.add(intervals);
            figures.add(shrinkage(scale, intervals));
        }
        List<Bar> pairs = Stream.of(Statistic.RATIO, Statistic.DIFFERENCE)
                .flatMap(statistic -> items(statistic).stream())
                .map(item -> new Bar(
                        item,
                        item.group.label(item.series()),
                        item.series().statistic().word(),
                        item.row.interval()))
                .toList();
        for (IntervalScale scale : pairs.isEmpty() ? List.<IntervalScale>of() : scales) {
            Table contrasts = bars(scale, "contrasts", pairs);
            tables.add(contrasts);
            figures.add(contrasts(scale, contrasts));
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
                .text("interpolation", item -> own.options().model().interpolationWord(item.group.interpolation()))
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

    private static ListenerPosterior alone(Item individual) {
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

    /** Of those bars that are on this scale. */
    private Table bars(IntervalScale scale, String name, List<Bar> bars) {
        List<Bar> shown = bars.stream()
                .filter(bar -> IntervalScale.of(bar.item.series().quantity()) == scale)
                .toList();
        TableBuilder<Bar> table = Table.of(scale.name(name), shown)
                .text("label", Bar::label)
                .text("interpolation", bar -> own.options().model().label(bar.item.group.interpolation()))
                .text("estimate", Bar::estimate)
                .text("parameter", bar -> bar.item.series().quantity().word());
        return PosteriorTables.addInterval(table, Bar::interval).build();
    }

    private static Figure shrinkage(IntervalScale scale, Table bars) {
        return Figure.plot(scale.name("shrinkage"), scale.title("The group and its listeners"))
                .caption(
                        "Medians with central 95% intervals: the " + (scale == IntervalScale.SIGNED ? "" : "geometric ")
                                + "mean of the group, and each listener on their own and shrunken towards it.")
                .x(scale.axis("Median and 95% interval"))
                .y(Axis.linear().titled("Listener"))
                .choose("interpolation")
                .add(PlotMark.points(bars, "median", "label")
                        .xInterval("lower", "upper")
                        .series("estimate")
                        .facet("parameter"))
                .build();
    }

    private static Figure contrasts(IntervalScale scale, Table bars) {
        boolean signed = scale == IntervalScale.SIGNED;
        return Figure.plot(scale.name("contrasts"), scale.title("Contrasts"))
                .caption(
                        signed
                                ? "Differences of means, with central 95% intervals."
                                : "Ratios of geometric means, with central 95% intervals. At 1 there is no difference.")
                .x(scale.axis(signed ? "Difference" : "Ratio"))
                .vertical(signed ? 0 : 1)
                .choose("interpolation")
                .add(PlotMark.points(bars, "median", "parameter")
                        .xInterval("lower", "upper")
                        .series("label"))
                .build();
    }

    private List<Item> items(Statistic statistic) {
        return groups.stream()
                .flatMap(group -> group.result().rows(statistic).stream().map(row -> new Item(group, row)))
                .toList();
    }
}
