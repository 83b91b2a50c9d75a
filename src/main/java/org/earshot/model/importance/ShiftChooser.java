package org.earshot.model.importance;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.RightOfWay;

/**
 * Chooses the proposal for one target's responses. A cell explains a response with a merit of ln f − ‖μ‖²/2, where f
 * is the density of pointing there from the cell, and μ is the shortest noise that makes it the estimate. The best cell and its distinct runners-up each get a shift
 * to their μ, unless an earlier shift is near enough.
 */
final class ShiftChooser {
    /** Merit ignores how wide a cell's region is, so runners-up this many nats behind may still matter. */
    private static final double MARGIN = 4;

    /** A shift is worth its row if it cuts the log of some trial's variance by about this much. */
    private static final double WORTHWHILE = 1.3;

    /** Cells this near a chosen one, in angle and in units of the noise, explain a response in the same way. */
    private static final double SAME_AIM = StrictMath.cos(Math.toRadians(15));

    private static final double SAME_CUES = 3;

    /** Weights stay within the range of a double up to this length of shift. */
    private static final double LONGEST = 25;

    private static final int MOST_STEPS = 40;
    private static final int MOST_SHIFTS = 40;

    /** A noise vector, and how far its merit is behind the best for its response. */
    private record Explanation(double[] noise, double behind) {}

    private final PointingFromGrid pointing;
    private final Directions aims;
    private final ShortestNoise shortest;
    private final double lapseMerit;

    ShiftChooser(Perception perception, Parameters point, PointingFromGrid pointing, double[] cues) {
        this.pointing = pointing;
        aims = pointing.aims();
        lapseMerit =
                StrictMath.log(pointing.law().lapse().floor()) - pointing.law().logScale();
        shortest = new ShortestNoise(
                perception,
                point.cueNoise(),
                perception.prior().penalties(point),
                new Proposal(perception, Target.of(cues)));
    }

    float[][] shifts(Directions responses) {
        List<Explanation> explanations = new ArrayList<>();
        for (int trial = 0; trial < responses.size(); trial++) {
            explain(responses.get(trial), explanations);
            RightOfWay.giveWay();
        }
        // The squared distance of each explanation from the nearest shift so far, of which 0 is the first.
        double[] uncovered = explanations.stream()
                .mapToDouble(e -> LeastNorm.dot(e.noise, e.noise))
                .toArray();
        List<float[]> shifts = new ArrayList<>();
        while (shifts.size() < MOST_SHIFTS) {
            int worst = -1;
            double harm = WORTHWHILE;
            for (int i = 0; i < uncovered.length; i++) {
                double own = uncovered[i] / 2 - explanations.get(i).behind;
                if (own > harm) {
                    harm = own;
                    worst = i;
                }
            }
            if (worst < 0) {
                break;
            }
            double[] chosen = explanations.get(worst).noise;
            shifts.add(toFloats(chosen));
            for (int i = 0; i < uncovered.length; i++) {
                uncovered[i] = Math.min(uncovered[i], squaredDistance(chosen, explanations.get(i).noise));
            }
        }
        return shifts.toArray(float[][]::new);
    }

    /** Takes cells best first by an upper bound on their merit, which solving makes exact. */
    private void explain(Direction response, List<Explanation> explanations) {
        OpenCells open = new OpenCells(pointing.logKernel(response), shortest.bounds());
        double best = lapseMerit;
        for (int step = 0; step < MOST_STEPS; step++) {
            int cell = open.best(best - MARGIN, LONGEST * LONGEST);
            if (cell < 0) {
                return;
            }
            double[] noise = shortest.solution(cell);
            if (noise == null) {
                shortest.solve(cell, LONGEST * LONGEST);
            } else {
                best = Math.max(best, open.merit(cell));
                explanations.add(new Explanation(noise, best - open.merit(cell)));
                Direction aim = aims.get(cell);
                open.close(other -> aims.dot(other, aim) > SAME_AIM
                        && shortest.cells().areWithin(cell, other, SAME_CUES * SAME_CUES));
            }
        }
    }

    private static double squaredDistance(double[] a, double[] b) {
        return LeastNorm.dot(a, a) - 2 * LeastNorm.dot(a, b) + LeastNorm.dot(b, b);
    }

    private static float[] toFloats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
