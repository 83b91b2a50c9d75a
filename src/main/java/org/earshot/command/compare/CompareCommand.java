package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ResponseOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.formats.Phrases;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.report.Highlights;
import org.earshot.statistics.Score;
import org.earshot.study.CrossValidation;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Fits several variants of the model to each listener, and says which the data prefer. */
public final class CompareCommand implements Command {

    private static final Option<?> INTERPOLATION = new Option<>(
            TemplateOptions.INTERPOLATION.name(),
            "The interpolations to compare. By default the first four, or SHMAX alone if something else varies.",
            TemplateOptions.INTERPOLATION.type(),
            List.of(),
            TemplateOptions.INTERPOLATION.traits());
    private static final Option<String> BASELINE =
            Option.text("baseline", "The variant that the others are measured against; by default the first.");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Compares models and their variants by BIC and on held-out trials, and says how much the HRTFs explain.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.MODEL, "Which variant explains the trials best?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return CompareHighlights.ofCompare(outcome);
    }

    @Override
    public String example() {
        return "earshot compare trials.csv --hrtf hrtfs/ --out comparison/";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.of(
                        Listeners.OPTIONS,
                        List.<Option<?>>of(BASELINE, Folds.FOLDS, Folds.HOLDOUT),
                        VariantOptions.all(INTERPOLATION))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        List<Variant> variants = variants(arguments, workspace);
        int baseline = baseline(arguments, variants);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        Folds folds = Folds.read(arguments, listeners);
        List<String> warnings = new ArrayList<>(listeners.warnings());
        warnings.addAll(folds.warnings(listeners));
        String methods =
                VariantOptions.methods(variants) + CompareTables.methods(variants.get(baseline)) + folds.methods();
        Plan<Outcome> plan = VariantRows.of(
                        arguments, listeners, variants, (listener, variant) -> assess(listener, variant, folds))
                .map(rows -> new CompareTables(listeners, rows, baseline).outcome(methods, folds.areAsked()));
        return new Job(listeners.overview(), warnings, plan)
                .withVariants(variants.stream().map(Variant::name).toList());
    }

    /** The side studies may fail, as when a fold lacks central trials, without costing the listener their BIC. */
    private static Plan<Assessment> assess(Listener listener, Variant variant, Folds folds) {
        if (listener.problem() != null) {
            // The mixture could do without the HRTF, but there would be nothing to set it against.
            throw new InputException(listener.problem());
        }
        Fit fit = variant.fit(listener);
        return Plan.child(fit).then(result -> {
            Plan<FitResult> robust = variant.isRobust()
                    ? Plan.done(result)
                    : Plan.child(variant.robust().fit(listener));
            return Assessment.Side.of("the joint fit with a lapse rate", robust.map(Assessment::bic), Score.MISSING)
                    .then(bic -> Assessment.Side.of(
                                    "cross-validation",
                                    folds.crossValidate(listener, fit),
                                    CrossValidation.Result.MISSING)
                            .map(heldOut -> new Assessment(result, bic, heldOut)));
        });
    }

    private static List<Variant> variants(Arguments arguments, Workspace workspace) {
        List<Variant> variants = VariantOptions.read(arguments, workspace);
        if (variants.size() > 1) {
            return variants;
        }
        if (variants.get(0).isMixture()) {
            throw ModelKind.OPTION.refuse(
                    "names one variant, and a comparison needs two; write bayesian,mixture, or add --vary planes");
        }
        if (arguments.has(ResponseOptions.OPTION)) {
            throw ResponseOptions.OPTION.refuse(
                    "leaves one variant, and a comparison needs two; add --model bayesian,mixture, or --vary lapse");
        }
        if (arguments.has(INTERPOLATION)) {
            throw INTERPOLATION.refuse("names one variant, and a comparison needs two; list more, or add --vary");
        }
        return VariantOptions.read(arguments.with(INTERPOLATION.name(), "all"), workspace);
    }

    private static int baseline(Arguments arguments, List<Variant> variants) {
        List<String> names = variants.stream().map(Variant::name).toList();
        String wanted = arguments.find(BASELINE).orElse(names.get(0)).strip();
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> BASELINE.refuse(
                        "is " + Phrases.quote(wanted) + ", but the variants are " + Phrases.list(names)));
    }
}
