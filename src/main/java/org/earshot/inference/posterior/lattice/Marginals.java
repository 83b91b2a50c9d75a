package org.earshot.inference.posterior.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;

/**
 * A posterior, integrated by the midpoint rule over bins that are much finer than its lattice. The bins cover only the
 * part of the lattice that holds its mass.
 */
public final class Marginals {
    /** The mass that may lie beyond the bins on each side: 4.3 standard deviations of a normal. */
    private static final double TAIL = 1e-5;

    /** Bins per axis, by the number of axes. */
    private static final int[] BINS = {256, 128, 56, 30};

    /** The height of a normal density at 2.1 standard deviations. */
    public static final double AT_END = 0.1;

    private static final int MOST_ZOOMS = 6;
    private static final double NEGLIGIBLE = -30;

    /** The middles of the bins. */
    private final List<LatticeAxis> bins;

    private final Surface likelihood;
    private final List<ParameterPrior> priors;
    private final double[] masses;
    private final double[][] marginals;
    private final double logEvidence;

    private final double trust;

    private Marginals(Surface likelihood, List<ParameterPrior> priors, List<LatticeAxis> bins, double trust) {
        this.likelihood = likelihood;
        this.trust = trust;
        this.bins = bins;
        this.priors = priors;
        masses = likelihood.on(bins, trust).values();
        double logFactor = 0;
        for (int axis = 0; axis < bins.size(); axis++) {
            addPrior(axis);
            logFactor += FastMath.log(bins.get(axis).step() / priors.get(axis).mass());
        }
        logEvidence = logFactor + normalise(masses);
        marginals = IntStream.range(0, bins.size()).mapToObj(this::marginal).toArray(double[][]::new);
    }

    /** @param priors one for each axis; each allows the whole of its axis */
    public static Marginals of(Surface likelihood, List<ParameterPrior> priors) {
        return of(likelihood, priors, BINS[priors.size() - 1]);
    }

    /** With this many bins on each axis. */
    public static Marginals of(Surface likelihood, List<ParameterPrior> priors, int count) {
        return of(likelihood, priors, count, Double.POSITIVE_INFINITY);
    }

    /**
     * Believes no interpolated value that is more than {@code trust} above both its neighbours. Where points straddle a thin
     * ridge, interpolation makes up spikes far above it, which would hide the rest of the ridge.
     */
    public static Marginals cautious(Surface likelihood, List<ParameterPrior> priors, double trust) {
        return of(likelihood, priors, BINS[priors.size() - 1], trust);
    }

    private static Marginals of(Surface likelihood, List<ParameterPrior> priors, int count, double trust) {
        Marginals found = new Marginals(
                likelihood,
                priors,
                likelihood.axes().stream()
                        .map(axis -> middles(axis.first(), axis.last(), count))
                        .toList(),
                trust);
        for (int zoom = 0; zoom < MOST_ZOOMS; zoom++) {
            Marginals wide = found;
            List<LatticeAxis> closer =
                    IntStream.range(0, priors.size()).mapToObj(wide::closerBins).toList();
            if (IntStream.range(0, priors.size())
                    .allMatch(
                            i -> closer.get(i).width() > 0.6 * wide.bins.get(i).width())) {
                break;
            }
            found = new Marginals(likelihood, priors, closer, trust);
        }
        return found;
    }

    /** A slightly different likelihood on the same bins, so that the two differ by nothing else. */
    public Marginals with(Surface other) {
        return new Marginals(other, priors, bins, trust);
    }

    /** The log of the likelihood averaged over the priors. */
    public double logEvidence() {
        return logEvidence;
    }

    /** How far unchecked interpolation would rise above the best point, beyond what is trusted. */
    public double overshoot() {
        return highest(likelihood.on(bins, Double.POSITIVE_INFINITY).values()) - highest(likelihood.values()) - trust;
    }

