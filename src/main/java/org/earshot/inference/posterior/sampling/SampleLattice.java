package org.earshot.inference.posterior.sampling;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.pointing.Lapse;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.util.FastMath;

/**
 * The log-likelihood of some targets' responses at each point, κ and lapse rate, in that order.
 *
 * @param blocks of the jackknife, or 1 for none
 */
public record SampleLattice(
        BayesianObserver observer,
        List<Target> targets,
        List<Parameters> points,
        double[] kappas,
        double[] lapses,
        Noise noise,
        int samples,
        int blocks)
        implements Task<SampleLattice.Result> {

    /**
     * Leaving out a block may leave a response no sample at all. That is an error of over 9 nats, which is reason enough
     * for more samples, and the floor keeps a product over {@link TargetGroups#MOST_RESPONSES} within a double.
     */
    private static final double LEAST_SHARE = 1e-4;

    /** @param changes for each block of the jackknife, how the values change without it */
    public record Result(double[] values, double[][] changes) {
        public static Result zeros(int size, int blocks) {
            return new Result(new double[size], new double[blocks == 1 ? 0 : blocks][size]);
        }

        /** Adds a part whose first value has this index here. */
        public void add(Result part, int offset) {
            for (int i = 0; i < part.values.length; i++) {
                values[offset + i] += part.values[i];
                for (int block = 0; block < changes.length; block++) {
                    changes[block][offset + i] += part.changes[block][i];
                }
            }
        }
    }

    @Override
    public Result run(Workspace workspace) {
        Densities[][] densities =
                Densities.sample(workspace.get(observer), targets, points, kappas, noise, samples, blocks);
        Result result = Result.zeros(points.size() * kappas.length * lapses.length, blocks);
        for (int point = 0; point < points.size(); point++) {
            for (int target = 0; target < targets.size(); target++) {
                for (int k = 0; k < kappas.length; k++) {
                    int responses = targets.get(target).responses().size();
                    add(densities[point][target], responses, k, result, (point * kappas.length + k) * lapses.length);
                }
            }
        }
        return result;
    }

    private void add(Densities densities, int responses, int k, Result result, int offset) {
        double[] without = new double[blocks];
        double[][] products = new double[lapses.length][result.changes.length];
        Arrays.stream(products).forEach(product -> Arrays.fill(product, 1));
        for (int column = k; column < responses * kappas.length; column += kappas.length) {
            double attentive = densities.leaveOut(column, without);
            for (int l = 0; l < lapses.length; l++) {
                Lapse lapse = Lapse.onSphere(lapses[l]);
                double density = lapse.addTo(attentive);
                if (density < MotorKernel.FAINT) {
                    result.values[offset + l] += densities.log(column);
                    continue;
                }
                result.values[offset + l] += FastMath.log(density);
                for (int block = 0; block < products[l].length; block++) {
                    double share = lapse.addTo(without[block]) / density;
                    products[l][block] *= share > LEAST_SHARE ? share : LEAST_SHARE;
                }
            }
        }
        for (int l = 0; l < lapses.length; l++) {
            for (int block = 0; block < products[l].length; block++) {
                result.changes[block][offset + l] += FastMath.log(products[l][block]);
            }
        }
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long samplesDrawn() {
        return (long) samples * points.size() * Target.rows(targets);
    }
}
