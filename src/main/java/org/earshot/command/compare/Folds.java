package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.inference.Fit;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.study.CrossValidation;
import org.earshot.work.Plan;

/**
 * Which trials a comparison holds out.
 *
 * @param column whose values are the folds
 * @param dealt the number of folds that the trials are dealt into
 */
record Folds(Optional<TrialColumn> column, Optional<Integer> dealt) {
    private static final int MOST = 50;

    static final Option<Integer> FOLDS = Option.whole(
            "folds",
            2,
            MOST,
            "Cross-validates too: each target's repetitions are dealt into this many folds, and each fold is predicted"
                    + " from the rest.");
    static final Option<String> HOLDOUT = Option.text(
            "holdout", "Cross-validates too: the trials of each value of this column are predicted from the rest.");

    static Folds read(Arguments arguments, Listeners listeners) {
        if (arguments.has(FOLDS) && arguments.has(HOLDOUT)) {
            throw FOLDS.refuse("deals the trials into folds, which --holdout takes from a column; keep one");
        }
        return new Folds(arguments.find(HOLDOUT).map(name -> listeners.column(HOLDOUT, name)), arguments.find(FOLDS));
    }

    boolean areAsked() {
        return column.isPresent() || dealt.isPresent();
    }

    Plan<CrossValidation.Result> crossValidate(Listener listener, Fit fit) {
        return column.map(named -> CrossValidation.over(fit, values(listener, named)))
                .or(() -> dealt.map(count -> CrossValidation.dealing(fit, count)))
                .orElse(Plan.done(CrossValidation.Result.MISSING));
    }

    String methods() {
        return column.map(named -> " In cross-validation, the trials of each value of '" + named.name()
                        + "' were predicted from a fit to the listener's other trials.")
                .or(() -> dealt.map(count -> " In cross-validation, each target's repetitions were dealt in turn into "
                        + count + " folds, and each fold was predicted from a fit to the others."))
                .orElse("");
    }

    /** Listeners with a single value of the column are left out of the cross-validation, with a warning. */
    List<String> warnings(Listeners listeners) {
        if (column.isEmpty()) {
            return List.of();
        }
        List<String> single = new ArrayList<>();
        for (Listener listener : listeners.all()) {
            long folds = values(listener, column.get()).stream().distinct().count();
            if (folds > MOST) {
                throw HOLDOUT.refuse("would refit " + listener.label() + " " + folds + " times, and the limit is "
                        + MOST + "; name a column with few values, such as a block, or use --folds");
            }
            if (folds < 2) {
                single.add(listener.label());
            }
        }
        if (single.size() == listeners.all().size()) {
            throw HOLDOUT.refuse("names a column with one value per listener, so nothing can be held out; use --folds");
        }
        return single.isEmpty()
                ? List.of()
                : List.of("the cross-validation leaves out " + Phrases.list(single) + ", with only one value of "
                        + Phrases.quote(column.get().name()));
    }

    /** Plans of one run are walked on one thread, as the column requires. */
    private static List<String> values(Listener listener, TrialColumn column) {
        return listener.trials().stream().map(column::of).toList();
    }
}
