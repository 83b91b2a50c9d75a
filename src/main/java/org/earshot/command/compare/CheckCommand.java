package org.earshot.command.compare;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.fit.ConfusionMatrix;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ResponseOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.inference.Fit;
import org.earshot.model.Parameters;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.study.check.PredictiveCheck;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Predictive checks: whether fitted model listeners make the errors that the real ones made. */
public final class CheckCommand implements Command {
    /** With fewer runs the extremes cover less than 95%. */
    private static final Option<Integer> REPETITIONS = Option.whole(
                    "repetitions", 40, 10_000, "How often each listener's experiment is simulated.")
            .byDefault("200");

    private record Settled(Parameters parameters, List<String> warnings) {}

    private record Checked(Fit fit, Parameters parameters, PredictiveCheck.Result result) {}

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String summary() {
        return "Checks that the fitted model predicts each listener's errors.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.MODEL, "Does it make the same errors?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return CompareHighlights.ofCheck(outcome);
    }

    @Override
    public String example() {
        return "earshot check trials.csv --hrtf hrtfs/ --out checks/";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.of(
                        Listeners.OPTIONS,
                        List.<Option<?>>of(REPETITIONS, KnownParameters.PARAMETERS),
                        VariantOptions.all(TemplateOptions.INTERPOLATION),
                        MetricOptions.ALL)
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        List<Variant> variants = VariantOptions.read(arguments, workspace);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        boolean given = arguments.has(KnownParameters.PARAMETERS);
        BiFunction<Listener, Variant, Plan<Settled>> settle =
                given ? fromTable(arguments, workspace, listeners, variants) : CheckCommand::byFitting;
        int runs = arguments.get(REPETITIONS);
        Cutoffs cutoffs = MetricOptions.cutoffs(arguments);
        String methods = (given
                        ? variants.get(0).options().model().methods() + " The parameters came from the given table."
                        : VariantOptions.methods(variants))
                + " Each model listener sat the real listener's experiment " + runs + " times. The mean of its metrics,"
                + " after Middlebrooks (1999), is the prediction, and their central 95% the predictive interval, which"
                + " leaves out the uncertainty of the parameters. Predictions were compared with observations over"
                + " listeners by Pearson's correlation and Wilcoxon's signed-rank test.";
        Plan<Outcome> plan = VariantRows.of(
                        arguments,
                        listeners,
                        variants,
                        (listener, variant) -> settle.apply(listener, variant)
                                .then(settled -> check(variant.fit(listener), settled, runs, cutoffs)))
                .then(rows -> {
                    Outcome outcome = new CheckTables(listeners, rows.map(Checked::result)).outcome(methods, cutoffs);
                    return detailed && arguments.has(ResponseOptions.OPTION)
                            ? withConfusions(outcome, rows)
                            : Plan.done(outcome);
                });
        return new Job(listeners.overview(), listeners.warnings(), plan)
                .withVariants(variants.stream().map(Variant::name).toList());
    }

    private static Plan<Outcome> withConfusions(Outcome outcome, VariantRows<Checked> rows) {
        List<Checked> checked = rows.rows().stream()
                .flatMap(List::stream)
                .flatMap(row -> Stream.ofNullable(row.result()))
                .toList();
        return checked.isEmpty()
                ? Plan.done(outcome)
                : Plan.each(checked, one -> new ConfusionMatrix(one.fit, one.parameters).cells())
                        .map(ConfusionMatrix::table)
                        .map(table -> outcome.plus(List.of(table), List.of(ConfusionMatrix.figure(table))));
    }

    private static Plan<Settled> byFitting(Listener listener, Variant variant) {
        return Plan.child(variant.fit(listener)).map(fit -> new Settled(fit.parameters(), fit.warnings()));
    }

    private static BiFunction<Listener, Variant, Plan<Settled>> fromTable(
            Arguments arguments, Workspace workspace, Listeners listeners, List<Variant> variants) {
        FitOptions options = variants.get(0).options();
        if (arguments.get(FitOptions.JOINT)
                || arguments.has(FitOptions.FREE)
                || ModelKind.chosen(arguments).size() > 1
                || variants.stream().anyMatch(variant -> !variant.twist().isEmpty())) {
            throw KnownParameters.PARAMETERS.refuse("takes the place of fitting, so it goes with neither --joint,"
                    + " --free, --vary nor a list of models, decisions, cues or priors");
        }
        KnownParameters known = new KnownParameters(arguments, workspace, options.model());
        return (listener, variant) -> Plan.done(
                new Settled(known.forListener(listeners, listener, variant.interpolation()), known.warnings()));
    }

    private static Plan<Checked> check(Fit fit, Settled settled, int runs, Cutoffs cutoffs) {
        return new PredictiveCheck(
                        fit.participant(),
                        fit.variant() + ", simulated",
                        fit.subject(),
                        settled.parameters,
                        runs,
                        cutoffs,
                        fit.settings().seed())
                .whole()
                .map(result -> result.withWarnings(Stream.concat(settled.warnings.stream(), result.warnings().stream())
                        .distinct()
                        .toList()))
                .map(result -> new Checked(fit, settled.parameters, result));
    }
}
