package org.earshot.statistics;

/**
 * The result of a statistical test. What cannot be worked out is NaN, and the note says why.
 *
 * @param count the listeners that it rests on
 * @param p two-sided
 */
public record Significance(int count, double statistic, double p, String note) {
    static Significance of(int count, double statistic, double p) {
        return new Significance(count, statistic, Math.min(1, p), "");
    }

    static Significance tooFew(String test, int count, int needed, double statistic) {
        return new Significance(
                count,
                statistic,
                Double.NaN,
                "too few listeners for " + test + " (" + count + "; it needs " + needed + ")");
    }

    static Significance undefined(int count, String why) {
        return new Significance(count, Double.NaN, Double.NaN, why);
    }
}
