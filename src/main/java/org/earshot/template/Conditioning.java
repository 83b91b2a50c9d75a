package org.earshot.template;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.earshot.sphere.Directions;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/** How well a set of directions determines the harmonics of an order: the condition number of YᵀY + D. */
final class Conditioning {
    static final double STABLE = 12.25;

    private static final int FIRST_TRY = 6;
    private static final int STEPS_PER_CHECK = 20;
    private static final double SETTLED = 1e-6;
    private static final int MOST_STEPS = 2000;
    private static final double EXHAUSTED = 1e-11;

    private Conditioning() {}

    /**
     * The highest order, up to the cap, that is stable under the standard penalty. A lower order's matrix is a leading
     * block of a higher one's, so the condition number never falls with the order, and bisection is enough.
     */
    static int stableOrder(Directions directions, int cap) {
        int stable = 0;
        while (stable < cap) {
            int tried = Math.min(cap, Math.max(FIRST_TRY, 2 * stable));
            double[][] gram = symmetric(new Harmonics(tried).gram(directions));
            if (isUnstable(gram, tried)) {
                return bisect(gram, stable, tried);
            }
            stable = tried;
        }
        return stable;
    }

    /** Infinite where the matrix is singular. */
    static double of(Directions directions, int order, Penalty penalty) {
        Harmonics harmonics = new Harmonics(order);
        if (directions.size() >= Harmonics.count(order)) {
            return of(symmetric(harmonics.gram(directions)), order, penalty, Double.MAX_VALUE);
        }
        double[][] rows = harmonics.rows(directions, 0, directions.size());
        double[][] columns = Matrices.transpose(rows);
        return lanczos(
                columns.length,
                penalty,
                Double.MAX_VALUE,
                vector -> combine(combine(vector, columns, rows.length), rows, columns.length));
    }

    private static int bisect(double[][] gram, int knownStable, int knownUnstable) {
        int stable = knownStable;
        int unstable = knownUnstable;
        while (unstable - stable > 1) {
            int middle = (stable + unstable) / 2;
            if (isUnstable(gram, middle)) {
                unstable = middle;
            } else {
                stable = middle;
            }
        }
        return stable;
    }

    private static boolean isUnstable(double[][] gram, int order) {
        return of(gram, order, Penalty.STANDARD, STABLE) > STABLE;
    }

    private static double of(double[][] gram, int order, Penalty penalty, double enough) {
        return lanczos(Harmonics.count(order), penalty, enough, vector -> combine(vector, gram, vector.length));
    }

    /**
     * Lanczos's method finds the two extreme eigenvalues in far fewer steps than a full decomposition takes. Its
     * estimate only grows, so it stops once that is more than the caller cares to know.
     */
    private static double lanczos(int size, Penalty penalty, double enough, UnaryOperator<double[]> timesGram) {
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        Random random = new Random(1);
        double[] next = new double[size];
        Arrays.setAll(next, i -> random.nextDouble() - 0.5);
        double[] vector = new double[size];
        double length = Math.sqrt(Matrices.dot(next, next));
        double condition = 0;
        for (int step = 1; ; step++) {
            double[] before = vector;
            vector = next;
            Matrices.scale(vector, 1 / length);
            next = timesGram.apply(vector);
            for (int i = 0; i < size; i++) {
                next[i] += penalty.at(Harmonics.orderOf(i)) * vector[i] - length * before[i];
            }
            diagonal[step - 1] = Matrices.dot(next, vector);
            Matrices.addOne(next, 0, -diagonal[step - 1], vector);
            length = Math.sqrt(Matrices.dot(next, next));
            beside[step - 1] = length;
            boolean last = step == MOST_STEPS || length <= EXHAUSTED * diagonal[0];
            if (last || step % STEPS_PER_CHECK == 0) {
                double previous = condition;
                condition = ofTridiagonal(diagonal, beside, step);
                if (last || condition > enough || previous >= condition * (1 - SETTLED)) {
                    return condition;
                }
            }
        }
    }

    private static double ofTridiagonal(double[] diagonal, double[] beside, int size) {
        SymmetricQrAlgorithm_DDRM solver = new SymmetricQrAlgorithm_DDRM();
        solver.setFastEigenvalues(true);
        if (!solver.process(size, Arrays.copyOf(diagonal, size), Arrays.copyOf(beside, size))) {
            throw new IllegalStateException("the eigenvalues of a tridiagonal matrix did not converge");
        }
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, solver.getEigenvalue(i));
            greatest = Math.max(greatest, solver.getEigenvalue(i));
        }
        return least > 0 ? greatest / least : Double.POSITIVE_INFINITY;
    }

    private static double[] combine(double[] weights, double[][] rows, int length) {
        double[] sum = new double[length];
        Matrices.addRows(sum, 0, weights, rows, 0, weights.length);
        return sum;
    }

    private static double[][] symmetric(double[][] upper) {
        for (int i = 0; i < upper.length; i++) {
            for (int j = 0; j < i; j++) {
                upper[i][j] = upper[j][i];
            }
        }
        return upper;
    }
}
