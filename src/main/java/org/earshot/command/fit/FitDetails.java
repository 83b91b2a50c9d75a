package org.earshot.command.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.TrialColumns;
import org.earshot.command.options.ParameterColumns;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.Parameter;
import org.earshot.model.Trials;
import org.earshot.model.likelihood.PredictDensity;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;

/** The tables and figures that show how each fit came about and how well it explains the responses. */
final class FitDetails {
    private static final String[] CHOICE = {"participant", "variant"};

    /** Maps get coarser as fits get more, so that together they stay about this size. */
    private static final int MAP_ROWS = 200_000;

    record Fitted(Fit fit, FitResult result) {}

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

    private FitDetails(List<Fitted> fits) {
        this.fits = fits;
    }

    static Plan<Outcome> addTo(Outcome brief, List<Fitted> fits) {
        if (fits.isEmpty()) {
            return Plan.done(brief);
        }
        int points = Math.max(200, Math.min(2112, MAP_ROWS / fits.size()));
        return Plan.each(
                        fits,
                        fitted ->
                                Plan.run(new PredictDensity(fitted.fit.subject(), fitted.result.parameters(), points)))
                .map(densities -> new FitDetails(fits).outcome(brief, Directions.fibonacci(points), densities));
    }

    private Outcome outcome(Outcome brief, Directions map, List<double[]> densities) {
        Table surface = surface();
        Table convergence = convergence();
        Table trials = trials();
        Table density = table("density", fitted -> map.size())
                .decimal("azimuth", "°", 1, item -> map.get(item.index).azimuth())
                .decimal("elevation", "°", 1, item -> map.get(item.index).elevation())
                .significant("density", "1/sr", 3, item -> densities.get(item.place)[item.index])
                .build();
        List<Table> tables = new ArrayList<>(brief.tables());
        tables.addAll(List.of(trials, surface, convergence, density));
        List<Figure> figures = new ArrayList<>(brief.figures());
        figures.add(Figure.sphere("responses", "Responses over the predicted density")
                .caption("The density of responses that the fitted model predicts, averaged over the trials.")
                .choose(CHOICE)
                .add(SphereMark.field(density, "azimuth", "elevation", "density"))
                .add(SphereMark.points(trials, "azi_response", "ele_response")
                        .label("response")
                        .faint())
                .add(SphereMark.points(trials, "azi_target", "ele_target").label("target"))
                .build());
        if (surface.rows() > 0 && fits.get(0).fit.subject().observer().prior().leavesRoleFor(Parameter.SIGMA_PRIOR)) {
            figures.add(Figure.plot("surface", "Likelihood surface")
                    .caption("Every point that the search evaluated. Those far from the best rest on few samples.")
                    .x(Axis.log())
                    .y(Axis.log())
                    .choose(CHOICE)
                    .add(PlotMark.surface(surface, "sigma_spectral", "sigma_prior", "nll"))
                    .build());
        }
        figures.add(Figure.plot("convergence", "Convergence of the nll")
                .caption("The running nll at the fitted parameters, with its standard error.")
                .x(Axis.log())
                .choose(CHOICE)
                .add(PlotMark.line(convergence, "samples", "nll").error("nll_se"))
                .build());
        return new Outcome(tables, figures, brief.methods(), brief.warnings(), brief.failures());
    }

    private Table surface() {
        TableBuilder<Item> table =
                table("surface", fitted -> fitted.result.surface().size());
        Fit first = fits.get(0).fit;
        for (Parameter parameter : Parameter.values()) {
            if (parameter == Parameter.SIGMA_SPECTRAL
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

    private Table convergence() {
        return table("convergence", fitted -> fitted.result.estimate().steps().size())
                .integer("samples", item -> item.step().samples())
                .decimal("nll", "", 2, item -> item.step().nll())
                .decimal("nll_se", "", 2, item -> item.step().standardError())
                .build();
    }

    private Table trials() {
        TableBuilder<Item> table = table("trials", fitted -> fitted.result.trials())
                .integer("trial", item -> item.index + 1)
                .integer("row", item -> item.trials().rows()[item.index]);
        return TrialColumns.add(table, item -> item.trials().get(item.index))
                .decimal("nll", "", 3, item -> -item.fitted.result.estimate().logDensities()[item.index])
                .build();
    }

    private TableBuilder<Item> table(String name, ToIntFunction<Fitted> rows) {
        List<Item> items = IntStream.range(0, fits.size())
                .boxed()
                .flatMap(place -> IntStream.range(0, rows.applyAsInt(fits.get(place)))
                        .mapToObj(index -> new Item(place, fits.get(place), index)))
                .toList();
        return Table.of(name, items)
                .text("participant", item -> item.fitted.fit.participant())
                .text("variant", item -> item.fitted.fit.variant());
    }
}
