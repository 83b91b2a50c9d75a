package org.earshot.model.importance;

import java.util.Arrays;
import org.earshot.model.Perception;
import org.earshot.sampling.CueNoise;
import org.jspecify.annotations.Nullable;

/**
 * For one target, the shortest noise vector μ that makes a cell j the estimate: the least ‖μ‖ with μ·(sⱼ − sᵢ) ≥ costⱼ −
 * costᵢ for every rival i. The cell's probability falls roughly as exp(−‖μ‖²/2).
 *
 * <p>Each solution also raises a lower bound on that length for all other cells, so that few need solving.
 */
final class ShortestNoise {
    private static final int MOST_SCANS = 10;

    private final ScaledCells cells;
    private final double[] costs;
    private final Rivals rivals;
    private final ScaledCells.Distances apart;
    private final LengthBounds bounds;
    private final double[] @Nullable [] solutions;

    /** @param penalties minus the log of the prior */
    ShortestNoise(Perception perception, CueNoise noise, double[] penalties, Proposal target) {
        cells = new ScaledCells(perception, noise);
        double[] distances = target.distances(noise);
        costs = new double[distances.length];
        solutions = new double[costs.length][];
        int cheapest = setCosts(distances, penalties);
        apart = cells.new Distances();
        rivals = new Rivals(cells, apart, cells.scaled(target.placed()), distances, costs);
        bounds = new LengthBounds(cells, apart, costs, cheapest);
    }

    /** A cell's is exact once the cell is solved. */
    LengthBounds bounds() {
        return bounds;
    }

    double @Nullable [] solution(int cell) {
        return solutions[cell];
    }

    ScaledCells cells() {
        return cells;
    }

    /** Solves for a cell, or stops early once μ is known to be longer than the square root of {@code limit}. */
    void solve(int cell, double limit) {
        double[] own = cells.cues(cell);
        apart.measureFrom(own);
        LeastNorm problem = new LeastNorm(own.length);
        for (int scan = 0; scan < MOST_SCANS && problem.squaredLength() <= limit; scan++) {
            int[] ahead = rivals.strongest(cell, own, problem.solution());
            for (int rival : ahead) {
                problem.require(cells.difference(own, rival), costs[cell] - costs[rival]);
            }
            if (ahead.length == 0 || !problem.solve()) {
                break;
            }
        }
        solutions[cell] = problem.solution();
        double share = problem.multiplierSum();
        if (share > 0) {
            // The rivals, mixed by their multipliers, act as one that every other cell must beat too.
            double[] mixed = own.clone();
            Arrays.setAll(mixed, cue -> own[cue] - problem.solution()[cue] / share);
            bounds.addRival(mixed, costs[cell] - problem.weightedBounds() / share);
        }
        bounds.squaredLengths[cell] = Math.max(bounds.squaredLengths[cell], problem.squaredLength());
    }

    /** Answers the cheapest cell. */
    private int setCosts(double[] distances, double[] penalties) {
        int cheapest = 0;
        for (int j = 0; j < costs.length; j++) {
            costs[j] = distances[j] / 2 + penalties[j];
            cheapest = costs[j] < costs[cheapest] ? j : cheapest;
        }
        return cheapest;
    }
}
