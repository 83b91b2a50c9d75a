package org.earshot.command.fit;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.DeferredOutcome;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ParameterColumns;
import org.earshot.inference.FitResult;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Fits each listener under each interpolation. */
public final class FitCommand implements Command {
    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String summary() {
        return "Fits each listener's spectral noise, prior width, motor noise and pointing habits.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.LISTENERS, "What are their parameters?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return FitHighlights.ofFit(outcome);
    }

    @Override
    public String example() {
        return "earshot fit trials.csv --hrtf hrtfs/ --preset full";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.concat(Listeners.OPTIONS.stream(), FitOptions.ALL.stream())
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        FitOptions options = FitOptions.read(arguments, workspace);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        ListenerFits fits = new ListenerFits(options);
        Plan<DeferredOutcome> plan = ListenerRow.all(
                        arguments,
                        listeners,
                        options.model().templates().interpolations(),
                        (listener, interpolation) -> Plan.child(fits.of(listener, interpolation)))
                .map(rows -> {
                    Outcome brief = new Outcome(
                            List.of(table(listeners, options, rows)),
                            List.of(),
                            options.methods(),
                            ListenerRow.warnings(rows, FitResult::warnings),
                            ListenerRow.failures(rows));
                    return new DeferredOutcome(brief, () -> FitDetails.of(fitted(fits, rows)));
                });
        return Job.deferring(listeners.overview(), listeners.warnings(), plan, detailed);
    }

    /** The table {@code fits}. */
    static Table table(Listeners listeners, FitOptions options, List<ListenerRow<FitResult>> rows) {
        TableBuilder<ListenerRow<FitResult>> table = listeners
                .addColumns(Table.of("fits", rows), ListenerRow::listener)
                .text("interpolation", row -> options.model().interpolationWord(row.interpolation()))
                .integer("trials", row -> row.listener().trials().size());
        ParameterColumns.add(
                table,
                options.model(),
                parameter -> options.settings().free().contains(parameter)
                        || !options.settings().fixed().isDefault(parameter),
                row -> row.result() == null ? null : row.result().parameters());
        ParameterColumns.addHeld(table, options.model(), ListenerRow::result);
        table.decimal("nll", "", 2, row -> row.number(fit -> fit.estimate().nll()))
                .decimal(
                        "nll_se", "", 2, row -> row.number(fit -> fit.estimate().standardError()))
                .decimal("bic", "", 2, row -> row.number(FitResult::bic))
                .decimal("best_kappa", "", 1, row -> row.number(FitResult::bestKappa))
                .decimal("nll_at_best_kappa", "", 2, row -> row.number(FitResult::nllAtBestKappa))
                .integer("samples", row -> row.number(fit -> fit.estimate().samples()))
                .text(
                        "cues",
                        row -> options.model().isMixture()
                                ? ""
                                : options.model().templates().cues().kind().word())
                .text("prior", row -> options.model().priorWord())
                .text("hrtf", ListenerRow::hrtfName)
                .text("status", row -> row.status(fit -> fit.estimate().converged()))
                .text("warnings", row -> row.notes(FitResult::warnings));
        return listeners.addStimulus(table, ListenerRow::listener).build();
    }

    private static List<FitDetails.Fitted> fitted(ListenerFits fits, List<ListenerRow<FitResult>> rows) {
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(row.result())
                        .map(result -> new FitDetails.Fitted(fits.of(row.listener(), row.interpolation()), result)))
                .toList();
    }
}
