package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Draws that stand for a posterior, in whole batches of {@link AdaptiveImportance#BATCH}. Batches are independent of each
 * other in their places and their sampling noise, so their scatter measures the error of both.
 *
 * @param places by draw, then by axis
 * @param weights they sum to 1
 */
public record WeightedDraws(List<double[]> places, double[] weights) {

    static WeightedDraws of(List<ImportanceRound> rounds) {
        double[] weights = rounds.stream()
                .flatMapToDouble(round -> Arrays.stream(round.weights()))
                .toArray();
        return new WeightedDraws(
                rounds.stream().flatMap(round -> round.draws().stream()).toList(),
                MathArrays.normalizeArray(weights, 1));
    }

    /** How many draws of equal weight would be as good. */
    public double effective() {
        return 1 / StatUtils.sumSq(weights);
    }

    /**
     * Draws of equal weight, evenly spaced along the running sum of the weights. Copies stay side by side, where a tool
     * that measures autocorrelation sees them.
     *
     * @param start a uniform random number
     */
    List<double[]> resample(int count, double start) {
        List<double[]> chosen = new ArrayList<>();
        double below = 0;
        for (int draw = 0; draw < weights.length; draw++) {
            below += weights[draw];
            while (chosen.size() < count && (chosen.size() + start < below * count || draw == weights.length - 1)) {
                chosen.add(places.get(draw));
            }
        }
        return chosen;
    }
}
