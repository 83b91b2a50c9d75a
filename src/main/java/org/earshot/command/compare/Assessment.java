package org.earshot.command.compare;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.inference.FitResult;
import org.earshot.statistics.Score;
import org.earshot.study.CrossValidation;
import org.earshot.work.Plan;

/**
 * How one variant does for one listener.
 *
 * @param robust the BIC of its joint fit with a lapse rate
 */
record Assessment(FitResult fit, Side<Score> robust, Side<CrossValidation.Result> heldOut) {
    /** A further result, or why it is missing. */
    record Side<R>(R result, List<String> warnings) {
        static <R> Plan<Side<R>> of(String what, Plan<R> result, R missing) {
            return result.map(value -> new Side<>(value, List.of()))
                    .recover(failure -> new Side<>(missing, List.of(what + " failed: " + failure.message())));
        }
    }

    static Score bic(FitResult fit) {
        return new Score(fit.bic(), 2 * fit.estimate().standardError());
    }

    /** A fit's hints to try a joint fit or a lapse rate are left out, since the comparison has tried both. */
    List<String> warnings() {
        return Stream.of(fit.warnings(), robust.warnings, heldOut.warnings, heldOut.result.warnings())
                .flatMap(List::stream)
                .filter(warning -> !warning.contains("the nll would fall"))
                .toList();
    }
}
