package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.Target;
import org.earshot.model.pointing.Lapse;
import org.earshot.model.pointing.Pointing;

/**
 * A listener's likelihood at one point. With P(j | t) the weighted share of the samples whose estimate is the grid point
 * j, and f the density of {@link Pointing} from there, the response r to the target t has the density
 *
 * <pre>  p(r | t) = (1 − lapse) · Σⱼ P(j | t) · f(r | j) + lapse / 4π</pre>
 *
 * and nll = −Σ ln p over the trials. Each target's weights are normalised by their own sum, which cancels much of the
 * noise that its trials share.
 *
 * @param standardError of the nll, by a jackknife of the total, since shared noise correlates the trials; NaN if the
 *     blocks were not kept apart. It measures spread, not bias.
 * @param logDensities of each trial's response, per steradian, in the order of the listener's trials
 * @param variances roughly each trial's own part of the Monte Carlo variance; near 1 when one sample carries it
 */
public record Likelihood(double nll, double standardError, double[] logDensities, double[] variances) {
    /** @param partials one for each target */
    public static Likelihood of(Pointing pointing, List<Target> targets, List<PartialLikelihood> partials) {
        int trials = Target.trialCount(targets);
        double[] logDensities = new double[trials];
        double[] variances = new double[trials];
        Lapse lapse = pointing.lapse();
        Jackknife jackknife = new Jackknife(partials.get(0).weights());
        double nll = 0;
        for (int t = 0; t < targets.size(); t++) {
            PartialLikelihood partial = partials.get(t);
            double weight = sum(partial.weights());
            double[] weightsLeft = jackknife.sharesLeft(partial.weights());
            int[] indices = targets.get(t).trials();
            for (int i = 0; i < indices.length; i++) {
                double[] sums = partial.sums()[i];
                double attentive = pointing.logScale() + partial.logScales()[i] + StrictMath.log(sum(sums) / weight);
                double logDensity = lapse.addToLog(attentive);
                double sampledShare = (1 - lapse.rate()) * StrictMath.exp(attentive - logDensity);
                logDensities[indices[i]] = logDensity;
                variances[indices[i]] = jackknife.add(jackknife.sharesLeft(sums), weightsLeft, sampledShare);
                nll -= logDensity;
            }
        }
        return new Likelihood(nll, jackknife.standardError(), logDensities, variances);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Follows how the likelihood changes when each block is left out. */
    private static final class Jackknife {
        private static final double TINY = 1e-140;

        private final int blocks;
        /** Changes are multiplied, and moved to {@link #logs} only before they would underflow. */
        private final double[] products;

        private final double[] logs;

        /** With fewer samples than blocks, the last blocks are empty. */
        Jackknife(double[] weights) {
            blocks = (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
            products = new double[blocks];
            logs = new double[blocks];
            Arrays.fill(products, 1);
        }

        /** The share of the sum that is left without each block; by adding, since one block may hold nearly all. */
        double[] sharesLeft(double[] sums) {
            double[] left = new double[blocks];
            double total = 0;
            for (int block = 0; block < blocks; block++) {
                left[block] = total;
                total += sums[block];
            }
            double after = 0;
            for (int block = blocks - 1; block >= 0; block--) {
                left[block] = (left[block] + after) / total;
                after += sums[block];
            }
            return left;
        }

        /** Takes in one trial, of whose density {@code sampledShare} is not lapses, and returns its own variance. */
        double add(double[] sumsLeft, double[] weightsLeft, double sampledShare) {
            if (blocks < 2) {
                return Double.NaN;
            }
            double variance = 0;
            for (int block = 0; block < blocks; block++) {
                double change = Math.max(TINY, 1 - sampledShare + sampledShare * sumsLeft[block] / weightsLeft[block]);
                variance += (change - 1) * (change - 1);
                products[block] *= change;
                if (products[block] < TINY || products[block] > 1 / TINY) {
                    logs[block] += StrictMath.log(products[block]);
                    products[block] = 1;
                }
            }
            return variance;
        }

        double standardError() {
            if (blocks < 2) {
                return Double.NaN;
            }
            double[] changes = new double[blocks];
            Arrays.setAll(changes, block -> logs[block] + StrictMath.log(products[block]));
            double mean = sum(changes) / blocks;
            double squares = 0;
            for (double change : changes) {
                squares += (change - mean) * (change - mean);
            }
            return Math.sqrt(squares * (blocks - 1) / blocks);
        }
    }
}
