package org.earshot.inference.posterior.importance;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.sampling.ArrayMath;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.util.FastMath;

/**
 * Fits an {@link ApproximateLikelihood} to the log-likelihoods at some draws, by least squares with Levenberg–Marquardt
 * steps. Unlike matching the moments of weighted draws, that learns from all of them, however uneven their weights.
 */
record RefitLikelihood(
        ApproximateLikelihood before, List<ParameterPrior> priors, List<double[]> draws, double[] logLikelihoods)
        implements Task<ApproximateLikelihood> {
    private static final int MOST_STEPS = 20;

    /** It stops when a step takes less than this share off the squares. */
    private static final double SETTLED = 0.01;

    /** What a change of 1 in a coefficient costs, in squared nats. It only holds those that the draws say nothing of. */
    private static final double STIFFNESS = 0.3;

    private static final double FIRST_DAMPING = 1e-3;

    /** The likelihood goes with the square of a noise, or its inverse, on a plateau; this leaves room beyond that. */
    private static final double STRONGEST_POWER = 4;

    /** Nearly all of a posterior is within this many nats of its peak, for each parameter and two more. */
    private static final double DEPTH = 0.8;

    /** Further down, differences count on a log scale with this unit, so that a far-off draw cannot spoil the fit. */
    private static final double DEEP_UNIT = 3;

    @Override
    public ApproximateLikelihood run(Workspace workspace) {
        return new Search().run();
    }

    @Override
    public Class<ApproximateLikelihood> resultType() {
        return ApproximateLikelihood.class;
    }

    /** Coefficients are listed as the level, and then for each axis its γ, its b and its row of A. */
    private final class Search {
        private final int axes = priors.size();
        private final int size = 1 + 2 * axes + axes * (axes + 1) / 2;
        private final ApproximateLikelihood start = before.centredOn(draws);
        private final double[] logPriors = draws.stream()
                .mapToDouble(places -> ProposeDraws.logPrior(priors, places))
                .toArray();
        private final double deep = IntStream.range(0, logPriors.length)
                        .mapToDouble(i -> logPriors[i] + logLikelihoods[i])
                        .max()
                        .orElseThrow()
                - DEPTH * (axes + 2);

        /** How far a coefficient of A moves for a change of 1: the inverse of its axis's usual distance. */
        private final double[] units =
                start.known().stream().mapToDouble(range -> 6 / range.width()).toArray();

        ApproximateLikelihood run() {
            double[] changes = new double[size];
            double squares = squares(changes);
            double damping = FIRST_DAMPING;
            NormalEquations equations = linearised(changes);
            for (int step = 0; step < MOST_STEPS; step++) {
                double[] tried = equations.solve(damping);
                ArrayMath.addScaled(tried, changes, 1, size);
                double found = squares(tried);
                if (found < squares) {
                    changes = tried;
                    if (found > (1 - SETTLED) * squares && damping <= FIRST_DAMPING) {
                        break;
                    }
                    squares = found;
                    damping /= 10;
                    equations = linearised(changes);
                } else {
                    damping = Math.max(FIRST_DAMPING, 10 * damping);
                }
            }
            return changed(changes);
        }

        private ApproximateLikelihood changed(double[] changes) {
            double[] powers = new double[axes];
            double[] offsets = new double[axes];
            double[][] factor = new double[axes][axes];
            for (int row = 0, at = 1; row < axes; row++) {
                powers[row] =
                        Math.max(-STRONGEST_POWER, Math.min(STRONGEST_POWER, start.powers()[row] + changes[at++]));
                offsets[row] = start.offsets()[row] + changes[at++];
                for (int axis = row; axis < axes; axis++) {
                    factor[row][axis] = start.factor()[row][axis] + units[axis] * changes[at++];
                }
            }
            return new ApproximateLikelihood(
                    start.limits(), start.known(), start.centre(), powers, factor, offsets, start.level() + changes[0]);
        }

        private double squares(double[] changes) {
            ApproximateLikelihood tried = changed(changes);
            double sum = STIFFNESS * ArrayMath.dot(changes, changes, size);
            for (int draw = 0; draw < logPriors.length; draw++) {
                double miss = miss(draw, tried.at(draws.get(draw)));
                sum += miss * miss;
            }
            return sum;
        }

        private NormalEquations linearised(double[] changes) {
            ApproximateLikelihood here = changed(changes);
            NormalEquations equations = new NormalEquations(size);
            for (int draw = 0; draw < logPriors.length; draw++) {
                double value = here.at(draws.get(draw));
                double flattening = 1 / (1 + Math.max(0, deep - value - logPriors[draw]) / DEEP_UNIT);
                equations.add(slopes(here, draws.get(draw)), miss(draw, value) / flattening, flattening * flattening);
            }
            for (int i = 0; i < size; i++) {
                equations.addForOne(i, -changes[i], STIFFNESS);
            }
            return equations;
        }

        /** The derivative of the approximation by each coefficient. */
        private double[] slopes(ApproximateLikelihood here, double[] places) {
            double[] bent = here.bent(places);
            double[] residuals = here.residuals(bent);
            double[] slopes = new double[size];
            slopes[0] = 1;
            for (int row = 0, at = 1; row < axes; row++) {
                double byBent = 0;
                for (int above = 0; above <= row; above++) {
                    byBent -= here.factor()[above][row] * residuals[above];
                }
                slopes[at++] =
                        Math.abs(here.powers()[row]) < STRONGEST_POWER ? byBent * here.bentSlope(row, places[row]) : 0;
                slopes[at++] = -residuals[row];
                for (int axis = row; axis < axes; axis++) {
                    slopes[at++] = -residuals[row] * bent[axis] * units[axis];
                }
            }
            return slopes;
        }

        private double miss(int draw, double value) {
            return flattened(logPriors[draw] + logLikelihoods[draw]) - flattened(logPriors[draw] + value);
        }

        private double flattened(double log) {
            return log > deep ? log : deep - DEEP_UNIT * FastMath.log1p((deep - log) / DEEP_UNIT);
        }
    }
}
