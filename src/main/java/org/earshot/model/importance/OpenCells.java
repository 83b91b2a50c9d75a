package org.earshot.model.importance;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The cells that may yet explain one response, with an upper bound on the merit of each: ln f − ‖μ‖²/2. */
final class OpenCells {
    private final LengthBounds bounds;
    private final double[] fits;
    private final double[] squaredLengths;
    private final int[] open;
    private int count;

    OpenCells(IntToDoubleFunction fit, LengthBounds bounds) {
        this.bounds = bounds;
        squaredLengths = bounds.squaredLengths;
        count = squaredLengths.length;
        fits = new double[count];
        open = new int[count];
        for (int j = 0; j < count; j++) {
            fits[j] = fit.applyAsDouble(j);
            open[j] = j;
        }
    }

    double merit(int cell) {
        return fits[cell] - squaredLengths[cell] / 2;
    }

    /** Closes the cells with too little merit or too long a μ, and answers the best of the rest, or −1. */
    int best(double leastMerit, double longestSquared) {
        int best;
        do {
            best = bestSoFar(leastMerit, longestSquared);
        } while (best >= 0 && bounds.include(best));
        return best;
    }

    private int bestSoFar(double leastMerit, double longestSquared) {
        int best = -1;
        double most = leastMerit;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int j = open[i];
            double merit = merit(j);
            if (merit > leastMerit && squaredLengths[j] < longestSquared) {
                open[kept++] = j;
                if (merit > most) {
                    most = merit;
                    best = j;
                }
            }
        }
        count = kept;
        return best;
    }

    void close(IntPredicate closed) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!closed.test(open[i])) {
                open[kept++] = open[i];
            }
        }
        count = kept;
    }
}
