package org.earshot.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.earshot.sphere.Directions;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/** How well a set of directions determines the harmonics of an order: the condition number of YᵀY + D. */
final class Conditioning {
    static final double STABLE = 12.25;

    private static final int FIRST_TRY = 6;
    private static final int STEPS_PER_CHECK = 10;
    private static final double SETTLED = 1e-8;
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
            if (of(gram, tried, Penalty.STANDARD) > STABLE) {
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
            return of(symmetric(harmonics.gram(directions)), order, penalty);
        }
        double[][] rows = harmonics.rows(directions, 0, directions.size());
        double[][] columns = Matrices.transpose(rows);
        return lanczos(
                columns.length,
                penalty,
                vector -> combine(combine(vector, columns, rows.length), rows, columns.length));
    }

    private static int bisect(double[][] gram, int knownStable, int knownUnstable) {
        int stable = knownStable;
        int unstable = knownUnstable;
        while (unstable - stable > 1) {
            int middle = (stable + unstable) / 2;
            if (of(gram, middle, Penalty.STANDARD) > STABLE) {
                unstable = middle;
            } else {
                stable = middle;
            }
        }
        return stable;
    }

    private static double of(double[][] gram, int order, Penalty penalty) {
        return lanczos(Harmonics.count(order), penalty, vector -> combine(vector, gram, vector.length));
    }

    /** Lanczos's method finds the two extreme eigenvalues in far fewer steps than a full decomposition takes. */
    private static double lanczos(int size, Penalty penalty, UnaryOperator<double[]> timesGram) {
        double[] diagonal = new double[size];
        double[] beside = new double[size];
        List<double[]> basis = new ArrayList<>();
        Random random = new Random(1);
        double[] next = new double[size];
        Arrays.setAll(next, i -> random.nextDouble() - 0.5);
        double length = Math.sqrt(Matrices.dot(next, next));
        double condition = 0;
        for (int step = 1; ; step++) {
            double[] vector = next;
            Matrices.scale(vector, 1 / length);
            basis.add(vector);
            next = timesGram.apply(vector);
            for (int i = 0; i < size; i++) {
                next[i] += penalty.at(Harmonics.orderOf(i)) * vector[i];
            }
            diagonal[step - 1] = Matrices.dot(next, vector);
            orthogonalise(next, basis);
            length = Math.sqrt(Matrices.dot(next, next));
            beside[step - 1] = length;
            boolean exhausted = step == size || length <= EXHAUSTED * diagonal[0];
            if (exhausted || step % STEPS_PER_CHECK == 0) {
                double previous = condition;
                condition = ofTridiagonal(diagonal, beside, step);
                if (exhausted || previous >= condition * (1 - SETTLED)) {
                    return condition;
                }
            }
        }
    }

    /** Twice, since one pass leaves the rounding errors of what it cancelled. */
    private static void orthogonalise(double[] vector, List<double[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = basis.size() - 1; i >= 0; i--) {
                Matrices.addOne(vector, 0, -Matrices.dot(vector, basis.get(i)), basis.get(i));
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
