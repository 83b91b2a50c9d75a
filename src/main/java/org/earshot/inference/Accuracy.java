package org.earshot.inference;

import org.earshot.inference.search.SampleBudget;

/**
 * How well a likelihood is estimated: by importance sampling to a precision, or by a fixed number of plain samples.
 *
 * @param precision the standard error of the nll at which importance sampling stops
 * @param samples its budget; or, if {@code plain}, the exact number for the reported nll
 * @param searchSamples if {@code plain}, the number that a search shares between its points
 */
public record Accuracy(boolean plain, double precision, int samples, int searchSamples) {
    public static final int DEFAULT_BUDGET = 1 << 20;
    public static final Accuracy DEFAULT = converged(0.5, DEFAULT_BUDGET);

    private static final int MOST_IN_A_SEARCH = 16_384;

    public static Accuracy converged(double precision, int budget) {
        return new Accuracy(false, precision, budget, 0);
    }

    /** The estimator of Barumerli et al. (2026), who search with 200 samples and report with 500. */
    public static Accuracy plain(int searchSamples, int samples) {
        return new Accuracy(true, 0, samples, searchSamples);
    }

    /** The samples for each point in a round of a search. Only the last rounds follow the precision. */
    int samples(SampleBudget budget) {
        if (plain) {
            return budget == SampleBudget.FINE ? searchSamples : Math.min(searchSamples, budget.samples());
        }
        if (budget != SampleBudget.FINE) {
            return Math.min(budget.samples(), samples);
        }
        double finer = DEFAULT.precision / precision;
        double wanted =
                Math.max(SampleBudget.CLOSE.samples(), Math.min(MOST_IN_A_SEARCH, budget.samples() * finer * finer));
        return (int) Math.min(wanted, samples);
    }
}
