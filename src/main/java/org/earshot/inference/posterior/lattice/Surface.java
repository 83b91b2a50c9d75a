package org.earshot.inference.posterior.lattice;

import java.util.ArrayList;
import java.util.List;

/**
 * A log-likelihood, known on a lattice and interpolated in between. Along each axis a gap is bridged by a parabola whose
 * curvature is the harmonic mean of the second differences around it (Amat et al., 2006). That is exact for a normal
 * likelihood however coarse the lattice, and unlike a spline it does not ring where a plateau meets a wall.
 *
 * @param values the last axis runs fastest
 */
public record Surface(List<LatticeAxis> axes, double[] values) {
    public Surface {
        if (axes.stream().mapToInt(LatticeAxis::size).reduce(1, Math::multiplyExact) != values.length) {
            throw new IllegalArgumentException("the values do not fill the lattice");
        }
    }

    /** The value at a place on each axis. A place beyond an end counts as that end. */
    public double at(double[] places) {
        return at(places, 0, 0);
    }

    private double at(double[] places, int axis, int before) {
        LatticeAxis latticeAxis = axes.get(axis);
        double index = index(latticeAxis, places[axis]);
        int start = start(latticeAxis, index);
        int at = before * latticeAxis.size() + start;
        if (axis == axes.size() - 1) {
            return between(values[at], values[at + 1], values[at + 2], values[at + 3], index - start);
        }
        return between(
                at(places, axis + 1, at),
                at(places, axis + 1, at + 1),
                at(places, axis + 1, at + 2),
                at(places, axis + 1, at + 3),
                index - start);
    }

    /** The same function on another lattice, but in no gap more than {@code mostRise} above the higher end. */
    Surface on(List<LatticeAxis> others, double mostRise) {
        Surface surface = this;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            surface = surface.along(axis, others.get(axis), mostRise);
        }
        return surface;
    }

    /** With only every other place of an axis of odd size. */
    public Surface halved(int axis) {
        return along(axis, axes.get(axis).withSize(axes.get(axis).size() / 2 + 1), 0);
    }

    private Surface along(int axis, LatticeAxis other, double mostRise) {
        LatticeAxis own = axes.get(axis);
        int inner = axes.stream().skip(axis + 1L).mapToInt(LatticeAxis::size).reduce(1, Math::multiplyExact);
        int outer = values.length / inner / own.size();
        double[] moved = new double[outer * other.size() * inner];
        for (int rung = 0; rung < other.size(); rung++) {
            double index = index(own, other.place(rung));
            int start = start(own, index);
            int gap = Math.min((int) index, own.size() - 2) - start;
            for (int block = 0; block < outer; block++) {
                int from = (block * own.size() + start) * inner;
                int to = (block * other.size() + rung) * inner;
                for (int i = from; i < from + inner; i++) {
                    double value = between(
                            values[i], values[i + inner], values[i + 2 * inner], values[i + 3 * inner], index - start);
                    double before = values[i + gap * inner];
                    double after = values[i + (gap + 1) * inner];
                    double ceiling = (before > after ? before : after) + mostRise;
                    moved[to++] = value > ceiling ? ceiling : value;
                }
            }
        }
        List<LatticeAxis> changed = new ArrayList<>(axes);
        changed.set(axis, other);
        return new Surface(changed, moved);
    }

    private static double index(LatticeAxis latticeAxis, double place) {
        return Math.max(0, Math.min(latticeAxis.size() - 1, (place - latticeAxis.first()) / latticeAxis.step()));
    }

    /** The first of the four places around an index. */
    private static int start(LatticeAxis latticeAxis, double index) {
        return Math.max(0, Math.min(latticeAxis.size() - LatticeAxis.FEWEST, (int) index - 1));
    }

    /** Interpolates values at 0, 1, 2 and 3. */
    private static double between(double a, double b, double c, double d, double x) {
        double left = a - 2 * b + c;
        double right = b - 2 * c + d;
        double halfCurvature = left * right > 0 ? left * right / (left + right) : 0;
        double from = x < 1 ? a : x < 2 ? b : c;
        double to = x < 1 ? b : x < 2 ? c : d;
        double share = x < 1 ? x : x < 2 ? x - 1 : x - 2;
        return from + share * (to - from + halfCurvature * (share - 1));
    }
}
