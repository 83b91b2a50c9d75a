package org.earshot.command.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.earshot.command.Details;
import org.earshot.command.listeners.TrialColumns;
import org.earshot.command.options.ParameterColumns;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.inference.FitSettings;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Trials;
import org.earshot.model.likelihood.PredictDensity;
import org.earshot.model.likelihood.PredictDirections;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;

/** The tables and figures that show how each fit came about and how well it explains the responses. */
final class FitDetails {
    private static final String[] CHOICE = {"participant", "variant"};

    /** Maps get coarser as fits get more, so that together they stay about this size. */
    private static final int MAP_ROWS = 200_000;

    record Fitted(Fit fit, FitResult result) {
        ConfusionMatrix confusions() {
            return new ConfusionMatrix(fit, result.parameters());
        }
    }

    /** One of a fit's many rows in a table. */
    private record Item(int place, Fitted fitted, int index) {
        Trials trials() {
            return fitted.fit.subject().trials();
        }

        FitResult.Point point() {
            return fitted.result.surface().get(index);
        }

        ReportedLikelihood.Step step() {
            return fitted.result.estimate().steps().get(index);
        }
    }

    private final List<Fitted> fits;
    private final int mapPoints;

    private FitDetails(List<Fitted> fits) {
        this.fits = fits;
        this.mapPoints = Math.max(200, Math.min(2112, MAP_ROWS / fits.size()));
    }

    static Details of(List<Fitted> fits) {
        return fits.isEmpty() ? Details.NONE : new FitDetails(fits).details();
    }

    private Details details() {
        Details.Part trials = new Details.Part(
                trials(List.of(), List.of()),
                fits.stream().mapToInt(fitted -> fitted.result.trials()).sum(),
                participants -> predictDirections(select(participants)));
        Details.Part surface = part(fitted -> fitted.result.surface().size(), this::surface);
        Details.Part convergence =
                part(fitted -> fitted.result.estimate().steps().size(), FitDetails::convergence);
        if (fits.get(0).fit.subject().observer().responses() != null) {
            Details.Part confusions = new Details.Part(
                    ConfusionMatrix.table(List.of()),
                    fits.stream().mapToInt(fitted -> fitted.confusions().size()).sum(),
                    participants -> Plan.each(
                                    select(participants),
                                    fitted -> fitted.confusions().cells())
                            .map(ConfusionMatrix::table));
            return new Details(
                    List.of(trials, surface, convergence, confusions),
                    figures(ConfusionMatrix.figure(confusions.heading()), surface, convergence.heading()));
        }
        Details.Part density = new Details.Part(
                density(List.of(), List.of()),
                fits.size() * mapPoints,
                participants -> predictDensity(select(participants)));
        return new Details(
                List.of(trials, surface, convergence, density),
                figures(map(trials.heading(), density.heading()), surface, convergence.heading()));
    }

    private static Figure map(Table trials, Table density) {
        return Figure.sphere("responses", "Responses over the predicted density")
                .caption("The density of responses that the fitted model predicts, averaged over the trials.")
                .choose(CHOICE)
                .add(SphereMark.field(density, "azimuth", "elevation", "density"))
                .add(SphereMark.points(trials, "azi_response", "ele_response")
                        .label("response")
                        .faint())
                .add(SphereMark.points(trials, "azi_target", "ele_target").label("target"))
                .build();
    }

    private List<Figure> figures(Figure responses, Details.Part surface, Table convergence) {
        List<Figure> figures = new ArrayList<>(List.of(responses));
        Observer observer = fits.get(0).fit.subject().observer();
        if (observer instanceof MixtureObserver) {
            return figures;
        }
        if (surface.rows() > 0
                && observer.uses(Parameter.SIGMA_PRIOR)
                && fits.stream().allMatch(fitted -> Collections.disjoint(fitted.result.held(), FitSettings.USUAL))) {
            figures.add(Figure.plot("surface", "Likelihood surface")
                    .caption("Every point that the search evaluated. Those far from the best rest on few samples.")
                    .x(Axis.log())
                    .y(Axis.log())
                    .choose(CHOICE)
                    .add(PlotMark.surface(surface.heading(), "sigma_spectral", "sigma_prior", "nll"))
                    .build());
        }
        figures.add(Figure.plot("convergence", "Convergence of the nll")
                .caption("The running nll at the fitted parameters, with its standard error.")
                .x(Axis.log())
                .choose(CHOICE)
                .add(PlotMark.line(convergence, "samples", "nll").error("nll_se"))
                .build());
        return figures;
    }

