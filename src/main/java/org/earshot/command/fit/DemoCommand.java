package org.earshot.command.fit;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.DeferredOutcome;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.Preset;
import org.earshot.command.options.SamplingOptions;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.InputLimits;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.inference.FitSettings;
import org.earshot.model.MotorNoise;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** A made-up study: simulates listeners with known parameters on a synthetic head, and fits them. */
public final class DemoCommand implements Command {
    private static final Option<Integer> LISTENERS = Option.whole(
                    "listeners", 1, 10_000, "How many listeners to make up.")
            .byDefault("6");
    private static final Option<Integer> REPETITIONS = Option.whole(
                    "repetitions", 1, 100, "How often each of the 33 targets is played.")
            .byDefault("9");

    private static final Option<Preset> PRESET = Option.choice(
            Preset.OPTION.name(),
            List.of(Preset.FULL),
            preset -> preset.name().toLowerCase(Locale.ROOT),
            "Gives the listeners pointing habits, as real ones have, and fits the full model.");

    /** The habits that the table shows. */
    private static final List<Parameter> SHOWN =
            List.of(Parameter.GAIN_LATERAL, Parameter.GAIN_ELEVATION, Parameter.PULL_MEDIAN);

    private static final String SYNTHETIC =
            "the head and the listeners are synthetic: made up to show how Earshot works, and no real person's data";

    private static final NamedFile HEAD = SyntheticHead.file(1);

    /** A listener whose fit was cancelled, or failed, has the reason instead. */
    private record Row(String participant, Parameters truth, FitDetails.@Nullable Fitted fitted, String problem) {
        double of(ToDoubleFunction<FitResult> cell) {
            return fitted == null ? Double.NaN : cell.applyAsDouble(fitted.result());
        }
    }

    @Override
    public String name() {
        return "demo";
    }

    @Override
    public String summary() {
        return "Fits made-up listeners on a synthetic head, and shows true beside fitted values.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.PLANNING, "What does a study look like?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return FitHighlights.ofDemo(outcome);
    }

    @Override
    public String example() {
        return "earshot demo --preset full --listeners 12";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LISTENERS, REPETITIONS, PRESET, SamplingOptions.PRECISION, SamplingOptions.SEED);
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        FitOptions options = FitOptions.read(arguments, workspace);
        boolean full = arguments.has(PRESET);
        int repetitions = arguments.get(REPETITIONS);
        long listeners = arguments.get(LISTENERS);
        InputLimits.checkMemoryToSimulate(
                listeners * repetitions * PaperTargets.all().size(), listeners);
        String methods = "Note that " + SYNTHETIC + ". Each answered the 33 targets " + repetitions + " times. "
                + options.methods();
        List<Integer> numbers =
                IntStream.rangeClosed(1, arguments.get(LISTENERS)).boxed().toList();
        Plan<DeferredOutcome> plan = Plan.each(numbers, number -> listener(number, repetitions, options, full))
                .map(rows -> new DeferredOutcome(outcome(rows, methods, full), () -> FitDetails.of(fitted(rows))));
        return Job.deferring(Job.noOverview(), List.of(SYNTHETIC), plan, detailed);
    }

    /** Steps of irrational length spread any number of listeners evenly over the usual ranges. */
    private static Parameters truth(int number, boolean full) {
        Parameters truth = Parameters.of(
                Math.rint(30 + 60 * (number * 0.618_034 % 1)) / 10,
                Math.rint(20 + 35 * (number * 0.414_214 % 1)),
                MotorNoise.kappa(Math.rint(60 + 80 * (number * 0.732_051 % 1)) / 10));
        for (Parameter habit : full ? Parameter.of(Parameter.Part.AIM, Parameter.Part.PLANES) : List.<Parameter>of()) {
            truth = truth.with(habit, habit.usual().at(number * StrictMath.log(habit.ordinal()) % 1));
        }
        return truth;
    }

    private static Plan<Row> listener(int number, int repetitions, FitOptions options, boolean full) {
        String participant = "synthetic-" + number;
        FitSettings settings = options.settings();
        Observer observer = options.model().bayesian(HEAD, Interpolation.SHMAX, null);
        Stimulus ownEars = options.model().stimulus(HEAD, HEAD);
        Parameters truth = truth(number, full);
        Simulation simulation = new Simulation(
                HEAD.name(),
                observer,
                ownEars,
                truth,
                Directions.of(PaperTargets.all()),
                repetitions,
                Noise.of(settings.seed(), "demo").and(number));
        return simulation
                .plan()
                .map(trials -> new Subject(HEAD.name(), observer, Trials.of(ownEars, simulation.pointings(trials))))
                .map(subject -> new Fit(participant, Interpolation.SHMAX.word(), subject, settings))
                .then(fit -> Plan.child(fit).map(result -> new FitDetails.Fitted(fit, result)))
                .map(fitted -> new Row(participant, truth, fitted, ""))
                .recover(failure -> new Row(participant, truth, null, failure.message()));
    }

    private static List<FitDetails.Fitted> fitted(List<Row> rows) {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.fitted)).toList();
    }

    private static Outcome outcome(List<Row> rows, String methods, boolean full) {
        TableBuilder<Row> table = Table.of("fits", rows)
                .text("participant", Row::participant)
                .integer("trials", row -> row.of(FitResult::trials))
                .decimal("true_spectral", "dB", 1, row -> row.truth.sigmaSpectral())
                .decimal(
                        "sigma_spectral",
                        "dB",
                        1,
                        row -> row.of(fit -> fit.parameters().sigmaSpectral()))
                .decimal("true_prior", "°", 0, row -> row.truth.sigmaPrior())
                .decimal(
                        "sigma_prior",
                        "°",
                        0,
                        row -> row.of(fit -> fit.parameters().sigmaPrior()))
                .decimal("true_motor", "°", 1, row -> row.truth.sigmaMotor())
                .decimal(
                        "sigma_motor",
                        "°",
                        1,
                        row -> row.of(fit -> fit.parameters().sigmaMotor()));
        for (Parameter habit : full ? SHOWN : List.<Parameter>of()) {
            int decimals = habit.unit().isEmpty() ? 2 : 0;
            table.decimal("true_" + habit.word(), habit.unit(), decimals, row -> row.truth.get(habit))
                    .decimal(
                            habit.word(),
                            habit.unit(),
                            decimals,
                            row -> row.of(fit -> fit.parameters().get(habit)));
        }
        table.decimal("nll", "", 2, row -> row.of(fit -> fit.estimate().nll()))
                .decimal("nll_se", "", 2, row -> row.of(fit -> fit.estimate().standardError()));
        List<String> warnings = fitted(rows).stream()
                .flatMap(fitted -> fitted.result().warnings().stream()
                        .map(warning -> fitted.fit().participant() + ": " + warning))
                .toList();
        List<String> failures = rows.stream()
                .filter(row -> row.fitted == null)
                .map(row -> row.participant + ": " + row.problem)
                .toList();
        return new Outcome(List.of(table.build()), List.of(), methods, warnings, failures);
    }
}
