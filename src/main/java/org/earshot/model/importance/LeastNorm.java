package org.earshot.model.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.sampling.ArrayMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The shortest vector x with a·x ≥ b for each of a growing list of constraints. The dual is a non-negative least squares
 * problem, solved by the active-set method of Lawson and Hanson (1974).
 */
final class LeastNorm {
    /** How far outside a constraint x may lie. */
    static final double TOLERANCE = 0.02;

    /** Softens the constraints, so that contradicting ones give a very long x rather than none. */
    private static final double RIDGE = 1e-4;

    private static final int MOST_ACTIVE = 48;

    /** Scaled so that a has length 1. */
    private static final class Constraint {
        final double[] normal;
        final double bound;
        final double length;
        double multiplier;
        /** Its slot in {@link #products} while it is active, else −1. */
        int slot = -1;

        Constraint(double[] a, double b) {
            length = Math.max(Math.sqrt(dot(a, a)), 1e-9);
            bound = b / length;
            normal = a;
            for (int i = 0; i < a.length; i++) {
                normal[i] /= length;
            }
        }
    }

    private final List<Constraint> waiting = new ArrayList<>();
    private final List<Constraint> active = new ArrayList<>();
    /** Dot products of the normals that have been active: each with those before it. */
    private final List<double[]> products = new ArrayList<>();

    private final double[] solution;

    LeastNorm(int dimensions) {
        solution = new double[dimensions];
    }

    /** Adds a constraint, and takes over the array. */
    void require(double[] a, double b) {
        waiting.add(new Constraint(a, b));
    }

    /** Meets the constraints added since the last call, with the active ones; returns whether x moved. */
    boolean solve() {
        boolean moved = false;
        while (active.size() < MOST_ACTIVE) {
            Constraint worst = null;
            double shortfall = TOLERANCE;
            for (Constraint constraint : waiting) {
                double missing = constraint.bound - dot(constraint.normal, solution);
                if (missing > shortfall) {
                    shortfall = missing;
                    worst = constraint;
                }
            }
            if (worst == null) {
                break;
            }
            waiting.remove(worst);
            activate(worst);
            moved = true;
        }
        waiting.clear();
        return moved;
    }

    double[] solution() {
        return solution;
    }

    double squaredLength() {
        return dot(solution, solution);
    }

    /** The sum of the multipliers λ for which x = Σ λ·a, with a as it was given. */
    double multiplierSum() {
        double sum = 0;
        for (Constraint constraint : active) {
            sum += constraint.multiplier / constraint.length;
        }
        return sum;
    }

    /** Σ λ·b. */
    double weightedBounds() {
        double sum = 0;
        for (Constraint constraint : active) {
            sum += constraint.multiplier * constraint.bound;
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    private void activate(Constraint added) {
        added.slot = products.size();
        active.add(added);
        double[] row = new double[added.slot + 1];
        for (Constraint other : active) {
            row[other.slot] = dot(added.normal, other.normal);
        }
        row[added.slot] += RIDGE;
        products.add(row);
        boolean dropped = true;
        while (dropped && !active.isEmpty()) {
            dropped = stepTowards(equalityMultipliers());
        }
        Arrays.fill(solution, 0);
        for (Constraint constraint : active) {
            ArrayMath.addScaled(solution, constraint.normal, constraint.multiplier, solution.length);
        }
    }

    /** The multipliers that meet all active constraints exactly; some may be negative. */
    private double[] equalityMultipliers() {
        int n = active.size();
        DMatrixRMaj gram = new DMatrixRMaj(n, n);
        double[] multipliers = new double[n];
        for (int i = 0; i < n; i++) {
            multipliers[i] = active.get(i).bound;
            double[] row = products.get(active.get(i).slot);
            for (int k = 0; k <= i; k++) {
                gram.unsafe_set(i, k, row[active.get(k).slot]);
                gram.unsafe_set(k, i, row[active.get(k).slot]);
            }
        }
        new CholeskyDecompositionInner_DDRM(true).decompose(gram);
        TriangularSolver_DDRM.solveL(gram.data, multipliers, n);
        TriangularSolver_DDRM.solveTranL(gram.data, multipliers, n);
        return multipliers;
    }

    /** Moves the multipliers as far as they stay positive, and returns whether that dropped a constraint. */
    private boolean stepTowards(double[] wanted) {
        double step = 1;
        int blocking = -1;
        for (int i = 0; i < wanted.length; i++) {
            double now = active.get(i).multiplier;
            if (wanted[i] < 0 && now / (now - wanted[i]) < step) {
                step = now / (now - wanted[i]);
                blocking = i;
            }
        }
        for (int i = 0; i < wanted.length; i++) {
            active.get(i).multiplier += step * (wanted[i] - active.get(i).multiplier);
        }
        if (blocking >= 0) {
            active.remove(blocking);
        }
        return blocking >= 0;
    }
}
