package org.earshot.inference.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.sampling.ArrayMath;
import org.earshot.work.RightOfWay;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a smooth nll within the bounds, by BFGS steps with Powell's damping. A parameter that presses against a bound
 * is held there for the step. What it has learned of the curvature can be handed on to a search of a similar function,
 * which then takes only a few steps.
 */
public final class QuasiNewton {
    /** It stops when a step promises less than this, in nats. */
    private static final double SETTLED = 0.005;
    /** No step goes further along a scale, since a quadratic says little about a fourfold change. */
    private static final double LONGEST_STEP = 1.4;
    /** A step must deliver this share of the fall that the slope promises. */
    private static final double ENOUGH = 1e-4;

    private static final int MOST_HALVINGS = 10;
    /** An update keeps at least this share of the curvature along its step, and so keeps it positive. */
    private static final double DAMPING = 0.2;
    /** The step over which the first curvatures are measured. */
    private static final double PROBE = 0.05;

    /** A function and its derivatives. */
    @FunctionalInterface
    public interface Smooth {
        /** Returns the value, and sets the derivative by each searched parameter. */
        double at(Parameters point, double[] slopes);
    }

    /**
     * @param curvature second derivatives on the scales, row by row; empty before anything is known of them
     * @param settled false if it was still going down when its steps ran out
     */
    public record Optimum(Parameters point, double nll, double[] curvature, boolean settled) {}

    /** A point with its places, and the slopes along the scales. */
    private record Visited(Parameters point, double[] places, double nll, double[] slopes) {}

    private final Smooth function;
    private final List<SearchScale> scales;
    private final int size;

    public QuasiNewton(Smooth function, List<SearchScale> scales) {
        this.function = function;
        this.scales = scales;
        this.size = scales.size();
    }

    /** @param known the curvature of an earlier {@link Optimum}, or empty */
    public Optimum from(Parameters start, double[] known, int mostSteps) {
        Visited here = visit(start, each(i -> scales.get(i).place(start)));
        if (size == 0 || mostSteps == 0) {
            return new Optimum(here.point, here.nll, known, size == 0);
        }
        double[] curvature = known.length == 0 ? probe(here) : known.clone();
        for (int step = 0; step < mostSteps; step++) {
            double[] direction = direction(here, curvature);
            Visited next = -dot(here.slopes, direction) / 2 < SETTLED ? null : descend(here, direction);
            if (next == null) {
                return new Optimum(here.point, here.nll, curvature, true);
            }
            learn(curvature, here, next);
            here = next;
            RightOfWay.giveWay();
        }
        return new Optimum(here.point, here.nll, curvature, false);
    }

    /** The curvature along each scale alone. */
    private double[] probe(Visited here) {
        double[] curvature = new double[size * size];
        for (int i = 0; i < size; i++) {
            double[] places = here.places.clone();
            places[i] += places[i] + PROBE < scales.get(i).upper() ? PROBE : -PROBE;
            curvature[i * size + i] =
                    Math.max(1, Math.abs(visit(here.point, places).slopes[i] - here.slopes[i]) / PROBE);
        }
        return curvature;
    }

    /** Newton's step among the parameters that it does not push out of bounds. */
    private double[] direction(Visited here, double[] curvature) {
        boolean[] held = new boolean[size];
        hold(here, each(i -> -here.slopes[i]), held);
        while (true) {
            DMatrixRMaj matrix = new DMatrixRMaj(size, size);
            for (int i = 0; i < size * size; i++) {
                matrix.data[i] = held[i / size] || held[i % size] ? (i / size == i % size ? 1 : 0) : curvature[i];
            }
            DMatrixRMaj step = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(matrix, new DMatrixRMaj(each(i -> held[i] ? 0 : -here.slopes[i])), step);
            if (!hold(here, step.data, held)) {
                return step.data;
            }
        }
    }

    /** Marks the parameters that this direction would take over the bound that they are on, and says if any is new. */
    private boolean hold(Visited here, double[] direction, boolean[] held) {
        boolean more = false;
        for (int i = 0; i < size; i++) {
            boolean pressing = direction[i] < 0
                    ? here.places[i] <= scales.get(i).lower()
                    : direction[i] > 0 && here.places[i] >= scales.get(i).upper();
            more |= pressing && !held[i];
            held[i] |= pressing;
        }
        return more;
    }

    /** Null if no step along the direction goes down. */
    private @Nullable Visited descend(Visited here, double[] direction) {
        double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        for (int halvings = 0; halvings < MOST_HALVINGS && Double.isFinite(longest); halvings++) {
            double length = Math.scalb(Math.min(1, LONGEST_STEP / longest), -halvings);
            Visited next = visit(here.point, each(i -> here.places[i] + length * direction[i]));
            if (next.nll
                    < here.nll + ENOUGH * Math.min(0, dot(here.slopes, each(i -> next.places[i] - here.places[i])))) {
                return next;
            }
        }
        return null;
    }

    private void learn(double[] curvature, Visited before, Visited after) {
        double[] step = each(i -> after.places[i] - before.places[i]);
        double[] change = each(i -> after.slopes[i] - before.slopes[i]);
        double[] expected = each(i -> dot(Arrays.copyOfRange(curvature, i * size, (i + 1) * size), step));
        double believed = dot(step, expected);
        double found = dot(step, change);
        double trust = found >= DAMPING * believed ? 1 : (1 - DAMPING) * believed / (believed - found);
        double[] damped = each(i -> trust * change[i] + (1 - trust) * expected[i]);
        double along = dot(step, damped);
        for (int i = 0; i < size * size; i++) {
            curvature[i] +=
                    damped[i / size] * damped[i % size] / along - expected[i / size] * expected[i % size] / believed;
        }
    }

    private Visited visit(Parameters base, double[] wanted) {
        double[] places = each(i -> scales.get(i).clamp(wanted[i]));
        Parameters point = base;
        for (int i = 0; i < size; i++) {
            point = scales.get(i).set(point, places[i]);
        }
        double[] slopes = new double[size];
        double nll = function.at(point, slopes);
        for (int i = 0; i < size; i++) {
            Parameter parameter = scales.get(i).parameter();
            slopes[i] *= parameter.bounds().slope(point.get(parameter));
        }
        return new Visited(point, places, nll, slopes);
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    private static double dot(double[] a, double[] b) {
        return ArrayMath.dot(a, b, a.length);
    }
}
