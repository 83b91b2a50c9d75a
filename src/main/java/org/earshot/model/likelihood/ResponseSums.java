package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.pointing.Lapse;
import org.earshot.model.pointing.Pointing;
import org.earshot.model.pointing.Scatter;
import org.earshot.sampling.ArrayMath;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;

/**
 * The inner loops of a {@link SmoothLikelihood}. With Pⱼ a target's shares, aⱼ the aims, and the {@link Pointing.Term}s m
 * of a response, its attentive density is Σₘ Σⱼ Pⱼ Eₘⱼ, where
 *
 * <pre>  Eₘⱼ = wₘ · exp(κ(uₘ·aⱼ − 1)) / Z(aⱼ)</pre>
 *
 * Every derivative of the log-likelihood follows from two sums for each cell, over all responses and terms: that of its
 * part in explaining them, (1 − lapse) Pⱼ Eₘⱼ / p, and that of the same times uₘ. It is working memory for one thread.
 */
final class ResponseSums {
    /** A density below this may rest on exponents that were cut off, and is summed again on a larger scale. */
    private static final double FAINT = 1e-100;
    /** The scatter, three planes and an end. */
    private static final int MOST_TERMS = 5;

    private static final int AXES = 3;

    private Pointing law = Pointing.of(Parameters.DEFAULT, null);
    private Directions aims = Directions.of(List.of());
    private boolean sloped;

    /** By cell: ln Z, or NaN until it is needed, and its slopes. */
    private final double[] logTotals;

    private final double[][] totalSlopes;
    /** By cell: the two sums. */
    private final double[] parts;

    private final double[][] moments;
    /** The slopes that come from the terms' weights. */
    private final double[] weightSlopes = new double[Pointing.SLOPES];

    private double lapseSlope;

    // By place in the shares of the target at hand, where the sums are still without their factor Pⱼ.
    private final double[][] ownAims;
    private final double[] ownLogTotals;
    private final double[][] kernels;
    private final double[] ownParts;
    private final double[][] ownMoments;

    ResponseSums(int cells) {
        logTotals = new double[cells];
        totalSlopes = new double[cells][Pointing.SLOPES];
        parts = new double[cells];
        moments = new double[AXES][cells];
        ownAims = new double[AXES][cells];
        ownLogTotals = new double[cells];
        kernels = new double[MOST_TERMS][cells];
        ownParts = new double[cells];
        ownMoments = new double[AXES][cells];
    }

    /** Begins an evaluation. */
    void start(Pointing pointing, Directions aimOfCell, boolean withSlopes) {
        law = pointing;
        aims = aimOfCell;
        sloped = withSlopes;
        lapseSlope = 0;
        Arrays.fill(logTotals, Double.NaN);
        Arrays.fill(weightSlopes, 0);
        Arrays.fill(parts, 0);
        Arrays.stream(moments).forEach(moment -> Arrays.fill(moment, 0));
    }

    /** Takes in a target's trials, and sets their log densities. */
    void add(Target target, EstimateShares shares, double[] logDensities) {
        gather(shares.cells());
        for (int i = 0; i < target.trials().length; i++) {
            logDensities[target.trials()[i]] =
                    explain(law.terms(target.responses().get(i)), shares.shares());
        }
        if (sloped) {
            scatter(shares.cells(), shares.shares());
        }
    }

    /** Linear in the shares of the target that was added last; its change is that of the log-likelihood. */
    double response(EstimateShares shares) {
        return ArrayMath.dot(ownParts, shares.shares(), shares.shares().length);
    }

    /** The change of the log-likelihood when the aims move a little. */
    double responseToAims(Directions moved) {
        double[][] from = {aims.x(), aims.y(), aims.z()};
        double[][] to = {moved.x(), moved.y(), moved.z()};
        double kappa = law.scatter().kappa();
        double change = 0;
        for (int axis = 0; axis < AXES; axis++) {
            for (int cell = 0; cell < parts.length; cell++) {
                change += (kappa * moments[axis][cell] - parts[cell] * totalSlopes[cell][axis])
                        * (to[axis][cell] - from[axis][cell]);
            }
        }
        return change;
    }

