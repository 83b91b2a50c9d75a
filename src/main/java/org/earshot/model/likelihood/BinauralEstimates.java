package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.cues.CueSet;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.template.Template;

/**
 * Where the estimate falls when it uses ITD and ILD alone, with no prior. The noise then has two dimensions, so it is
 * integrated rather than sampled: over a lattice of ITDs, and exactly along each of its rows, where every grid point wins
 * on one interval of ILDs. Rows do not depend on the target, so targets share them.
 */
public final class BinauralEstimates {
    /** Noise is followed out to this many standard deviations. */
    private static final double REACH = 8;

    private static final double ITD_STEP = 0.05;
    private static final int TAIL_STEPS_PER_SIGMA = 400;
    private static final double[] TAIL = upperTail();

    /** The grid points that win along a row, in order, and the ILD from which each does. */
    private record Row(int[] points, double[] starts) {}

    private final double sigmaItd;
    private final double sigmaIld;
    /** Grid points in order of ILD, and their cues in units of the noise. */
    private final int[] order;

    private final double[] itds;
    private final double[] ilds;
    private final Map<Long, Row> rows = new HashMap<>();

    // Working memory for one row.
    private final int[] stack;
    private final double[] starts;
    private final double[] costs;

    public BinauralEstimates(Template template, Parameters parameters) {
        double[][] values = template.values();
        sigmaItd = parameters.get(Parameter.SIGMA_ITD);
        sigmaIld = parameters.get(Parameter.SIGMA_ILD);
        order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> values[j][CueSet.ILD]))
                .mapToInt(Integer::intValue)
                .toArray();
        stack = new int[order.length];
        starts = new double[order.length];
        costs = new double[order.length];
        itds = Arrays.stream(order)
                .mapToDouble(j -> values[j][CueSet.ITD] / sigmaItd)
                .toArray();
        ilds = Arrays.stream(order)
                .mapToDouble(j -> values[j][CueSet.ILD] / sigmaIld)
                .toArray();
    }

    /** The probability that each of the template's grid points is the estimate for a target with these cues. */
    public double[] probabilities(double[] cues) {
        double itd = cues[CueSet.ITD] / sigmaItd;
        double ild = cues[CueSet.ILD] / sigmaIld;
        double[] probabilities = new double[order.length];
        for (long step = (long) Math.ceil((itd - REACH) / ITD_STEP); step * ITD_STEP <= itd + REACH; step++) {
            Row row = rows.computeIfAbsent(step, this::row);
            double weight = ITD_STEP * density(step * ITD_STEP - itd);
            int found = Arrays.binarySearch(row.starts, ild - REACH);
            for (int i = found < 0 ? -found - 2 : found; i < row.points.length && row.starts[i] < ild + REACH; i++) {
                double end = i + 1 < row.points.length ? row.starts[i + 1] : Double.POSITIVE_INFINITY;
                probabilities[row.points[i]] += weight * between(row.starts[i] - ild, end - ild);
            }
        }
        return probabilities;
    }

    /** Along a row each point's score is a line in the ILD, so the winners are the upper envelope of those lines. */
    private Row row(long step) {
        double itd = step * ITD_STEP;
        int size = 0;
        for (int j = 0; j < order.length; j++) {
            costs[j] = ((itds[j] - itd) * (itds[j] - itd) + ilds[j] * ilds[j]) / 2;
            double start = Double.NEGATIVE_INFINITY;
            for (; size > 0; size--) {
                int last = stack[size - 1];
                start = (costs[j] - costs[last]) / (ilds[j] - ilds[last]);
                if (!(start <= starts[size - 1])) {
                    break;
                }
            }
            // NaN or +∞: the last point has the same ILD and is at least as good.
            if (start < Double.POSITIVE_INFINITY) {
                stack[size] = j;
                starts[size] = size == 0 ? Double.NEGATIVE_INFINITY : start;
                size++;
            }
        }
        int[] points = new int[size];
        Arrays.setAll(points, i -> order[stack[i]]);
        return new Row(points, Arrays.copyOf(starts, size));
    }

    /** The normal probability of an interval, from the nearer tail, so that far ones keep their digits. */
    private static double between(double from, double to) {
        if (from >= 0) {
            return tail(from) - tail(to);
        }
        return to <= 0 ? tail(-to) - tail(-from) : 2 * TAIL[0] - tail(-from) - tail(to);
    }

    private static double tail(double sigmas) {
        if (sigmas >= REACH) {
            return 0;
        }
        double place = sigmas * TAIL_STEPS_PER_SIGMA;
        int below = Math.min((int) place, TAIL.length - 2);
        return TAIL[below] + (place - below) * (TAIL[below + 1] - TAIL[below]);
    }

    private static double[] upperTail() {
        double[] tail = new double[(int) (REACH * TAIL_STEPS_PER_SIGMA) + 1];
        for (int i = tail.length - 2; i >= 0; i--) {
            tail[i] = tail[i + 1] + density((i + 0.5) / TAIL_STEPS_PER_SIGMA) / TAIL_STEPS_PER_SIGMA;
        }
        return tail;
    }

    private static double density(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
