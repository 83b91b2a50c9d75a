package org.earshot.work;

import java.util.List;
import java.util.Map;

/**
 * Where an algorithm stands. It never reaches a result, so a later one may replace it unseen.
 *
 * @param stage a few words for the user
 * @param fraction a rough share of the algorithm's work that is done, from 0 to 1
 * @param values running figures by column name: the best parameters, {@code nll}, {@code nll_se}, {@code samples}
 * @param points every point that a search has evaluated so far, each by column name
 */
public record PlanProgress(
        String stage, double fraction, Map<String, Double> values, List<Map<String, Double>> points) {
    public static PlanProgress of(String stage, double fraction) {
        return new PlanProgress(stage, fraction, Map.of(), List.of());
    }

    public PlanProgress with(List<Map<String, Double>> otherPoints) {
        return new PlanProgress(stage, fraction, values, otherPoints);
    }
}
