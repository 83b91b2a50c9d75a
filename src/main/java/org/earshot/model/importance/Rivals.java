package org.earshot.model.importance;

import static org.earshot.sampling.Kernel.TILE;

import java.util.Arrays;
import org.earshot.sampling.RowDistances;

/**
 * Finds the cells that beat a given cell j under a noise vector μ. With t the target's cues, cell i leads by
 *
 * <pre>  μ·(sᵢ − sⱼ) − costᵢ + costⱼ</pre>
 *
 * At the distance d from t, μ·(sᵢ − t) is at most ‖μ‖d while the cost grows as d²/2, so only a run of near tiles is scanned.
 */
final class Rivals {
    /** A scan is long, so several are taken from each. */
    private static final int MOST = 12;

    /** In nats, and for each unit of ‖μ‖‖t‖: far more than rounding the dot products to floats can change a lead. */
    private static final double SLACK = 1;

    private static final double SLACK_PER_PRODUCT = 1e-4;

    private final ScaledCells cells;
    private final ScaledCells.Distances apart;
    private final double[] target;
    private final RowDistances fromTarget;
    private final double[] costs;
    private final double leastPenalty;
    private final float[] dots;
    private final int[] found = new int[MOST];
    private final double[] leads = new double[MOST];
    private int count;

    /**
     * @param apart measures from the cell that {@link #strongest} is asked about
     * @param distances each cell's squared distance from the target
     */
    Rivals(ScaledCells cells, ScaledCells.Distances apart, double[] target, double[] distances, double[] costs) {
        this.cells = cells;
        this.apart = apart;
        this.target = target;
        this.fromTarget = new RowDistances(distances);
        this.costs = costs;
        this.leastPenalty = leastPenalty(distances, costs);
        this.dots = new float[costs.length];
    }

    /** Those that are furthest ahead, measured in the noise that it takes to pass them. */
    int[] strongest(int cell, double[] cues, double[] noise) {
        double length = Math.sqrt(LeastNorm.dot(noise, noise));
        double slack = SLACK + SLACK_PER_PRODUCT * (1 + length) * Math.sqrt(LeastNorm.dot(target, target));
        double toBeat = LeastNorm.dot(noise, cues) - LeastNorm.dot(noise, target) - costs[cell] + leastPenalty - slack;
        double reach = length + Math.sqrt(Math.max(0, length * length - 2 * toBeat));
        int first = 0;
        while (first < cell / TILE && fromTarget.leastIn(first) > reach * reach) {
            first++;
        }
        int last = fromTarget.tiles() - 1;
        while (last > cell / TILE && fromTarget.leastIn(last) > reach * reach) {
            last--;
        }
        return strongestAmong(first * TILE, Math.min(costs.length, (last + 1) * TILE), cell, noise, length == 0);
    }

    private int[] strongestAmong(int from, int to, int cell, double[] noise, boolean silent) {
        if (silent) {
            Arrays.fill(dots, from, to, 0);
        } else {
            cells.project(noise, dots, from, to);
        }
        count = 0;
        Arrays.fill(leads, 4 * LeastNorm.TOLERANCE * LeastNorm.TOLERANCE);
        scan(from, to, dots[cell] - costs[cell], apart.covering(from, to));
        return Arrays.copyOf(found, Math.min(count, MOST));
    }

    private void scan(int from, int to, double own, double[] squaredDistances) {
        double weakest = leads[MOST - 1];
        for (int i = from; i < to; i++) {
            double lead = dots[i] - costs[i] - own;
            if (lead * Math.abs(lead) > weakest * squaredDistances[i]) {
                insert(i, lead * lead / squaredDistances[i]);
                weakest = leads[MOST - 1];
            }
        }
    }

    private void insert(int rival, double lead) {
        int place = Math.min(count++, MOST - 1);
        for (; place > 0 && leads[place - 1] < lead; place--) {
            leads[place] = leads[place - 1];
            found[place] = found[place - 1];
        }
        leads[place] = lead;
        found[place] = rival;
    }

    private static double leastPenalty(double[] distances, double[] costs) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < costs.length; j++) {
            double penalty = costs[j] - distances[j] / 2;
            least = penalty < least ? penalty : least;
        }
        return least;
    }
}
