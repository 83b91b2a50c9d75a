package org.earshot.inference.posterior.sampling;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.hipparchus.util.FastMath;

/**
 * Where one HRTF's estimates fall, for some targets, at each <em>point</em>: a pair of a spectral noise and a prior
 * width, numbered spectral × priors + prior. It knows no response, so it serves every listener with that HRTF. Its
 * samples are plain, so a response far from all of them needs a lapse rate to be scored fairly.
 *
 * @param aims where the listener aims for each cell, with any pointing bias
 * @param samples per target and point
 */
public record TallyLattice(
        double[] sigmaSpectral, double[] sigmaPrior, Directions aims, int samples, List<TargetTallies> targets) {

    public int points() {
        return sigmaSpectral.length * sigmaPrior.length;
    }

    /** The log density of a response, per steradian and without lapses, at index point × kappas + κ. Always finite. */
    public double[] logDensities(int target, Direction response, double[] kappas) {
        return logDensities(target, response, PointingFromGrid.around(aims, kappas, null));
    }

    /** The same under any law of pointing from {@link #aims}, with one of these for each κ. */
    public double[] logDensities(int target, Direction response, List<PointingFromGrid> pointings) {
        MotorKernel kernel = new MotorKernel(pointings, Directions.of(List.of(response)));
        int kappas = pointings.size();
        TargetTallies tallies = targets.get(target);
        double logSamples = FastMath.log(samples);
        double[] logDensities = new double[points() * kappas];
        double[] sums = new double[kappas];
        for (int point = 0; point < points(); point++) {
            Arrays.fill(sums, 0);
            for (int entry = tallies.start(point); entry < tallies.end(point); entry++) {
                kernel.add(tallies.cell(entry), tallies.count(entry), sums);
            }
            for (int k = 0; k < kappas; k++) {
                double logSum = sums[k] > MotorKernel.FAINT ? FastMath.log(sums[k]) : tallies.logSum(point, kernel, k);
                logDensities[point * kappas + k] = logSum - logSamples;
            }
        }
        return logDensities;
    }
}
