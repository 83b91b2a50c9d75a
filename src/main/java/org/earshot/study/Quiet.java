package org.earshot.study;

import org.earshot.work.Plan;

/** Strips the progress reports from a plan that is a small part of a study, where they would pass for the study's own. */
final class Quiet {
    private Quiet() {}

    @SuppressWarnings("unchecked") // A report is a plan of its own progress.
    static <T> Plan<T> of(Plan<T> plan) {
        Object step = plan;
        if (step instanceof Plan.Report report) {
            return (Plan<T>) Plan.done(report.progress());
        }
        if (plan instanceof Plan.Then<?, T> then) {
            return then(then);
        }
        if (plan instanceof Plan.Fold<?, T> fold) {
            return fold(fold);
        }
        if (plan instanceof Plan.Recover<T> recover) {
            return new Plan.Recover<>(of(recover.body()), recover.handler().andThen(Quiet::of));
        }
        return plan;
    }

    private static <S, T> Plan<T> then(Plan.Then<S, T> then) {
        return of(then.first()).then(then.next().andThen(Quiet::of));
    }

    private static <P, T> Plan<T> fold(Plan.Fold<P, T> fold) {
        return Plan.fold(
                fold.parts().stream().map(Quiet::of).toList(),
                fold.start(),
                fold.step().andThen(Quiet::of));
    }
}
