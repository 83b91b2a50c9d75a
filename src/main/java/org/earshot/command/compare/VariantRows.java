package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.Variant;
import org.earshot.option.Arguments;
import org.earshot.work.Plan;

/**
 * What became of every listener under every variant.
 *
 * @param rows by variant, then by listener
 */
record VariantRows<R>(List<Variant> variants, List<List<ListenerRow<R>>> rows) {
    static <R> Plan<VariantRows<R>> of(
            Arguments arguments,
            Listeners listeners,
            List<Variant> variants,
            BiFunction<Listener, Variant, Plan<R>> work) {
        return Plan.each(
                        variants,
                        variant -> ListenerRow.all(
                                arguments,
                                listeners,
                                List.of(variant.interpolation()),
                                (listener, unused) -> work.apply(listener, variant)))
                .map(rows -> new VariantRows<>(variants, rows));
    }

    <S> VariantRows<S> map(Function<R, S> change) {
        return new VariantRows<>(
                variants,
                rows.stream()
                        .map(own -> own.stream()
                                .map(row -> new ListenerRow<S>(
                                        row.listener(),
                                        row.interpolation(),
                                        row.result() == null ? null : change.apply(row.result()),
                                        row.failure()))
                                .toList())
                        .toList());
    }

    /** The places of the listeners who have a result under every variant. */
    List<Integer> complete() {
        return IntStream.range(0, rows.get(0).size())
                .filter(listener ->
                        rows.stream().allMatch(variant -> variant.get(listener).result() != null))
                .boxed()
                .toList();
    }

    Listener listener(int place) {
        return rows.get(0).get(place).listener();
    }

    boolean hasBothModels() {
        return variants.stream().map(Variant::isMixture).distinct().count() > 1;
    }

    /** For a listener who has one. */
    R result(int listener, int variant) {
        return Objects.requireNonNull(rows.get(variant).get(listener).result());
    }

    List<String> warnings(Function<R, List<String>> warnings) {
        return messages(some -> ListenerRow.warnings(some, warnings));
    }

    List<String> failures() {
        return messages(ListenerRow::failures);
    }

    /** With the model, where there are two. */
    private String twist(Variant variant) {
        return (hasBothModels() ? variant.options().model().kind().word() : "") + variant.twist();
    }

    /** Each message once, with the twists that it concerns unless it concerns all. */
    private List<String> messages(Function<List<ListenerRow<R>>, List<String>> of) {
        List<String> twists = variants.stream().map(this::twist).distinct().toList();
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        for (String twist : twists) {
            List<ListenerRow<R>> alike = IntStream.range(0, rows.get(0).size())
                    .boxed()
                    .flatMap(listener -> IntStream.range(0, variants.size())
                            .filter(variant -> twist(variants.get(variant)).equals(twist))
                            .mapToObj(variant -> rows.get(variant).get(listener)))
                    .toList();
            of.apply(alike)
                    .forEach(message -> concerned
                            .computeIfAbsent(message, key -> new ArrayList<>())
                            .add(twist.isEmpty() ? "plain" : twist));
        }
        return concerned.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().size() < twists.size()
                                ? " [" + String.join(", ", entry.getValue()) + "]"
                                : ""))
                .toList();
    }
}
