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
    /** Rivals are found by a scan of the whole grid, so several are taken from each. */
    private static final int RIVALS_PER_SCAN = 12;

    private static final int MOST_SCANS = 10;

    private final Perception perception;
    private final double[] perNoise;
    private final double[] costs;
    private final double[] squares;
    private final double[] leastSquaredLengths;
    private final double[] @Nullable [] solutions;
    private final float[] dots;

    /** Each cell's dot product with the cues that {@link #apart} measures from, and their squared length. */
    private final float[] originDots;

    private double originSquare;

    /** @param squares each cell's squared length in units of the noise */
    ShortestNoise(Perception perception, CueNoise noise, double[] costs, double[] squares) {
        this.perception = perception;
        this.costs = costs;
        this.squares = squares;
        perNoise = new double[perception.cues()];
        Arrays.setAll(perNoise, cue -> 1 / noise.of(cue));
        leastSquaredLengths = new double[costs.length];
        solutions = new double[costs.length][];
        dots = new float[costs.length];
        originDots = new float[costs.length];
        int cheapest = 0;
        for (int j = 0; j < costs.length; j++) {
            cheapest = costs[j] < costs[cheapest] ? j : cheapest;
        }
        bound(cues(cheapest), costs[cheapest]);
    }

    /** A lower bound on ‖μ‖² for each cell, which is exact once the cell is solved. It only ever rises. */
    double[] leastSquaredLengths() {
        return leastSquaredLengths;
    }

    double @Nullable [] solution(int cell) {
        return solutions[cell];
    }

    /** Solves for a cell, or stops early once μ is known to be longer than the square root of {@code limit}. */
    void solve(int cell, double limit) {
        double[] own = cues(cell);
        measureFrom(own);
        LeastNorm problem = new LeastNorm(own.length);
        Arrays.fill(dots, 0);
        for (int scan = 0; scan < MOST_SCANS && problem.squaredLength() <= limit; scan++) {
            if (scan > 0) {
                project(problem.solution(), dots);
            }
            int[] rivals = strongestRivals(cell);
            for (int rival : rivals) {
                double[] difference = cues(rival);
                for (int cue = 0; cue < own.length; cue++) {
                    difference[cue] = own[cue] - difference[cue];
                }
                problem.require(difference, costs[cell] - costs[rival]);
            }
            if (rivals.length == 0 || !problem.solve()) {
                break;
            }
        }
        solutions[cell] = problem.solution();
        double share = problem.multiplierSum();
        if (share > 0) {
            // The rivals, mixed by their multipliers, act as one that every other cell must beat too.
            double[] mixed = own.clone();
            Arrays.setAll(mixed, cue -> own[cue] - problem.solution()[cue] / share);
            bound(mixed, costs[cell] - problem.weightedBounds() / share);
        }
        leastSquaredLengths[cell] = Math.max(leastSquaredLengths[cell], problem.squaredLength());
    }

    /** The squared distance between two cells, in units of the noise. */
    double squaredDistance(int cell, int other) {
        double sum = 0;
        for (int cue = 0; cue < perNoise.length; cue++) {
            double step = (perception.columns[cue][cell] - perception.columns[cue][other]) * perNoise[cue];
            sum += step * step;
        }
        return sum;
    }

    /** The rivals that are furthest ahead under the noise in {@link #dots}, measured in the noise it takes to pass them. */
    private int[] strongestRivals(int cell) {
        int[] rivals = new int[RIVALS_PER_SCAN];
        double[] leads = new double[RIVALS_PER_SCAN];
        Arrays.fill(leads, 4 * LeastNorm.TOLERANCE * LeastNorm.TOLERANCE);
        int found = 0;
        double own = dots[cell] - costs[cell];
        for (int i = 0; i < costs.length; i++) {
            double lead = dots[i] - costs[i] - own;
            if (lead > 0 && lead * lead > leads[RIVALS_PER_SCAN - 1] * apart(i)) {
                double measured = lead * lead / apart(i);
                int place = Math.min(found++, RIVALS_PER_SCAN - 1);
                for (; place > 0 && leads[place - 1] < measured; place--) {
                    leads[place] = leads[place - 1];
                    rivals[place] = rivals[place - 1];
                }
                leads[place] = measured;
                rivals[place] = i;
            }
        }
        return Arrays.copyOf(rivals, Math.min(found, RIVALS_PER_SCAN));
    }

    /** Every cell must beat a rival with these cues and this cost. */
    private void bound(double[] rival, double cost) {
        measureFrom(rival);
        for (int j = 0; j < costs.length; j++) {
            double gap = costs[j] - cost;
            if (gap > 0 && gap * gap > leastSquaredLengths[j] * apart(j)) {
                leastSquaredLengths[j] = gap * gap / apart(j);
            }
        }
    }

    private void measureFrom(double[] origin) {
        project(origin, originDots);
        originSquare = LeastNorm.dot(origin, origin);
    }

    /** A cell's squared distance. The dot products are floats; the last term covers their rounding, so that it is never too small. */
    private double apart(int cell) {
        return Math.abs(squares[cell] + originSquare - 2.0 * originDots[cell]) + 1e-6 * (1 + originSquare);
    }

    private void project(double[] vector, float[] out) {
        float[] scaled = new float[vector.length];
        for (int cue = 0; cue < scaled.length; cue++) {
            scaled[cue] = (float) (vector[cue] * perNoise[cue]);
        }
        perception.dot(scaled, 0, out);
    }

    private double[] cues(int cell) {
        double[] cues = new double[perNoise.length];
        for (int cue = 0; cue < cues.length; cue++) {
            cues[cue] = perception.columns[cue][cell] * perNoise[cue];
        }
        return cues;
    }
}
