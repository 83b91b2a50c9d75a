package org.earshot.model.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.Subject;
import org.earshot.model.estimates.EstimateShares;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.pointing.Aim;
import org.earshot.model.pointing.Scatter;
import org.earshot.sampling.ArrayMath;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Where a listener most likely aims in each trial: the centre of the densest cluster of aims. A mean would fall between
 * the front and the back, and the peak of the density on whichever plane is near.
 */
public record PredictDirections(Subject subject, Parameters parameters) implements Task<Directions> {
    private static final int SAMPLES = 1024;
    /** Aims within about 20° belong to one cluster. */
    private static final Scatter CLUSTER = new Scatter(8);
    /** The climb starts from the best of this many of the most probable aims. */
    private static final int STARTS = 8;

    private static final int STEPS = 20;

    @Override
    public Directions run(Workspace workspace) {
        Directions aims = Aim.of(
                subject.observer().learn(subject.hrtfName(), workspace).prior().grid(), parameters);
        ResponseSet set = subject.observer().responses();
        Direction[] predicted = new Direction[subject.trials().size()];
        Estimates.forEach(subject, parameters, SAMPLES, workspace, (target, shares) -> {
            Direction centre = densest(aims, shares);
            Arrays.stream(target.trials()).forEach(trial -> predicted[trial] = centre);
        });
        Directions all = Directions.of(List.of(predicted));
        return set == null ? all : set.nearestTo(all);
    }

    @Override
    public Class<Directions> resultType() {
        return Directions.class;
    }

    /** By mean shift, which climbs to the nearest peak of the smoothed shares. */
    private static Direction densest(Directions aims, EstimateShares shares) {
        double[] best = IntStream.range(0, shares.cells().length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares.shares()[i]))
                .limit(STARTS)
                .map(i -> sumAround(aims.get(shares.cells()[i]), aims, shares))
                .max(Comparator.comparingDouble(sum -> ArrayMath.dot(sum, sum, sum.length)))
                .orElseThrow();
        for (int step = 0; step < STEPS; step++) {
            best = sumAround(Direction.along(best[0], best[1], best[2]), aims, shares);
        }
        return Direction.along(best[0], best[1], best[2]);
    }

    /** The sum of the aims, each by its share and its nearness to a centre. */
    private static double[] sumAround(Direction centre, Directions aims, EstimateShares shares) {
        int[] cells = shares.cells();
        double[] nearness = new double[cells.length];
        Arrays.setAll(nearness, i -> CLUSTER.exponent(aims.dot(cells[i], centre)));
        ArrayMath.exp(nearness, 0, cells.length);
        double[] sum = new double[3];
        for (int i = 0; i < cells.length; i++) {
            double weight = nearness[i] * shares.shares()[i];
            sum[0] += weight * aims.x()[cells[i]];
            sum[1] += weight * aims.y()[cells[i]];
            sum[2] += weight * aims.z()[cells[i]];
        }
        return sum;
    }
}
