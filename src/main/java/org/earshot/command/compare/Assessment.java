package org.earshot.command.compare;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.inference.FitResult;
import org.earshot.statistics.Score;
import org.earshot.work.Plan;

/**
 * How one variant does for one listener.
 *
 * @param robust the BIC of its joint fit with a lapse rate
 * @param heldOut its cross-validated nll
 */
record Assessment(FitResult fit, Side robust, Side heldOut) {
    /** A further score, or why it is missing. */
    record Side(Score score, List<String> warnings) {
        static Plan<Side> of(String what, Plan<Score> score) {
            return score.map(value -> new Side(value, List.of()))
                    .recover(failure -> new Side(Score.MISSING, List.of(what + " failed: " + failure.message())));
        }
    }

    static Score bic(FitResult fit) {
        return new Score(fit.bic(), 2 * fit.estimate().standardError());
    }

    /** A fit's hints to try a joint fit or a lapse rate are left out, since the comparison has tried both. */
    List<String> warnings() {
        return Stream.of(fit.warnings(), robust.warnings, heldOut.warnings)
                .flatMap(List::stream)
                .filter(warning -> !warning.contains("the nll would fall"))
                .toList();
    }
}
