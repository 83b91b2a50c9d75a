package org.earshot.inference.posterior.lattice;

import java.util.stream.IntStream;

/** Evenly spaced places along one axis of a lattice, from the first to the last. */
public record LatticeAxis(double first, double last, int size) {
    /** What interpolation needs. */
    static final int FEWEST = 4;

    public LatticeAxis {
        if (size < FEWEST || !(first < last)) {
            throw new IllegalArgumentException("an axis rises, over at least " + FEWEST + " places");
        }
    }

    /** Where only the ends matter. */
    public static LatticeAxis between(double first, double last) {
        return new LatticeAxis(first, last, FEWEST);
    }

    /** Over the whole of a prior, with places at most {@code step} apart. */
    public static LatticeAxis over(ParameterPrior prior, double step) {
        int gaps = (int) Math.ceil((prior.highest() - prior.lowest()) / step);
        return new LatticeAxis(prior.lowest(), prior.highest(), Math.max(FEWEST, gaps + 1));
    }

    public double width() {
        return last - first;
    }

    public double step() {
        return width() / (size - 1);
    }

    public double place(double index) {
        return first + index * step();
    }

    /** The parameter's value at each place. */
    public double[] values() {
        return IntStream.range(0, size)
                .mapToDouble(i -> StrictMath.exp(place(i)))
                .toArray();
    }

    public LatticeAxis withSize(int other) {
        return new LatticeAxis(first, last, other);
    }
}
