package org.earshot.command.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.TrialColumns;
import org.earshot.command.options.MetricOptions;
import org.earshot.model.BayesianObserver;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.model.simulation.Simulation;
import org.earshot.model.simulation.SummariseTrials;
import org.earshot.model.simulation.TrialPosterior;
import org.earshot.report.Figure;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;

/** The tables and figures of one simulation. */
record SimulationTables(Simulation simulation, String participant, Cutoffs cutoffs) {
    /** Each is named as its table. */
    enum Kind {
        TRIALS,
        SUMMARY,
        POSTERIOR
    }

    /** A map shows the first repetitions, up to about this many responses. */
    private static final int RESPONSES_SHOWN = 2000;

    /** How many nats below its peak the posterior's colours reach. */
    private static final int POSTERIOR_DEPTH = 30;

    private record Marker(String role, Direction direction) {}

    Plan<Outcome> outcome(Kind main, boolean detailed, String methods) {
        if (!detailed && main == Kind.POSTERIOR) {
            return Plan.run(new TrialPosterior(simulation))
                    .map(belief -> Outcome.of(posterior(belief), belief.warnings()));
        }
        return simulation.plan().then(result -> {
            if (!detailed && main == Kind.TRIALS) {
                return Plan.done(Outcome.of(trials("trials", result, simulation.repetitions()), result.warnings()));
            }
            return Plan.run(new SummariseTrials(simulation, result, cutoffs)).then(metrics -> {
                if (!detailed) {
                    return Plan.done(Outcome.of(summary(metrics), result.warnings()));
                }
                Outcome outcome = responses(main, result, metrics, methods);
                return simulation.observer() instanceof BayesianObserver
                        ? Plan.run(new TrialPosterior(simulation)).map(belief -> withPosterior(main, outcome, belief))
                        : Plan.done(outcome);
            });
        });
    }

    private Outcome responses(Kind main, Simulation.Result result, Metrics metrics, String methods) {
        Table all = trials("trials", result, simulation.repetitions());
        List<Table> tables =
                new ArrayList<>(main == Kind.SUMMARY ? List.of(summary(metrics), all) : List.of(all, summary(metrics)));
        int shown = Math.max(1, RESPONSES_SHOWN / simulation.targets().size());
        Table mapped = shown < simulation.repetitions() ? trials("first_trials", result, shown) : all;
        if (shown < simulation.repetitions()) {
            tables.add(mapped);
        }
        Figure map = Figure.sphere("responses", "Simulated responses")
                .add(SphereMark.points(mapped, "azi_response", "ele_response")
                        .label("response")
                        .faint())
                .add(SphereMark.points(mapped, "azi_target", "ele_target").label("target"))
                .build();
        return new Outcome(tables, List.of(map), methods, result.warnings(), List.of());
    }

    private static Outcome withPosterior(Kind main, Outcome outcome, TrialPosterior.Result belief) {
        Table posterior = posterior(belief);
        List<Table> tables = new ArrayList<>(outcome.tables());
        tables.add(main == Kind.POSTERIOR ? 0 : 2, posterior);
        Table markers = Table.of(
                        "first_trial",
                        List.of(
                                new Marker("target", belief.target()),
                                new Marker("estimate", belief.estimate()),
                                new Marker("response", belief.response())))
                .text("role", Marker::role)
                .decimal("azimuth", "°", 2, marker -> marker.direction.azimuth())
                .decimal("elevation", "°", 2, marker -> marker.direction.elevation())
                .build();
        tables.add(markers);
        List<Figure> figures = List.of(
                outcome.figures().get(0),
                Figure.sphere("posterior", "The posterior in one trial")
                        .caption(
                                "The estimate is the peak of the posterior, or a draw from it; motor noise moves the response off it.")
                        .add(SphereMark.field(posterior, "azimuth", "elevation", "log_posterior")
                                .depth(POSTERIOR_DEPTH))
                        .add(SphereMark.points(markers, "azimuth", "elevation").series("role"))
                        .build());
        return new Outcome(tables, figures, outcome.methods(), outcome.warnings(), List.of());
    }

    /** The first repetitions, one after the other, as an experiment would play them. */
    private Table trials(String name, Simulation.Result result, int repetitions) {
        int targets = simulation.targets().size();
        TableBuilder<Integer> table = Table.of(
                        name, IntStream.range(0, targets * repetitions).boxed().toList())
                .text("participant", trial -> participant)
                .integer("repetition", trial -> Math.floorDiv(trial, targets) + 1)
                .integer("trial", trial -> trial % targets + 1);
        return TrialColumns.add(
                        table,
                        trial -> new TargetAndResponse(
                                simulation.targets().get(trial % targets),
                                result.responses().get(trial % targets * simulation.repetitions() + trial / targets)))
                .build();
    }

    private Table summary(Metrics metrics) {
        TableBuilder<Metrics> table = Table.of("summary", List.of(metrics))
                .text("participant", row -> participant)
                .integer("trials", row -> (double) simulation.targets().size() * simulation.repetitions());
        return MetricOptions.addColumns(table, row -> row)
                .text("hrtf", row -> simulation.hrtfName())
                .text("stimulus", row -> simulation.stimulus().name())
                .build();
    }

    /** From the top of the sphere down. */
    private static Table posterior(TrialPosterior.Result belief) {
        List<Integer> cells = IntStream.range(0, belief.grid().size())
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -belief.grid().z()[cell]))
                .toList();
        return Table.of("posterior", cells)
                .decimal("azimuth", "°", 4, cell -> belief.grid().get(cell).azimuth())
                .decimal("elevation", "°", 4, cell -> belief.grid().get(cell).elevation())
                .decimal("log_posterior", "", 4, cell -> belief.logPosterior()[cell])
                .significant("posterior", "", 6, cell -> StrictMath.exp(belief.logPosterior()[cell]))
                .flag("estimate", cell -> belief.grid().get(cell).equals(belief.estimate()))
                .build();
    }
}
