package org.earshot.model.estimates;

import static org.earshot.sampling.Kernel.SWEEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.importance.Proposal;
import org.earshot.sampling.CostRows;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Noise;
import org.earshot.sampling.Sweep;
import org.earshot.sphere.Directions;
import org.jspecify.annotations.Nullable;

/** The estimates of a {@link BayesianObserver}, which have to be sampled. */
final class BayesianEstimates implements Estimates {
    /** Rows times cells that are sampled together, which bounds the memory. */
    private static final int MOST_ENTRIES = 300_000;
    /** The longest range of samples that is held at once. */
    private static final int RANGE = 2048;

    private final Perception perception;
    private final List<Target> targets;
    private @Nullable Sweep sweep;

    BayesianEstimates(Perception perception, List<Target> targets) {
        this.perception = perception;
        this.targets = targets;
    }

    @Override
    public Directions grid() {
        return perception.grid();
    }

    @Override
    public List<List<EstimateShares>> shares(List<Parameters> points, Noise noise, int samples) {
        List<List<EstimateShares>> byPoint = new ArrayList<>();
        points.forEach(point -> byPoint.add(new ArrayList<>()));
        for (int from = 0, to; from < targets.size(); from = to) {
            to = endOfGroup(from);
            EstimateShares[][] group = sample(targets.subList(from, to), points, noise, samples);
            for (int point = 0; point < group.length; point++) {
                byPoint.get(point).addAll(List.of(group[point]));
            }
        }
        return byPoint;
    }

    private int endOfGroup(int from) {
        int to = from + 1;
        for (long rows = targets.get(from).rows(); to < targets.size(); to++) {
            rows += targets.get(to).rows();
            if (rows * perception.cells() > MOST_ENTRIES) {
                break;
            }
        }
        return to;
    }

    private EstimateShares[][] sample(List<Target> group, List<Parameters> points, Noise noise, int samples) {
        Sampler sampler = new Sampler(Kernels.current(), perception, group);
        EstimateShares[][] shares = new EstimateShares[points.size()][group.size()];
        double[][] totals = new double[points.size()][group.size()];
        double[] weights = new double[perception.cells()];
        for (int first = 0; first < samples; first += RANGE) {
            sampler.sample(
                    points,
                    new SampleRange(noise, first, Math.min(RANGE, samples - first)),
                    (sharing, target, tally) -> {
                        int point = sharing.get(0);
                        Arrays.fill(weights, 0);
                        if (totals[point][target] > 0) {
                            shares[point][target].addTo(weights, totals[point][target]);
                        }
                        for (int i = 0; i < tally.cells().length; i++) {
                            weights[tally.cells()[i]] += tally.weights()[i];
                        }
                        totals[point][target] += tally.total();
                        EstimateShares soFar = EstimateShares.of(weights);
                        sharing.forEach(other -> shares[other][target] = soFar);
                    });
        }
        return shares;
    }

    @Override
    public int[] draw(int target, Parameters parameters, Noise noise, int from, int to) {
        if (sweep == null) {
            sweep = new Sweep(Kernels.current(), perception.tiled());
        }
        CostRows costs = Proposal.costs(
                        perception,
                        List.of(new Proposal(
                                perception, Target.of(targets.get(target).cues()))),
                        List.of(parameters))
                .get(0);
        int[] cells = new int[to - from];
        for (int done = from; done < to; done += SWEEP) {
            int[][] winners = new int[1][Math.min(SWEEP, to - done)];
            sweep.draw(noise, done / SWEEP, winners[0].length);
            sweep.race(costs, winners, 0);
            Ties.share(perception, parameters, noise.and(done), winners);
            System.arraycopy(winners[0], 0, cells, done - from, winners[0].length);
        }
        return cells;
    }
}