    public double logLikelihood(double[] places) {
        return likelihood.at(places);
    }

    /** The place on an axis below which this share of the posterior lies. */
    public double quantile(int axis, double share) {
        double[] marginal = marginals[axis];
        double left = share;
        int bin = 0;
        while (bin < marginal.length - 1 && left > marginal[bin]) {
            left -= marginal[bin++];
        }
        return bins.get(axis).place(bin - 0.5 + (left < marginal[bin] ? left / marginal[bin] : 1));
    }

    /** The marginal density at a place, as a share of its highest. */
    public double height(int axis, double place) {
        LatticeAxis latticeAxis = bins.get(axis);
        double index = (place - latticeAxis.first()) / latticeAxis.step();
        if (index < -1 || index > latticeAxis.size()) {
            return 0;
        }
        int bin = (int) Math.max(0, Math.min(latticeAxis.size() - 1, Math.round(index)));
        return marginals[axis][bin] / Arrays.stream(marginals[axis]).max().orElseThrow();
    }

    /** Whether the posterior runs into this end of its prior, so that the prior and not the data ends its interval. */
    public boolean runsInto(int axis, double end) {
        return height(axis, end) > AT_END;
    }

    /** Independent draws of the places, by axis and then by draw. */
    public double[][] draw(int count, UniformRandomProvider random) {
        double[] cumulative = masses.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        double[][] draws = new double[bins.size()][count];
        for (int draw = 0; draw < count; draw++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
            int index = found < 0 ? -found - 1 : found;
            for (int axis = bins.size() - 1; axis >= 0; axis--) {
                LatticeAxis latticeAxis = bins.get(axis);
                draws[axis][draw] = latticeAxis.place(index % latticeAxis.size() + random.nextDouble() - 0.5);
                index /= latticeAxis.size();
            }
        }
        return draws;
    }

    private LatticeAxis closerBins(int axis) {
        LatticeAxis own = bins.get(axis);
        return middles(
                Math.max(own.place(-0.5), quantile(axis, TAIL) - own.step()),
                Math.min(own.place(own.size() - 0.5), quantile(axis, 1 - TAIL) + own.step()),
                own.size());
    }

    private static LatticeAxis middles(double from, double to, int count) {
        double half = (to - from) / count / 2;
        return new LatticeAxis(from + half, to - half, count);
    }

    private void addPrior(int axis) {
        LatticeAxis latticeAxis = bins.get(axis);
        double[] shapes = new double[latticeAxis.size()];
        Arrays.setAll(shapes, bin -> priors.get(axis).logShape(latticeAxis.place(bin)));
        int run = run(axis);
        for (int i = 0; i < masses.length; ) {
            for (double shape : shapes) {
                for (int end = i + run; i < end; i++) {
                    masses[i] += shape;
                }
            }
        }
    }

    private double[] marginal(int axis) {
        double[] marginal = new double[bins.get(axis).size()];
        int run = run(axis);
        for (int i = 0; i < masses.length; ) {
            for (int bin = 0; bin < marginal.length; bin++) {
                for (int end = i + run; i < end; i++) {
                    marginal[bin] += masses[i];
                }
            }
        }
        return marginal;
    }

    /** How many masses in a row share a bin of this axis. */
    private int run(int axis) {
        return bins.stream().skip(axis + 1L).mapToInt(LatticeAxis::size).reduce(1, Math::multiplyExact);
    }

    private static double highest(double[] values) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            highest = value > highest ? value : highest;
        }
        return highest;
    }

    /** Turns logs into shares of their sum, and returns the log of that sum. */
    private static double normalise(double[] logs) {
        double highest = highest(logs);
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logs[i] - highest > NEGLIGIBLE ? FastMath.exp(logs[i] - highest) : 0;
            sum += logs[i];
        }
        for (int i = 0; i < logs.length; i++) {
            logs[i] /= sum;
        }
        return highest + FastMath.log(sum);
    }
}
