package org.earshot.model.estimates;

import static org.earshot.sampling.Kernel.SWEEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.importance.Proposal;
import org.earshot.sampling.CostRows;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.StrictExp;
import org.earshot.sampling.Sweep;
import org.earshot.work.RightOfWay;

/**
 * Draws estimates for some targets at any number of parameter points, with the same noise for all of them. Memory grows
 * with rows times samples, so callers keep that to a few million. It belongs to one thread.
 */
public final class Sampler {
    /** Points are sampled together, on one projection of the noise, while their costs and winners fit in this. */
    private static final long BATCH_BYTES = 24 << 20;

    /** Is handed each target's tally at each point. */
    public interface Visitor {
        /** @param points the indices of the points that differ only in pointing, and so share this tally */
        void visit(List<Integer> points, int target, Tally tally);
    }

    private final Perception perception;
    private final List<Proposal> proposals;
    private final Sweep sweep;
    private final StrictExp exp = new StrictExp();
    private final int rows;

    public Sampler(Kernel kernel, Perception perception, List<Target> targets) {
        this.perception = perception;
        this.proposals =
                targets.stream().map(target -> new Proposal(perception, target)).toList();
        this.sweep = new Sweep(kernel, perception.tiled());
        this.rows = Target.rows(targets);
    }

    public void sample(List<Parameters> points, SampleRange samples, Visitor visitor) {
        Map<Parameters, List<Integer>> sharing = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            sharing.computeIfAbsent(points.get(i).perceptual(), key -> new ArrayList<>())
                    .add(i);
        }
        List<Parameters> distinct = List.copyOf(sharing.keySet());
        List<List<Integer>> sharers = List.copyOf(sharing.values());
        long bytesEach = (long) Integer.BYTES * rows * (perception.cells() + samples.count());
        int batch = (int) Math.max(1, Math.min(distinct.size(), BATCH_BYTES / bytesEach));
        int[][][] winners = new int[batch][rows][samples.count()];
        double[][][] weights = new double[proposals.size()][][];
        for (int from = 0; from < distinct.size(); from += batch) {
            List<Parameters> some = distinct.subList(from, Math.min(distinct.size(), from + batch));
            List<CostRows> costs = Proposal.costs(perception, proposals, some);
            for (int done = 0; done < samples.count(); done += SWEEP) {
                int lanes = Math.min(SWEEP, samples.count() - done);
                sweep.draw(samples.noise(), (samples.first() + done) / SWEEP, lanes);
                sweep.race(costs, winners, done);
                if (from == 0) {
                    projectShifts(weights, samples.count(), done, lanes);
                }
            }
            if (from == 0) {
                Arrays.setAll(weights, target -> proposals.get(target).weights(weights[target], exp));
            }
            for (int i = 0; i < costs.size(); i++) {
                Ties.share(perception, some.get(i), samples.noise().and(samples.first()), winners[i]);
                tally(winners[i], weights, sharers.get(from + i), visitor);
            }
        }
    }

    /** The rows of all targets, in order, at one point. */
    public CostRows costs(Parameters point) {
        return Proposal.costs(perception, proposals, List.of(point)).get(0);
    }

    private void projectShifts(double[][][] dots, int count, int done, int lanes) {
        for (int target = 0; target < dots.length; target++) {
            Proposal proposal = proposals.get(target);
            if (done == 0) {
                dots[target] = new double[proposal.rows()][count];
            }
            proposal.project(sweep, lanes, dots[target], done);
        }
    }

    private void tally(int[][] winners, double[][][] weights, List<Integer> points, Visitor visitor) {
        Tally.Counter counter = new Tally.Counter(perception.cells());
        for (int target = 0, row = 0; target < weights.length; row += weights[target++].length) {
            visitor.visit(points, target, counter.count(winners, row, weights[target]));
            RightOfWay.giveWay();
        }
    }
}
