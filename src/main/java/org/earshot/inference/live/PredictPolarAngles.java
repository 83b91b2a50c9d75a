package org.earshot.inference.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.sampling.TargetTallies;
import org.earshot.model.MotorNoise;
import org.earshot.model.pointing.Lapse;
import org.earshot.model.pointing.Scatter;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Batches;
import org.earshot.work.Plan;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.util.FastMath;

/** Turns tallies into {@link PolarPrediction}s. */
record PredictPolarAngles(Directions aims, List<TargetTallies> targets) implements Task<PolarPrediction[]> {
    private static final int TARGETS_PER_TASK = 25;
    private static final int BINS = PolarPrediction.BINS;

    /** A typical lapse rate, which also keeps every share above 0. */
    private static final Lapse LAPSE = new Lapse(0.02, 1.0 / BINS);

    static Plan<List<PolarPrediction>> plan(Directions aims, List<TargetTallies> targets) {
        return Plan.each(Batches.of(targets, TARGETS_PER_TASK), some -> Plan.run(new PredictPolarAngles(aims, some)))
                .map(parts -> parts.stream().flatMap(Arrays::stream).toList());
    }

    @Override
    public PolarPrediction[] run(Workspace workspace) {
        List<double[][]> scatters =
                PolarPrediction.MOTOR_NOISES.stream().map(this::scatter).toList();
        return targets.stream().map(tallies -> predict(tallies, scatters)).toArray(PolarPrediction[]::new);
    }

    @Override
    public Class<PolarPrediction[]> resultType() {
        return PolarPrediction[].class;
    }

    private static PolarPrediction predict(TargetTallies tallies, List<double[][]> scatters) {
        int points = tallies.ends().length;
        PolarPrediction prediction =
                new PolarPrediction(new short[scatters.size()][points * BINS], new float[scatters.size()][points]);
        for (int level = 0; level < scatters.size(); level++) {
            for (int point = 0; point < points; point++) {
                double[] shares = shares(tallies, point, scatters.get(level));
                for (int bin = 0; bin < BINS; bin++) {
                    shares[bin] = Math.rint(PolarPrediction.WHOLE * LAPSE.addTo(shares[bin]));
                    prediction.shares()[level][point * BINS + bin] = (short) shares[bin];
                }
                prediction.entropies()[level][point] = (float) PolarPrediction.entropy(shares);
            }
        }
        return prediction;
    }

    private static double[] shares(TargetTallies tallies, int point, double[][] scatter) {
        double[] sums = new double[BINS];
        for (int entry = tallies.start(point); entry < tallies.end(point); entry++) {
            double[] own = scatter[tallies.cell(entry)];
            int count = tallies.count(entry);
            for (int bin = 0; bin < BINS; bin++) {
                sums[bin] += count * own[bin];
            }
        }
        return normalised(sums);
    }

    /** Around each cell's cone of confusion the motor scatter is von Mises, and wider the smaller the cone is. */
    private double[][] scatter(double sigmaMotor) {
        Scatter motor = new Scatter(MotorNoise.kappa(sigmaMotor));
        List<Direction> ring = IntStream.range(0, BINS)
                .mapToObj(bin -> Direction.ofLateralPolar(0, 360.0 * bin / BINS))
                .toList();
        double[][] scatter = new double[aims.size()][BINS];
        for (int cell = 0; cell < aims.size(); cell++) {
            double radius = Math.sqrt(Math.max(0, 1 - aims.y()[cell] * aims.y()[cell]));
            Scatter onCone = motor.aroundAxis(radius, radius);
            for (int bin = 0; bin < BINS; bin++) {
                scatter[cell][bin] =
                        radius == 0 ? 1 : FastMath.exp(onCone.exponent(aims.dot(cell, ring.get(bin)) / radius));
            }
            scatter[cell] = normalised(scatter[cell]);
        }
        return scatter;
    }

    private static double[] normalised(double[] amounts) {
        double total = Arrays.stream(amounts).sum();
        return Arrays.stream(amounts).map(amount -> amount / total).toArray();
    }
}
