package org.earshot.command.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterColumns;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.Preset;
import org.earshot.command.options.SamplingOptions;
import org.earshot.inference.Accuracy;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Each listener's likelihood at parameters that are given. */
public final class LikelihoodCommand implements Command {
    private record Evaluated(Parameters parameters, ReportedLikelihood estimate) {}

    @Override
    public String name() {
        return "likelihood";
    }

    @Override
    public String summary() {
        return "Gives each listener's negative log-likelihood at given parameters.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.MODEL, "How likely are the trials at given values?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return FitHighlights.ofLikelihood(outcome);
    }

    @Override
    public String example() {
        return "earshot likelihood trials.csv --hrtf hrtfs/ --sigma-spectral 8 --sigma-prior 40 --kappa-motor 60";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(
                Stream.of(Listeners.OPTIONS, KnownParameters.OPTIONS, ModelOptions.ALL, SamplingOptions.ALL)
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public Job prepare(Arguments given, Workspace workspace, boolean detailed) {
        Arguments arguments = Preset.applied(given);
        ModelOptions model = ModelOptions.read(arguments, workspace);
        ParameterOptions.requireMotorNoise(ParameterOptions.given(arguments));
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        Accuracy accuracy = SamplingOptions.accuracy(arguments);
        long seed = arguments.get(SamplingOptions.SEED);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        Plan<Outcome> plan = ListenerRow.all(
                        arguments, listeners, model.templates().interpolations(), (listener, interpolation) -> {
                            Subject subject = model.subject(listener, interpolation);
                            Parameters parameters = known.forListener(listeners, listener, interpolation);
                            String variant = ListenerRow.variant(listener, model.label(interpolation));
                            return Plan.child(new EstimateLikelihood(
                                            listener.participant(), variant, subject, parameters, accuracy, seed))
                                    .map(estimate -> new Evaluated(parameters, estimate));
                        })
                .map(rows -> {
                    List<String> warnings = new ArrayList<>(known.warnings());
                    warnings.addAll(ListenerRow.warnings(rows, row -> row.estimate.warnings()));
                    return new Outcome(
                            List.of(table(listeners, model, rows)),
                            List.of(),
                            model.methods() + " " + model.likelihoodMethods(accuracy, seed),
                            warnings,
                            ListenerRow.failures(rows));
                });
        return new Job(listeners.overview(), listeners.warnings(), plan);
    }

    private static Table table(Listeners listeners, ModelOptions model, List<ListenerRow<Evaluated>> rows) {
        TableBuilder<ListenerRow<Evaluated>> table = listeners
                .addColumns(Table.of("likelihoods", rows), ListenerRow::listener)
                .text("interpolation", row -> model.interpolationWord(row.interpolation()))
                .integer("trials", row -> row.listener().trials().size())
                .decimal("nll", "", 2, row -> row.number(result -> result.estimate.nll()))
                .decimal("nll_se", "", 2, row -> row.number(result -> result.estimate.standardError()))
                .integer("samples", row -> row.number(result -> result.estimate.samples()));
        ParameterColumns.add(
                        table,
                        model,
                        parameter -> rows.stream()
                                .anyMatch(row ->
                                        row.number(result -> result.parameters.isDefault(parameter) ? 0 : 1) > 0),
                        row -> row.result() == null ? null : row.result().parameters)
                .text("hrtf", ListenerRow::hrtfName)
                .text("status", row -> row.status(result -> result.estimate.converged()))
                .text("warnings", row -> row.notes(result -> result.estimate.warnings()));
        return listeners.addStimulus(table, ListenerRow::listener).build();
    }
}
