package org.earshot.model.likelihood;

import java.util.List;
import org.earshot.model.Motor;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The density of responses per steradian, averaged over a listener's trials, on a Fibonacci grid: for maps. */
public record PredictDensity(Subject subject, Parameters parameters, int points) implements Task<double[]> {
    private static final int SAMPLES = 512;
    private static final int TARGETS_AT_ONCE = 64;
    private static final double NEGLIGIBLE = -16;

    @Override
    public double[] run(Workspace workspace) {
        Perception perception = workspace.get(subject.observer());
        double[] shares = estimateShares(perception, subject.run(workspace).targets());
        Motor motor = new Motor(parameters);
        Directions aims = motor.aims(perception.grid());
        Directions map = Directions.fibonacci(points);
        double[] densities = new double[points];
        for (int i = 0; i < points; i++) {
            Direction place = map.get(i);
            double sum = 0;
            for (int j = 0; j < shares.length; j++) {
                double exponent = parameters.kappaMotor() * (aims.dot(j, place) - 1);
                sum += shares[j] > 0 && exponent > NEGLIGIBLE ? shares[j] * StrictMath.exp(exponent) : 0;
            }
            densities[i] = StrictMath.exp(Motor.withLapse(motor.logPeak() + StrictMath.log(sum), parameters.lapse()));
        }
        return densities;
    }

    private double[] estimateShares(Perception perception, List<Target> targets) {
        double[] shares = new double[perception.cells()];
        SampleRange samples = new SampleRange(Noise.of(0, "density"), 0, SAMPLES);
        for (int from = 0; from < targets.size(); from += TARGETS_AT_ONCE) {
            List<Target> some = targets.subList(from, Math.min(targets.size(), from + TARGETS_AT_ONCE));
            new Sampler(Kernels.current(), perception, some)
                    .sample(List.of(parameters), samples, (sharing, target, tally) -> {
                        double each = (double) some.get(target).trials().length
                                / subject.trials().size()
                                / SAMPLES;
                        for (int i = 0; i < tally.cells().length; i++) {
                            shares[tally.cells()[i]] += each * tally.weights()[i];
                        }
                    });
        }
        return shares;
    }

    @Override
    public Class<double[]> resultType() {
        return double[].class;
    }
}
