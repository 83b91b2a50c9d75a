package org.earshot.inference.posterior.sampling;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.estimates.Sampler;
import org.earshot.model.estimates.Tally;
import org.earshot.model.pointing.Aim;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Noise;
import org.hipparchus.util.FastMath;

/** The densities of one target's responses at one point, without lapses, by the columns of a {@link MotorKernel}. */
public final class Densities {
    /** The longest range of samples that is held at once. */
    private static final int RANGE = 4096;

    private final MotorKernel kernel;

    /** By block of samples, then by column. */
    private final double[][] sums;

    private final double[] weights;

    /** For each column, the log of its sum over the ranges in which that was too faint for {@link #sums}. */
    private final double[] faintLogs;

    private Densities(MotorKernel kernel, int blocks) {
        this.kernel = kernel;
        sums = new double[blocks][kernel.columns()];
        weights = new double[blocks];
        faintLogs = new double[kernel.columns()];
        Arrays.fill(faintLogs, Double.NEGATIVE_INFINITY);
    }

    /**
     * By point, then by target, all from the same noise.
     *
     * @param blocks a power of two; a jackknife leaves out one at a time
     */
    public static Densities[][] sample(
            Perception perception,
            List<Target> targets,
            List<Parameters> points,
            double[] kappas,
            Noise noise,
            int samples,
            int blocks) {
        List<PointingFromGrid> pointings =
                PointingFromGrid.around(Aim.of(perception.grid(), points.get(0)), kappas, null);
        Densities[][] densities = new Densities[points.size()][targets.size()];
        for (int target = 0; target < targets.size(); target++) {
            MotorKernel kernel = new MotorKernel(pointings, targets.get(target).responses());
            for (Densities[] point : densities) {
                point[target] = new Densities(kernel, blocks);
            }
        }
        Sampler sampler = new Sampler(Kernels.current(), perception, targets);
        for (int first = 0; first < samples; first += RANGE) {
            sampler.sample(
                    points,
                    new SampleRange(noise, first, Math.min(RANGE, samples - first)),
                    (sharing, target, tally) -> sharing.forEach(point -> densities[point][target].add(tally)));
        }
        return densities;
    }

    private void add(Tally tally) {
        int[] cells = tally.cells();
        double[] split = sums.length == 1 ? tally.weights() : tally.weightsByBlock(sums.length);
        for (int i = 0, at = 0; i < cells.length; i++) {
            for (int block = 0; block < sums.length; block++, at++) {
                if (split[at] > 0) {
                    kernel.add(cells[i], split[at], sums[block]);
                    weights[block] += split[at];
                }
            }
        }
        for (int column = 0; column < faintLogs.length; column++) {
            if (sum(column) < MotorKernel.FAINT) {
                double log = kernel.logSum(column, cells, tally.weights());
                double larger = Math.max(log, faintLogs[column]);
                faintLogs[column] = larger + FastMath.log1p(FastMath.exp(Math.min(log, faintLogs[column]) - larger));
            }
        }
    }

    /** Always finite. */
    public double log(int column) {
        double sum = sum(column);
        return sum < MotorKernel.FAINT ? faintLogs[column] - FastMath.log(weight()) : FastMath.log(sum / weight());
    }

    /** Returns a column's density, and sets what it is without each block. */
    double leaveOut(int column, double[] without) {
        double sum = sum(column);
        double weight = weight();
        for (int block = 0; block < sums.length; block++) {
            without[block] = (sum - sums[block][column]) / (weight - weights[block]);
        }
        return sum / weight;
    }

    private double sum(int column) {
        double sum = 0;
        for (double[] block : sums) {
            sum += block[column];
        }
        return sum;
    }

    private double weight() {
        double weight = 0;
        for (double block : weights) {
            weight += block;
        }
        return weight;
    }
}
