package org.earshot.model.estimates;

import static org.earshot.sampling.Kernel.SWEEP;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.PriorOnGrid;
import org.earshot.model.Target;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** The estimates of a {@link MixtureObserver}, in the closed form that it states. */
public final class MixtureEstimates implements Estimates {
    /** The scatter in lateral angle, in degrees. */
    private static final double SIGMA_LATERAL = 4;
    /** Cells whose lateral angle puts them this many nats behind the best cannot show above the lapses. */
    private static final double NEGLIGIBLE = 18;
    /** With fewer lapses than this they can, in a response that is far off. */
    private static final double FEWEST_LAPSES = 1e-4;

    private final PriorOnGrid prior;
    private final List<Target> targets;
    /** By cell, rising. */
    private final double[] laterals;
    /** The cosine of each. */
    private final double[] radii;

    public MixtureEstimates(PriorOnGrid prior, List<Target> targets) {
        this.prior = prior;
        this.targets = targets;
        laterals =
                prior.grid().toList().stream().mapToDouble(Direction::lateral).toArray();
        radii = prior.grid().toList().stream()
                .mapToDouble(MixtureEstimates::radius)
                .toArray();
    }

    @Override
    public Directions grid() {
        return prior.grid();
    }

    /** The shares of each target. Points with the same lapse rate give a target the same cells. */
    public IntFunction<EstimateShares> at(Parameters point) {
        double[] penalties = prior.penalties(point);
        double sigma = Math.toRadians(point.get(Parameter.SIGMA_POLAR));
        double confusion = point.get(Parameter.CONFUSION);
        return target -> {
            double[] place = targets.get(target).cues();
            Direction front = new Direction(place[0], place[1], place[2]);
            int[] cells = cellsNear(front.lateral(), point.lapse() < FEWEST_LAPSES);
            double[] shares = new double[cells.length];
            addComponent(front, 1 - confusion, 1 / (sigma * sigma), penalties, cells[0], shares);
            addComponent(
                    new Direction(-front.x(), front.y(), front.z()),
                    confusion,
                    1 / (sigma * sigma),
                    penalties,
                    cells[0],
                    shares);
            return new EstimateShares(cells, shares);
        };
    }

    @Override
    public List<List<EstimateShares>> shares(List<Parameters> points, Noise noise, int samples) {
        return points.stream()
                .map(point ->
                        IntStream.range(0, targets.size()).mapToObj(at(point)).toList())
                .toList();
    }

    @Override
    public int[] draw(int target, Parameters parameters, Noise noise, int from, int to) {
        EstimateShares shares = at(parameters).apply(target);
        double[] cumulative = shares.shares().clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        int[] cells = new int[to - from];
        for (int done = from; done < to; done += SWEEP) {
            UniformRandomProvider random = noise.and(done / SWEEP).generator();
            for (int s = done; s < Math.min(to, done + SWEEP); s++) {
                cells[s - from] =
                        shares.cells()[Math.min(firstAbove(cumulative, random.nextDouble()), cumulative.length - 1)];
            }
        }
        return cells;
    }

    /** A run of consecutive cells. */
    private int[] cellsNear(double lateral, boolean all) {
        int above = firstAbove(laterals, lateral);
        double nearest = Math.min(
                Math.abs(laterals[Math.max(0, above - 1)] - lateral),
                Math.abs(laterals[Math.min(laterals.length - 1, above)] - lateral));
        double reach = all ? 360 : Math.sqrt(nearest * nearest + 2 * NEGLIGIBLE * SIGMA_LATERAL * SIGMA_LATERAL);
        return IntStream.range(firstAbove(laterals, lateral - reach), firstAbove(laterals, lateral + reach))
                .toArray();
    }

    /** Adds B(j; centre), times a weight, for the cells from {@code first} on. */
    private void addComponent(
            Direction centre, double weight, double concentration, double[] penalties, int first, double[] shares) {
        double lateral = centre.lateral();
        double radius = radius(centre);
        double[] x = grid().x();
        double[] z = grid().z();
        double[] terms = new double[shares.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0, j = first; i < terms.length; i++, j++) {
            double off = (laterals[j] - lateral) * (1 / SIGMA_LATERAL);
            // cos αⱼ cos αₜ cos(βⱼ − βₜ) is the dot product without its y.
            terms[i] = concentration * (x[j] * centre.x() + z[j] * centre.z() - radii[j] * radius)
                    - off * off / 2
                    - penalties[j];
            largest = terms[i] > largest ? terms[i] : largest;
        }
        ArrayMath.exp(terms, -largest, terms.length);
        ArrayMath.addScaled(shares, terms, weight / ArrayMath.sum(terms, terms.length), terms.length);
    }

    private static double radius(Direction direction) {
        return Math.sqrt(direction.x() * direction.x() + direction.z() * direction.z());
    }

    private static int firstAbove(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found < 0 ? -found - 1 : found + 1;
    }
}
