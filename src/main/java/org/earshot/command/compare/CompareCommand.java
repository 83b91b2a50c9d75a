package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.TemplateOptions;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.inference.Fit;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.statistics.Score;
import org.earshot.study.CrossValidation;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Fits several variants of the model to each listener, and says which the data prefer. */
public final class CompareCommand implements Command {
    private static final int MOST_FOLDS = 50;

    private static final Option<?> INTERPOLATION = new Option<>(
            TemplateOptions.INTERPOLATION.name(),
            "The interpolations to compare. By default the first four, or SHMAX alone if something else varies.",
            TemplateOptions.INTERPOLATION.type(),
            List.of(),
            TemplateOptions.INTERPOLATION.traits());
    private static final Option<String> BASELINE =
            Option.text("baseline", "The variant that the others are measured against; by default the first.");
    private static final Option<String> HOLDOUT = Option.text(
            "holdout", "Cross-validates too: the trials of each value of this column are predicted from the rest.");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Compares variants of the model by BIC: interpolations, cues, priors, lapses or the joint fit.";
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
        return ModelKind.offeredWith(
                Stream.of(Listeners.OPTIONS, List.<Option<?>>of(BASELINE, HOLDOUT), VariantOptions.all(INTERPOLATION))
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        List<Variant> variants = variants(arguments, workspace);
        int baseline = baseline(arguments, variants);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        Optional<TrialColumn> holdout = arguments.find(HOLDOUT).map(name -> listeners.column(HOLDOUT, name));
        List<String> warnings = new ArrayList<>(listeners.warnings());
        holdout.ifPresent(column -> warnings.addAll(checkFolds(listeners, column)));
        String methods = VariantOptions.methods(variants)
                + CompareTables.methods(variants.get(baseline), holdout.map(TrialColumn::name));
        Plan<Outcome> plan = VariantRows.of(
                        arguments, listeners, variants, (listener, variant) -> assess(listener, variant, holdout))
                .map(rows -> new CompareTables(listeners, rows, baseline).outcome(methods, holdout.isPresent()));
        return new Job(listeners.overview(), warnings, plan)
                .withVariants(variants.stream().map(Variant::name).toList());
    }

    /** The side studies may fail, as when a fold lacks central trials, without costing the listener their BIC. */
    private static Plan<Assessment> assess(Listener listener, Variant variant, Optional<TrialColumn> holdout) {
        Fit fit = variant.fit(listener);
        List<String> folds = holdout.map(column -> folds(listener, column)).orElse(List.of());
        Plan<Score> robust =
                Plan.done(variant.robust().fit(listener)).then(Plan::child).map(Assessment::bic);
        Plan<Score> heldOut =
                folds.stream().distinct().count() < 2 ? Plan.done(Score.MISSING) : CrossValidation.of(fit, folds);
        return Plan.child(fit)
                .then(result -> Plan.all(List.of(
                                Assessment.Side.of("the joint fit with a lapse rate", robust),
                                Assessment.Side.of("cross-validation", heldOut)))
                        .map(sides -> new Assessment(result, sides.get(0), sides.get(1))));
    }

    private static List<Variant> variants(Arguments arguments, Workspace workspace) {
        List<Variant> variants = VariantOptions.read(arguments, workspace);
        if (variants.size() > 1) {
            return variants;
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

    /** Listeners with a single value are left out of the cross-validation, with a warning. */
    private static List<String> checkFolds(Listeners listeners, TrialColumn column) {
        List<String> single = new ArrayList<>();
        for (Listener listener : listeners.all()) {
            long folds = folds(listener, column).stream().distinct().count();
            if (folds > MOST_FOLDS) {
                throw HOLDOUT.refuse("would refit " + listener.label() + " " + folds + " times, and the limit is "
                        + MOST_FOLDS + "; name a column with few values, such as a block or a repetition");
            }
            if (folds < 2) {
                single.add(listener.label());
            }
        }
        if (single.size() == listeners.all().size()) {
            throw HOLDOUT.refuse("names a column with one value per listener, so nothing can be held out");
        }
        return single.isEmpty()
                ? List.of()
                : List.of("the cross-validation leaves out " + Phrases.list(single) + ", with only one value of "
                        + Phrases.quote(column.name()));
    }

    /** Plans of one run are walked on one thread, as the column requires. */
    private static List<String> folds(Listener listener, TrialColumn column) {
        return listener.trials().stream().map(column::of).toList();
    }
}
