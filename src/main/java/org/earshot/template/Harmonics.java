package org.earshot.template;

import org.earshot.sphere.Directions;

/**
 * Orthonormal real spherical harmonics up to an order. Order n and degree m sit at index n² + n + m, so those of a
 * lower order are a prefix.
 */
final class Harmonics {
    /** Directions at a time, so that memory does not grow with their number. */
    static final int CHUNK = 512;

    private final int order;

    /** The factors of the normalised Legendre recurrence Pₙ = rise · z · Pₙ₋₁ − fall · Pₙ₋₂, by degree and order. */
    private final double[][] rise;

    private final double[][] fall;

    Harmonics(int order) {
        this.order = order;
        rise = new double[order + 1][order + 2];
        fall = new double[order + 1][order + 2];
        for (int m = 0; m <= order; m++) {
            for (int n = m + 1; n <= order + 1; n++) {
                rise[m][n] = Math.sqrt((4.0 * n * n - 1) / (n * n - m * m));
                fall[m][n] = n == m + 1 ? 0 : rise[m][n] / rise[m][n - 1];
            }
        }
    }

    static int count(int order) {
        return (order + 1) * (order + 1);
    }

    static int orderOf(int index) {
        return (int) Math.sqrt(index);
    }

    /** A row of harmonics for each direction in [first, end). */
    double[][] rows(Directions directions, int first, int end) {
        double[][] rows = new double[end - first][];
        for (int i = first; i < end; i++) {
            rows[i - first] =
                    at(directions.x()[i], directions.y()[i], directions.z()[i]);
        }
        return rows;
    }

    /** The upper triangle of YᵀY. */
    double[][] gram(Directions directions) {
        double[][] gram = new double[count(order)][count(order)];
        for (int first = 0; first < directions.size(); first += CHUNK) {
            Matrices.addGram(gram, rows(directions, first, Math.min(directions.size(), first + CHUNK)));
        }
        return gram;
    }

    /** The powers of x + iy carry both the azimuth and the cosine of the elevation, so the poles need no care. */
    private double[] at(double x, double y, double z) {
        double[] row = new double[count(order)];
        double real = 1;
        double imaginary = 0;
        double sectoral = Math.sqrt(1 / (4 * Math.PI));
        for (int m = 0; m <= order; m++) {
            double previous = 0;
            double legendre = m == 0 ? sectoral : Math.sqrt(2) * sectoral;
            for (int n = m; n <= order; n++) {
                row[n * n + n - m] = legendre * imaginary;
                row[n * n + n + m] = legendre * real;
                double next = rise[m][n + 1] * z * legendre - fall[m][n + 1] * previous;
                previous = legendre;
                legendre = next;
            }
            double turned = real * x - imaginary * y;
            imaginary = real * y + imaginary * x;
            real = turned;
            sectoral *= Math.sqrt((2.0 * m + 3) / (2 * m + 2));
        }
        return row;
    }
}
