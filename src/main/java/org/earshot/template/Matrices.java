package org.earshot.template;

import java.util.Arrays;

/**
 * The few dense operations of a harmonic fit. EJML's are built on dot products, which the JIT may not reorder and so
 * cannot vectorise; these add multiples of whole rows, which it vectorises without changing a digit.
 */
final class Matrices {
    /** As many rows as stay in the processor's cache while they are used again and again. */
    private static final int BLOCK = 32;

    private Matrices() {}

    /** Adds Σₖ weights[k] · rows[k], for k in [first, end), to the entries of {@code sum} from {@code from} on. */
    static void addRows(double[] sum, int from, double[] weights, double[][] rows, int first, int end) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            addFour(sum, from, weights, rows, k);
        }
        for (; k < end; k++) {
            addOne(sum, from, weights[k], rows[k]);
        }
    }

    /** Adds leftᵀ · right to {@code sum}. */
    static void addTransposedProduct(double[][] sum, double[][] left, double[][] right) {
        addProduct(sum, left, right, false);
    }

    /** Adds rowsᵀ · rows to the upper triangle of {@code sum}. */
    static void addGram(double[][] sum, double[][] rows) {
        addProduct(sum, rows, rows, true);
    }

    static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            setColumn(transposed, i, matrix[i]);
        }
        return transposed;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /**
     * Solves A · X = B by Cholesky's method, for a positive definite A of which the upper triangle is given. A becomes
     * its factor, and B becomes X.
     */
    static void solve(double[][] a, double[][] b) {
        int size = a.length;
        double[] weights = new double[size];
        for (int j = 0; j < size; j++) {
            negateColumn(a, j, weights);
            addRows(a[j], j, weights, a, 0, j);
            addRows(b[j], 0, weights, b, 0, j);
            double inverse = 1 / Math.sqrt(a[j][j]);
            scale(a[j], inverse);
            scale(b[j], inverse);
        }
        for (int j = size - 1; j >= 0; j--) {
            scale(b[j], -1);
            addRows(b[j], 0, a[j], b, j + 1, size);
            scale(b[j], -1 / a[j][j]);
        }
    }

    static void scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    static void addOne(double[] sum, int from, double weight, double[] row) {
        for (int i = from; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    private static void addProduct(double[][] sum, double[][] left, double[][] right, boolean upperOnly) {
        for (int first = 0; first < left.length; first += BLOCK) {
            int end = Math.min(left.length, first + BLOCK);
            double[][] weights = transpose(Arrays.copyOfRange(left, first, end));
            double[][] rows = Arrays.copyOfRange(right, first, end);
            for (int i = 0; i < sum.length; i++) {
                addRows(sum[i], upperOnly ? i : 0, weights[i], rows, 0, rows.length);
            }
        }
    }

    private static void addFour(double[] sum, int from, double[] weights, double[][] rows, int k) {
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double w2 = weights[k + 2];
        double w3 = weights[k + 3];
        double[] r0 = rows[k];
        double[] r1 = rows[k + 1];
        double[] r2 = rows[k + 2];
        double[] r3 = rows[k + 3];
        for (int i = from; i < sum.length; i++) {
            sum[i] += (w0 * r0[i] + w1 * r1[i]) + (w2 * r2[i] + w3 * r3[i]);
        }
    }

    private static void negateColumn(double[][] matrix, int column, double[] into) {
        for (int k = 0; k < column; k++) {
            into[k] = -matrix[k][column];
        }
    }

    private static void setColumn(double[][] matrix, int column, double[] values) {
        for (int i = 0; i < values.length; i++) {
            matrix[i][column] = values[i];
        }
    }
}
