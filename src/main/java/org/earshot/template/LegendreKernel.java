package org.earshot.template;

import java.util.Arrays;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/**
 * The entries of Y D⁻¹ Yᵀ without Y. By the addition theorem each is Σₙ (2n+1) / (4π·d(n)) · Pₙ(cos γ), for the angle γ
 * between two directions; Clenshaw's recurrence sums that for a whole row at once.
 */
final class LegendreKernel {
    private final Directions centres;
    private final double[] weights;

    LegendreKernel(Directions centres, int order, Penalty penalty) {
        this.centres = centres;
        weights = new double[order + 1];
        Arrays.setAll(weights, n -> (2 * n + 1) / (4 * Math.PI * penalty.at(n)));
    }

    /** The kernel between the centres themselves. */
    double[][] upperTriangle() {
        int size = centres.size();
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(row(centres.get(i), centres, i, size), 0, rows[i], i, size - i);
        }
        return rows;
    }

    /** A row for each centre, over the points in [first, end). */
    double[][] at(Directions points, int first, int end) {
        double[][] rows = new double[centres.size()][];
        Arrays.setAll(rows, i -> row(centres.get(i), points, first, end));
        return rows;
    }

    private double[] row(Direction centre, Directions points, int first, int end) {
        double[] cosines = new double[end - first];
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = points.dot(first + i, centre);
        }
        double[] newer = new double[cosines.length];
        double[] older = new double[cosines.length];
        for (int n = weights.length - 1; n >= 0; n--) {
            step(older, newer, cosines, weights[n], (2.0 * n + 1) / (n + 1), (n + 1.0) / (n + 2));
            double[] newest = older;
            older = newer;
            newer = newest;
        }
        return newer;
    }

    private static void step(
            double[] older, double[] newer, double[] cosines, double weight, double rise, double fall) {
        for (int i = 0; i < older.length; i++) {
            older[i] = weight + rise * cosines[i] * newer[i] - fall * older[i];
        }
    }
}
