package org.earshot.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A computation written as steps: it names tasks or child algorithms, and is given their results in its own order,
 * whatever order they finish in. A plan does nothing by itself; an {@link Execution} walks it, once. The functions in a
 * plan run on a fitter's thread, so they are quick and leave heavy arithmetic to tasks.
 */
public sealed interface Plan<T> {
    record Done<T>(T value) implements Plan<T> {}

    record Failed<T>(Failure failure) implements Plan<T> {}

    record Run<T>(Task<T> task) implements Plan<T> {}

    record Child<T>(Algorithm<T> algorithm) implements Plan<T> {}

    record Report(PlanProgress progress) implements Plan<PlanProgress> {
        @Override
        public Plan<PlanProgress> withoutProgress() {
            return done(progress);
        }
    }

    record Then<S, T>(Plan<S> first, Function<S, Plan<T>> next) implements Plan<T> {
        @Override
        public Plan<T> withoutProgress() {
            return first.withoutProgress().then(next.andThen(Plan::withoutProgress));
        }
    }

    record Recover<T>(Plan<T> body, Function<Failure, Plan<T>> handler) implements Plan<T> {
        @Override
        public Plan<T> withoutProgress() {
            return new Recover<>(body.withoutProgress(), handler.andThen(Plan::withoutProgress));
        }
    }

    record Fold<P, T>(List<Plan<P>> parts, Supplier<T> start, BiFunction<T, P, Plan<T>> step) implements Plan<T> {
        @Override
        public Plan<T> withoutProgress() {
            return fold(parts.stream().map(Plan::withoutProgress).toList(), start, step.andThen(Plan::withoutProgress));
        }
    }

    static <T> Plan<T> done(T value) {
        return new Done<>(value);
    }

    static <T> Plan<T> fail(Failure failure) {
        return new Failed<>(failure);
    }

    /** Has a worker run the task. */
    static <T> Plan<T> run(Task<T> task) {
        return new Run<>(task);
    }

    /** Has a fitter of its own run the algorithm, unless its result is already known. */
    static <T> Plan<T> child(Algorithm<T> algorithm) {
        return new Child<>(algorithm);
    }

    static Plan<PlanProgress> report(PlanProgress progress) {
        return new Report(progress);
    }

    /**
     * Starts all parts at once, and steps through their results in list order as they become available. It fails with
     * the first part, in list order, that fails.
     */
    static <P, T> Plan<T> fold(List<Plan<P>> parts, Supplier<T> start, BiFunction<T, P, Plan<T>> step) {
        return new Fold<>(List.copyOf(parts), start, step);
    }

    /** All parts at once, with their results in list order. */
    static <P> Plan<List<P>> all(List<Plan<P>> parts) {
        return Plan.<P, List<P>>fold(parts, ArrayList::new, (results, result) -> {
                    results.add(result);
                    return done(results);
                })
                .map(Collections::unmodifiableList);
    }

    /** A part for each item, all at once, with their results in list order. */
    static <I, P> Plan<List<P>> each(List<I> items, Function<I, Plan<P>> part) {
        return all(items.stream().map(item -> done(item).then(part)).toList());
    }

    default <U> Plan<U> then(Function<T, Plan<U>> next) {
        return new Then<>(this, next);
    }

    default <U> Plan<U> map(Function<T, U> change) {
        return then(value -> done(change.apply(value)));
    }

    /** Reports progress once this plan has its result. */
    default Plan<T> reporting(Function<T, PlanProgress> progress) {
        return then(value -> report(progress.apply(value)).map(unused -> value));
    }

    /** The same without its reports, for a small part of a study, where they would pass for the study's own. */
    default Plan<T> withoutProgress() {
        return this;
    }

    /** Turns a failure, of a task, a child or a function in this plan, into a result. */
    default Plan<T> recover(Function<Failure, T> handler) {
        return new Recover<>(this, failure -> done(handler.apply(failure)));
    }
}
