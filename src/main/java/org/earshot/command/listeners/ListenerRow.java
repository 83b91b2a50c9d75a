package org.earshot.command.listeners;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.template.Interpolation;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/** What became of one listener under one interpolation: a result, or why there is none. */
public record ListenerRow<R>(
        Listener listener,
        Interpolation interpolation,
        @Nullable R result,
        @Nullable Failure failure) {
    /** What tells a row from the participant's others. */
    public static String variant(Listener listener, Interpolation interpolation) {
        return variant(listener, interpolation.word());
    }

    /** The same for a model of any name. */
    public static String variant(Listener listener, String model) {
        List<String> parts = new ArrayList<>(listener.group());
        parts.add(model);
        return String.join(", ", parts);
    }

    /**
     * Does the work of every row. One that fails leaves the others alone, unless all fail on the one HRTF that the user
     * named, which is bad input.
     */
    public static <R> Plan<List<ListenerRow<R>>> all(
            Arguments arguments,
            Listeners listeners,
            List<Interpolation> interpolations,
            BiFunction<Listener, Interpolation, Plan<R>> work) {
        List<Plan<ListenerRow<R>>> rows = new ArrayList<>();
        for (Listener listener : listeners.all()) {
            for (Interpolation interpolation : interpolations) {
                rows.add(Plan.done(listener)
                        .then(unused -> work.apply(listener, interpolation))
                        .map(result -> new ListenerRow<R>(listener, interpolation, result, null))
                        .recover(failure -> new ListenerRow<R>(listener, interpolation, null, failure)));
            }
        }
        List<FileArgument> named = arguments.files(Listeners.HRTF);
        return Plan.all(rows).then(done -> {
            boolean badFile = named.size() == 1
                    && !named.get(0).searched()
                    && done.stream().allMatch(row -> row.blames(named.get(0).name()));
            return badFile ? Plan.fail(Objects.requireNonNull(done.get(0).failure)) : Plan.done(done);
        });
    }

    /** Why each row without a result has none. */
    public static <R> List<String> failures(List<ListenerRow<R>> rows) {
        return messages(rows, row -> row.failure == null ? List.of() : List.of(row.failure.message()));
    }

    public static <R> List<String> warnings(List<ListenerRow<R>> rows, Function<R, List<String>> warnings) {
        return messages(rows, row -> row.result == null ? List.of() : warnings.apply(row.result));
    }

    public String variant() {
        return variant(listener, interpolation);
    }

    /** A cell of the result; empty without one. */
    public double number(ToDoubleFunction<R> cell) {
        return result == null ? Double.NaN : cell.applyAsDouble(result);
    }

    /** The column {@code status}, where a row with a result is "ok" if it converged. */
    public String status(Predicate<R> converged) {
        if (result != null) {
            return converged.test(result) ? "ok" : "unconverged";
        }
        return Objects.requireNonNull(failure).kind() == Failure.Kind.CANCELLED ? "cancelled" : "failed";
    }

    /** The column {@code warnings}, which also holds the reason for a failure. */
    public String notes(Function<R, List<String>> warnings) {
        return result != null
                ? String.join(" | ", warnings.apply(result))
                : Objects.requireNonNull(failure).message();
    }

    public String hrtfName() {
        return listener.hrtf() == null ? "" : listener.hrtf().name();
    }

    private boolean blames(String file) {
        return failure != null
                && failure.kind() == Failure.Kind.INPUT
                && failure.message().startsWith(file + ": ");
    }

    /** Each message once per listener, with the interpolations that it concerns unless it concerns all. */
    private static <R> List<String> messages(List<ListenerRow<R>> rows, Function<ListenerRow<R>, List<String>> of) {
        long interpolations =
                rows.stream().map(ListenerRow::interpolation).distinct().count();
        Map<List<String>, List<String>> concerned = new LinkedHashMap<>();
        for (ListenerRow<R> row : rows) {
            for (String message : of.apply(row)) {
                concerned
                        .computeIfAbsent(List.of(row.listener.label(), message), key -> new ArrayList<>())
                        .add(row.interpolation.word());
            }
        }
        List<String> lines = new ArrayList<>();
        concerned.forEach((key, words) -> lines.add(key.get(0)
                + (words.size() < interpolations ? " [" + String.join(", ", words) + "]" : "") + ": " + key.get(1)));
        return lines;
    }
}
