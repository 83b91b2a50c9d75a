package org.earshot.model.estimates;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.sampling.Noise;

/** Grid points with the same cues and the same prior tie, as on a ring that is finer than the HRTF. */
final class Ties {
    /** Priors that differ by less than this, in nats, differ by rounding. */
    private static final double SAME_PRIOR = 1e-9;

    private Ties() {}

    /** Replaces each winner by any one of the points that it ties with, since a race always picks the same. */
    static void share(Perception perception, Parameters point, Noise noise, int[][] winners) {
        int[][] twins = perception.twins();
        if (twins.length == 0 || perception.sampledDecision()) {
            return;
        }
        double[] penalties = perception.prior().penalties(point);
        Map<Integer, int[]> tied = new HashMap<>();
        UniformRandomProvider random = noise.and("ties").generator();
        for (int[] row : winners) {
            for (int s = 0; s < row.length; s++) {
                int[] cells = tied.computeIfAbsent(
                        row[s],
                        winner -> Arrays.stream(twins[winner])
                                .filter(twin -> Math.abs(penalties[twin] - penalties[winner]) < SAME_PRIOR)
                                .toArray());
                row[s] = cells[(int) (random.nextDouble() * cells.length)];
            }
        }
    }
}
