package org.earshot.statistics;

import java.util.List;

/** A figure on which lower is better, such as a BIC, with its Monte Carlo standard error. */
public record Score(double value, double error) {
    public static final Score MISSING = new Score(Double.NaN, Double.NaN);
    public static final Score ZERO = new Score(0, 0);

    /** Errors are taken as independent. Fits that share a seed err alike, so a difference is if anything surer. */
    public Score minus(Score other) {
        return plus(new Score(-other.value, other.error));
    }

    public Score plus(Score other) {
        return new Score(value + other.value, Math.sqrt(error * error + other.error * other.error));
    }

    /** Whether this difference is further from 0 than its Monte Carlo error. */
    public boolean isDecided() {
        return Math.abs(value) > error;
    }

    public static Score sum(List<Score> scores) {
        return scores.stream().reduce(ZERO, Score::plus);
    }
}