    /** The derivative of the log-likelihood by the lapse rate or one of {@link Pointing#SLOPED}. */
    double slope(Parameter parameter) {
        if (parameter == Parameter.LAPSE) {
            return lapseSlope;
        }
        int at = Pointing.BY_KAPPA + Pointing.SLOPED.indexOf(parameter);
        double slope = weightSlopes[at];
        for (int cell = 0; cell < parts.length; cell++) {
            slope -= parts[cell] * totalSlopes[cell][at];
        }
        if (parameter == Parameter.KAPPA_MOTOR) {
            int cells = parts.length;
            slope += ArrayMath.dot(moments[0], aims.x(), cells)
                    + ArrayMath.dot(moments[1], aims.y(), cells)
                    + ArrayMath.dot(moments[2], aims.z(), cells)
                    - ArrayMath.sum(parts, cells);
        }
        return slope;
    }

    private void gather(int[] cells) {
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            if (Double.isNaN(logTotals[cell])) {
                logTotals[cell] = law.logTotal(aims.get(cell), totalSlopes[cell]);
            }
            ownAims[0][i] = aims.x()[cell];
            ownAims[1][i] = aims.y()[cell];
            ownAims[2][i] = aims.z()[cell];
            ownLogTotals[i] = logTotals[cell];
        }
        Arrays.fill(ownParts, 0, cells.length, 0);
        for (double[] moment : ownMoments) {
            Arrays.fill(moment, 0, cells.length, 0);
        }
    }

    private void scatter(int[] cells, double[] shares) {
        for (int i = 0; i < cells.length; i++) {
            parts[cells[i]] += shares[i] * ownParts[i];
            moments[0][cells[i]] += shares[i] * ownMoments[0][i];
            moments[1][cells[i]] += shares[i] * ownMoments[1][i];
            moments[2][cells[i]] += shares[i] * ownMoments[2][i];
        }
    }

    /** The log density of one response. */
    private double explain(List<Pointing.Term> terms, double[] shares) {
        Lapse lapse = law.lapse();
        double[] byTerm = new double[terms.size()];
        double logScale = 0;
        double attentive = sum(terms, shares, logScale, byTerm);
        double density = lapse.addTo(attentive);
        if (density < FAINT) {
            logScale = largestExponent(terms, shares.length);
            attentive = sum(terms, shares, logScale, byTerm);
            density = attentive;
        }
        if (sloped) {
            lapseSlope += logScale == 0 ? (lapse.uniform() - attentive) / density : 1 / FAINT;
            addSlopes(terms, byTerm, (1 - lapse.rate()) / density, shares.length);
        }
        return logScale + FastMath.log(density);
    }

    private double sum(List<Pointing.Term> terms, double[] shares, double logScale, double[] byTerm) {
        for (int m = 0; m < byTerm.length; m++) {
            exponents(terms.get(m), kernels[m], shares.length);
            ArrayMath.exp(kernels[m], -logScale, shares.length);
            byTerm[m] = ArrayMath.dot(kernels[m], shares, shares.length);
        }
        return ArrayMath.sum(byTerm, byTerm.length);
    }

    private double largestExponent(List<Pointing.Term> terms, int count) {
        double largest = Double.NEGATIVE_INFINITY;
        for (Pointing.Term term : terms) {
            exponents(term, kernels[0], count);
            largest =
                    Math.max(largest, Arrays.stream(kernels[0], 0, count).max().orElseThrow());
        }
        return largest;
    }

    /** Sets ln Eₘⱼ. */
    private void exponents(Pointing.Term term, double[] out, int count) {
        Scatter scatter = law.scatter();
        double[] x = ownAims[0];
        double[] y = ownAims[1];
        double[] z = ownAims[2];
        double[] totals = ownLogTotals;
        double ux = term.centre().x();
        double uy = term.centre().y();
        double uz = term.centre().z();
        for (int i = 0; i < count; i++) {
            out[i] = x[i] * ux + y[i] * uy + z[i] * uz;
        }
        scatter.exponents(out, count);
        double logWeight = term.logWeight();
        for (int i = 0; i < count; i++) {
            out[i] += logWeight - totals[i];
        }
    }

    private void addSlopes(List<Pointing.Term> terms, double[] byTerm, double factor, int count) {
        for (int m = 0; m < byTerm.length; m++) {
            Pointing.Term term = terms.get(m);
            ArrayMath.addScaled(weightSlopes, term.slopes(), factor * byTerm[m], Pointing.SLOPES);
            ArrayMath.addScaled(ownParts, kernels[m], factor, count);
            ArrayMath.addScaled(
                    ownMoments[0], kernels[m], factor * term.centre().x(), count);
            ArrayMath.addScaled(
                    ownMoments[1], kernels[m], factor * term.centre().y(), count);
            ArrayMath.addScaled(
                    ownMoments[2], kernels[m], factor * term.centre().z(), count);
        }
    }
}
