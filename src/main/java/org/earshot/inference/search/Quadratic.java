package org.earshot.inference.search;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A quadratic through a function's values on a stencil, by least squares. Coordinates are in steps from its centre. */
final class Quadratic {
    private static final int SWEEPS = 200;

    private final int dimensions;
    /** The constant, the linear terms, then the products xᵢ·xₖ for k ≤ i. */
    private final double[] coefficients;

    /** @param values one for each point of {@link #stencil}, and any number after them */
    Quadratic(int dimensions, double[] values) {
        this.dimensions = dimensions;
        List<double[]> stencil = stencil(dimensions);
        DMatrixRMaj design = new DMatrixRMaj(stencil.stream().map(this::terms).toArray(double[][]::new));
        DMatrixRMaj solution = new DMatrixRMaj(design.numCols, 1);
        CommonOps_DDRM.solve(design, new DMatrixRMaj(stencil.size(), 1, true, values), solution);
        coefficients = solution.data;
    }

    /** The centre, a step each way along each axis, and the four diagonal steps in each plane. */
    static List<double[]> stencil(int dimensions) {
        List<double[]> points = new ArrayList<>();
        points.add(new double[dimensions]);
        for (int i = 0; i < dimensions; i++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] along = new double[dimensions];
                along[i] = sign;
                points.add(along);
                for (int k = 0; k < 2 * i; k++) {
                    double[] diagonal = along.clone();
                    diagonal[k / 2] = k % 2 == 0 ? -1 : 1;
                    points.add(diagonal);
                }
            }
        }
        return points;
    }

    double at(double[] x) {
        double[] terms = terms(x);
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }

    /** How far it curves up over one step along an axis. */
    double rise(int axis) {
        return coefficients[1 + dimensions + axis * (axis + 1) / 2 + axis];
    }

    /** A lowest point within a box, by descent along one axis at a time, which copes with saddles and ridges. */
    double[] lowest(double[] start, double[] lower, double[] upper) {
        double[] x = start.clone();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < dimensions; i++) {
                x[i] = lower[i];
                double atLower = at(x);
                x[i] = upper[i];
                double atUpper = at(x);
                if (rise(i) > 0) {
                    double slope = (atUpper - atLower) / (upper[i] - lower[i]);
                    double vertex = (lower[i] + upper[i]) / 2 - slope / (2 * rise(i));
                    x[i] = Math.max(lower[i], Math.min(upper[i], vertex));
                } else {
                    x[i] = atLower < atUpper ? lower[i] : upper[i];
                }
            }
        }
        return x;
    }

    private double[] terms(double[] x) {
        double[] terms = new double[1 + dimensions + dimensions * (dimensions + 1) / 2];
        terms[0] = 1;
        int next = 1 + dimensions;
        for (int i = 0; i < dimensions; i++) {
            terms[1 + i] = x[i];
            for (int k = 0; k <= i; k++) {
                terms[next++] = x[i] * x[k];
            }
        }
        return terms;
    }
}
