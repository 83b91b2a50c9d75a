package org.earshot.command.simulate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.Variant;
import org.earshot.inference.Accuracy;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
import org.earshot.report.PlotMark;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.statistics.Mean;
import org.earshot.study.Stability;
import org.earshot.study.Stability.Spread;
import org.earshot.table.Table;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** How much the nll owes to chance, for the paper's plain estimator and for the default one. */
public final class StabilityCommand implements Command {
    private static final Option<Integer> REPETITIONS = SimulatedListeners.repetitions("3", "6", "9");
    private static final Option<Integer> SAMPLES = Option.whole(
                    "samples", 1, 1 << 20, "The numbers of plain samples per target to try.")
            .byDefault("50", "100", "200", "500")
            .with(Trait.MANY);
    private static final Option<Integer> RUNS = Option.whole(
                    "runs", 2, 1000, "How many seeds each nll is estimated with.")
            .byDefault("10");

    /** One estimator and length of experiment, over the listeners. */
    private record Row(int targets, List<Spread> spreads) {
        Spread design() {
            return spreads.get(0);
        }

        int trials() {
            return targets * design().repetitions();
        }

        Mean mean(ToDoubleFunction<Spread> figure) {
            return Mean.of(spreads, figure);
        }
    }

    @Override
    public String name() {
        return "stability";
    }

    @Override
    public String summary() {
        return "Measures the spread and bias of the likelihood against the number of samples and trials.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.PLANNING, "How many samples are needed?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return SimulationHighlights.ofStability(outcome);
    }

    @Override
    public String example() {
        return "earshot stability P0001.sofa --samples 50,200,1000";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> sampling =
                List.of(SAMPLES, RUNS, SamplingOptions.PRECISION, SamplingOptions.MAX_SAMPLES, SamplingOptions.SEED);
        return Stream.of(SimulatedListeners.options(REPETITIONS), sampling, ModelOptions.ALL, ParameterOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        // Without the list of samples, a fit's options say which parameters vary and what the default estimator is.
        FitOptions options = FitOptions.read(arguments.with(SAMPLES.name()), workspace);
        Variant variant = new Variant(options.model().templates().onlyInterpolation(), "", options);
        SimulatedListeners listeners = SimulatedListeners.read(arguments, workspace, REPETITIONS, options.model());
        List<Parameters> truths = listeners.parameters(options);
        List<Integer> samples =
                arguments.all(SAMPLES).stream().distinct().sorted().toList();
        Accuracy accuracy = options.settings().accuracy();
        Noise noise = Noise.of(options.settings().seed(), "stability");
        int runs = arguments.get(RUNS);
        Plan<Outcome> plan = listeners
                .directions(options.model(), 1)
                .then(targets -> Plan.each(
                                IntStream.range(0, truths.size()).boxed().toList(),
                                set -> Plan.child(new Stability(
                                        SimulatedListeners.name(set),
                                        listeners.simulation(
                                                variant,
                                                truths.get(set),
                                                targets,
                                                listeners.targets().repetitions(),
                                                noise.and(set)),
                                        listeners.repetitions(),
                                        samples,
                                        accuracy,
                                        runs)))
                        .map(results -> outcome(
                                results,
                                targets,
                                options.model().methods() + listeners.methods(targets) + methods(runs, options))));
        return Job.of(listeners.warnings(), plan);
    }

    private static String methods(int runs, FitOptions options) {
        double precision = options.settings().accuracy().precision();
        return " The nll at the true parameters was estimated with " + runs + " seeds derived from seed "
                + options.settings().seed() + ", from plain samples and by importance sampling to a standard error of "
                + Numbers.brief(precision) + ". Bias is measured from an estimate with a standard error of "
                + Numbers.brief(precision / Stability.FINER) + ".";
    }

    private static Outcome outcome(List<Stability.Result> results, Directions targets, String methods) {
        List<Row> rows = IntStream.range(0, results.get(0).spreads().size())
                .mapToObj(i -> new Row(
                        targets.size(),
                        results.stream().map(result -> result.spreads().get(i)).toList()))
                .toList();
        Table table = Table.of("stability", rows)
                .text("estimator", row -> row.design().plain() ? "plain" : "default")
                .integer("samples", row -> Math.rint(row.mean(Spread::samples).value()))
                .integer("repetitions", row -> row.design().repetitions())
                .integer("trials", Row::trials)
                .decimal("nll_sd", "nats", 3, row -> row.mean(Spread::sd).value())
                .decimal("nll_sd_se", "nats", 3, row -> row.mean(Spread::sd).se())
                .decimal("nll_bias", "nats", 3, row -> row.mean(Spread::bias).value())
                .decimal("nll_bias_se", "nats", 3, row -> row.mean(Spread::bias).se())
                .decimal("sd_per_trial", "nats", 5, row -> row.mean(Spread::sd).value() / row.trials())
                .decimal(
                        "bias_per_trial",
                        "nats",
                        5,
                        row -> row.mean(Spread::bias).value() / row.trials())
                .build();
        return new Outcome(
                List.of(table),
                List.of(
                        figure(
                                table,
                                "nll_sd",
                                "Spread of the nll between seeds",
                                Axis.log().titled("SD of the nll")),
                        figure(
                                table,
                                "nll_bias",
                                "Bias of the nll",
                                Axis.linear().titled("Bias of the nll"))),
                methods,
                results.stream()
                        .flatMap(result -> result.warnings().stream())
                        .distinct()
                        .toList(),
                List.of());
    }

    private static Figure figure(Table table, String column, String title, Axis axis) {
        return Figure.plot(column, title)
                .caption("Mean ± SE over the simulated listeners. The default estimator is drawn at the mean number of"
                        + " samples that it took.")
                .x(Axis.log().titled("Samples per target"))
                .y(axis)
                .sameScales()
                .add(PlotMark.line(table, "samples", column).series("estimator").facet("trials"))
                .add(PlotMark.points(table, "samples", column)
                        .error(column + "_se")
                        .series("estimator")
                        .facet("trials"))
                .build();
    }
}