    private Plan<Table> predictDensity(List<Fitted> some) {
        return Plan.each(
                        some,
                        fitted -> Plan.run(
                                new PredictDensity(fitted.fit.subject(), fitted.result.parameters(), mapPoints)))
                .map(densities -> density(items(some, fitted -> mapPoints), densities));
    }

    private Table density(List<Item> items, List<double[]> densities) {
        Directions map = Directions.fibonacci(mapPoints);
        return table("density", items)
                .decimal("azimuth", "°", 1, item -> map.get(item.index).azimuth())
                .decimal("elevation", "°", 1, item -> map.get(item.index).elevation())
                .significant("density", "1/sr", 3, item -> densities.get(item.place)[item.index])
                .build();
    }

    private Table surface(List<Item> items) {
        TableBuilder<Item> table = table("surface", items);
        Fit first = fits.get(0).fit;
        for (Parameter parameter : Parameter.values()) {
            if ((parameter == Parameter.SIGMA_SPECTRAL
                            && first.subject().observer().uses(parameter))
                    || parameter == Parameter.SIGMA_PRIOR
                    || first.settings().free().contains(parameter)) {
                ParameterColumns.add(
                        table,
                        first.subject().observer().prior(),
                        parameter,
                        item -> item.point().parameters());
            }
        }
        return table.decimal("nll", "", 2, item -> item.point().nll()).build();
    }

    private static Table convergence(List<Item> items) {
        return table("convergence", items)
                .integer("samples", item -> item.step().samples())
                .decimal("nll", "", 2, item -> item.step().nll())
                .decimal("nll_se", "", 2, item -> item.step().standardError())
                .build();
    }

    private static Plan<Table> predictDirections(List<Fitted> some) {
        return Plan.each(
                        some,
                        fitted -> Plan.run(new PredictDirections(fitted.fit.subject(), fitted.result.parameters())))
                .map(predicted -> trials(items(some, fitted -> fitted.result.trials()), predicted));
    }

    private static Table trials(List<Item> items, List<Directions> predicted) {
        Function<Item, Direction> prediction = item -> predicted.get(item.place).get(item.index);
        Function<Item, Direction> response = item -> item.trials().responses().get(item.index);
        TableBuilder<Item> table = table("trials", items)
                .integer("trial", item -> item.index + 1)
                .integer("row", item -> item.trials().rows()[item.index]);
        return TrialColumns.add(table, item -> item.trials().get(item.index))
                .decimal("nll", "", 3, item -> -item.fitted.result.estimate().logDensities()[item.index])
                .decimal("azi_predicted", "°", 1, item -> prediction.apply(item).azimuth())
                .decimal("ele_predicted", "°", 1, item -> prediction.apply(item).elevation())
                .decimal("residual", "°", 1, item -> response.apply(item).angleTo(prediction.apply(item)))
                .decimal(
                        "lateral_residual",
                        "°",
                        1,
                        item -> response.apply(item).lateral()
                                - prediction.apply(item).lateral())
                .decimal(
                        "polar_residual",
                        "°",
                        1,
                        item -> Math.IEEEremainder(
                                response.apply(item).polar()
                                        - prediction.apply(item).polar(),
                                360))
                .build();
    }

    /** A table that needs no task. */
    private Details.Part part(ToIntFunction<Fitted> rows, Function<List<Item>, Table> table) {
        return new Details.Part(
                table.apply(List.of()),
                fits.stream().mapToInt(rows).sum(),
                participants -> Plan.done(table.apply(items(select(participants), rows))));
    }

    private List<Fitted> select(Predicate<String> participants) {
        return fits.stream()
                .filter(fitted -> participants.test(fitted.fit.participant()))
                .toList();
    }

    private static List<Item> items(List<Fitted> fits, ToIntFunction<Fitted> rows) {
        return IntStream.range(0, fits.size())
                .boxed()
                .flatMap(place -> IntStream.range(0, rows.applyAsInt(fits.get(place)))
                        .mapToObj(index -> new Item(place, fits.get(place), index)))
                .toList();
    }

    private static TableBuilder<Item> table(String name, List<Item> items) {
        return Table.of(name, items)
                .text("participant", item -> item.fitted.fit.participant())
                .text("variant", item -> item.fitted.fit.variant());
    }
}
