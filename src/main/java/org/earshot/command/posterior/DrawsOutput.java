package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.inference.posterior.Draws;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.report.Figure;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.template.Interpolation;
import org.earshot.work.Plan;

/**
 * The parts of an outcome that are made from draws: the corner plots, and a netCDF file for each interpolation.
 *
 * @param groups one for each interpolation, or none if the listeners stand alone
 */
record DrawsOutput(PosteriorOptions options, List<Drawn> drawn, List<GroupAnalysis> groups) {
    /** At four bytes each, over all files. */
    private static final long MOST_POINTWISE = 25_000_000;

    /** Corner plots take fewer draws as listeners get more, so that a report stays about this size. */
    private static final int CORNER_ROWS = 60_000;

    private static final int FEWEST_FOR_A_CORNER = 400;

    /** More parameters than this are shown in two corner plots. */
    private static final int MOST_IN_ONE_CORNER = 7;

    /** The pointing parameters that trade off with hearing, and so are shown with it. */
    private static final List<Parameter> WITH_HEARING =
            List.of(Parameter.KAPPA_MOTOR, Parameter.GAIN_ELEVATION, Parameter.PULL_HORIZON);

    record Drawn(ListenerRow<ListenerPosterior> row, Draws draws) {}

    private record Item(Drawn drawn, int draw) {}

    Plan<Outcome> addTo(Outcome before) {
        long values = drawn.stream()
                .mapToLong(one ->
                        (long) one.draws.size() * one.row.listener().trials().size())
                .sum();
        boolean pointwise = values <= MOST_POINTWISE;
        List<String> warnings = new ArrayList<>(before.warnings());
        if (!pointwise) {
            warnings.add("the netCDF draws have no pointwise log-likelihoods, since those would be " + values
                    + " values and the limit is " + MOST_POINTWISE + "; lower --draws, or take fewer listeners or"
                    + " interpolations at a time");
        }
        Table table = table();
        List<Figure> corners = corners(table);
        List<Interpolation> interpolations =
                drawn.stream().map(one -> one.row.interpolation()).distinct().toList();
        return Plan.each(interpolations, interpolation -> file(interpolation, pointwise))
                .map(files -> new Outcome(
                        Stream.concat(before.tables().stream(), Stream.of(table))
                                .toList(),
                        Stream.concat(before.figures().stream(), corners.stream())
                                .toList(),
                        before.methods(),
                        warnings,
                        before.failures(),
                        files));
    }

    private List<Figure> corners(Table table) {
        List<Quantity> free = options.settings().free();
        Map<Boolean, List<String>> names = free.stream()
                .collect(Collectors.partitioningBy(
                        quantity -> free.size() <= MOST_IN_ONE_CORNER
                                || !quantity.parameter().actsAfterEstimate()
                                || WITH_HEARING.contains(quantity.parameter()),
                        Collectors.mapping(Quantity::word, Collectors.toList())));
        return Stream.of(true, false)
                .flatMap(first -> Stream.ofNullable(names.get(first))
                        .filter(columns -> !columns.isEmpty())
                        .map(columns -> Figure.corner(
                                        first ? "corner" : "corner_pointing",
                                        first ? "Joint posterior" : "Joint posterior of the other pointing habits",
                                        table,
                                        columns)
                                .caption(
                                        groups.isEmpty()
                                                ? "Each parameter, and each pair. A slanted region means that the two trade off."
                                                : "One listener within the group: each parameter, and each pair.")
                                .choose("participant", "variant")
                                .build()))
                .toList();
    }

    private Plan<Outcome.Attachment> file(Interpolation interpolation, boolean pointwise) {
        List<Drawn> own = drawn.stream()
                .filter(one -> one.row.interpolation() == interpolation)
                .toList();
        boolean several = options.model().templates().interpolations().size() > 1;
        String name = several ? "posterior_" + interpolation.word() + ".nc" : "posterior.nc";
        return Plan.each(
                        pointwise ? own : List.<Drawn>of(),
                        one -> Objects.requireNonNull(one.row.result())
                                .logLikelihoods(
                                        options.model().subject(one.row.listener(), interpolation),
                                        options.settings(),
                                        one.draws))
                .map(logLikelihoods -> {
                    InferenceData file = new InferenceData(own, options);
                    groups.stream()
                            .filter(group -> group.interpolation() == interpolation)
                            .forEach(file::addGroup);
                    if (pointwise) {
                        file.addLogLikelihoods(logLikelihoods);
                    }
                    return new Outcome.Attachment(name, "application/x-netcdf", file.bytes());
                });
    }

    private Table table() {
        int all = drawn.get(0).draws.size();
        int shown = Math.min(all, Math.max(FEWEST_FOR_A_CORNER, CORNER_ROWS / drawn.size()));
        List<Item> items = drawn.stream()
                .flatMap(one -> IntStream.range(0, shown).mapToObj(i -> new Item(one, (int) ((long) i * all / shown))))
                .toList();
        TableBuilder<Item> table = Table.of("draws", items)
                .text("participant", item -> item.drawn.row.listener().participant())
                .text("variant", item -> options.variant(item.drawn.row.listener(), item.drawn.row.interpolation()));
        List<Quantity> free = options.settings().free();
        for (Quantity quantity : free) {
            int axis = free.indexOf(quantity);
            table.significant(
                    quantity.word(),
                    quantity.unit(),
                    PosteriorTables.DIGITS,
                    item -> item.drawn.draws.values()[axis][item.draw]);
        }
        return table.build();
    }
}
