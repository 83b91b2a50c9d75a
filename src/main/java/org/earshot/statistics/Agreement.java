package org.earshot.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How well estimates follow the true or observed values, over the listeners who have both.
 *
 * @param error the estimate minus the truth
 */
public record Agreement(
        Mean truth, Mean estimate, Mean error, double rmse, Significance pearson, Significance wilcoxon) {
    public static <T> Agreement of(List<T> listeners, ToDoubleFunction<T> truth, ToDoubleFunction<T> estimate) {
        ToDoubleFunction<T> error = one -> estimate.applyAsDouble(one) - truth.applyAsDouble(one);
        List<T> both = listeners.stream()
                .filter(one -> !Double.isNaN(error.applyAsDouble(one)))
                .toList();
        double[] truths = both.stream().mapToDouble(truth).toArray();
        double[] estimates = both.stream().mapToDouble(estimate).toArray();
        double[] errors = both.stream().mapToDouble(error).toArray();
        return new Agreement(
                Mean.of(truths),
                Mean.of(estimates),
                Mean.of(errors),
                Math.sqrt(Mean.of(both, one -> error.applyAsDouble(one) * error.applyAsDouble(one))
                        .value()),
                Correlation.pearson(truths, estimates),
                RankTests.wilcoxon(errors));
    }

    /** Why a test has no p-value; empty if both have one. */
    public String notes() {
        return String.join(
                "; ",
                Stream.of(pearson.note(), wilcoxon.note())
                        .filter(note -> !note.isEmpty())
                        .toList());
    }
}
