package org.earshot.inference.posterior.importance;

import org.earshot.sampling.ArrayMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A weighted linear least-squares problem, taken in one observation at a time. */
final class NormalEquations {
    /** The lower triangle of a symmetric matrix. */
    private final double[][] products;

    private final double[] targets;

    NormalEquations(int unknowns) {
        products = new double[unknowns][unknowns];
        targets = new double[unknowns];
    }

    /** Asks that the unknowns, times these slopes, sum to a value. */
    void add(double[] slopes, double value, double weight) {
        for (int i = 0; i < slopes.length; i++) {
            ArrayMath.addScaled(products[i], slopes, weight * slopes[i], i + 1);
        }
        ArrayMath.addScaled(targets, slopes, weight * value, slopes.length);
    }

    /** Asks that one unknown have a value. */
    void addForOne(int unknown, double value, double weight) {
        products[unknown][unknown] += weight;
        targets[unknown] += weight * value;
    }

    /** With the diagonal raised by this share, which shortens the answer. All zeros if there is none. */
    double[] solve(double damping) {
        DMatrixRMaj matrix = new DMatrixRMaj(products);
        for (int i = 0; i < targets.length; i++) {
            matrix.set(i, i, products[i][i] * (1 + damping));
            for (int k = 0; k < i; k++) {
                matrix.set(k, i, products[i][k]);
            }
        }
        DMatrixRMaj answer = new DMatrixRMaj(targets.length, 1);
        return CommonOps_DDRM.solveSPD(matrix, new DMatrixRMaj(targets), answer)
                ? answer.data
                : new double[targets.length];
    }
}
