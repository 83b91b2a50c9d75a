package org.earshot.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.importance.ProposeShifts;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.model.likelihood.PartialLikelihood;
import org.earshot.model.likelihood.SampleTargets;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the likelihoods of one listener into tasks, and puts their results together. The cut depends on the problem alone,
 * never on the workers, and ranges of samples are folded in order.
 */
public final class Evaluator {
    /** The longest range of samples in a task. */
    static final int RANGE = 2048;

    /** Rows times cells in a task, which bounds its memory. */
    private static final int MOST_ENTRIES = 300_000;

    /** Rows times samples times points times cells in a task: about a tenth of a second. */
    private static final long MOST_WORK = 10_000_000_000L;

    /** Below this many rows times points, splitting targets would mostly repeat the projection. */
    private static final int WORTH_SPLITTING = 64;

    private static final int TRIALS_PER_TASK = 80;

    /** Shifts serve for points this near the one that they were made for, in the units of a search. */
    private static final double PROPOSAL_REACH = 0.15;

    private final BayesianObserver observer;
    private final List<Target> targets;
    private final int cells;
    private final @Nullable Parameters proposedAt;

    /** Starts with plain sampling. */
    public Evaluator(BayesianObserver observer, Subject.Prepared prepared) {
        this(observer, prepared.targets(), prepared.cells(), null);
    }

    private Evaluator(BayesianObserver observer, List<Target> targets, int cells, @Nullable Parameters proposedAt) {
        this.observer = observer;
        this.targets = targets;
        this.cells = cells;
        this.proposedAt = proposedAt;
    }

    public List<Target> targets() {
        return targets;
    }

    /** An evaluator whose importance sampling suits this point and those near it. */
    public Plan<Evaluator> proposingFor(Parameters point) {
        if (proposedAt != null && isNear(proposedAt, point)) {
            return Plan.done(this);
        }
        int trials = Target.trialCount(targets);
        long effort = (long) trials * Math.max(1, cells / 4096);
        List<List<Target>> groups = split(even(effort, TRIALS_PER_TASK), false);
        return Plan.each(groups, group -> Plan.run(new ProposeShifts(observer, group, point)))
                .map(parts -> new Evaluator(
                        observer,
                        parts.stream().flatMap(part -> part.targets().stream()).toList(),
                        cells,
                        point));
    }

    /** The likelihood at each point from the same samples, without standard errors. */
    public Plan<List<Likelihood>> at(List<Parameters> points, Noise noise, int samples) {
        return Plan.fold(
                        ranges(points, noise, 0, samples, false),
                        () -> Sums.NONE,
                        (sums, next) -> Plan.done(sums.plus(next)))
                .map(sums -> likelihoods(points, sums));
    }

    /** The partial likelihoods of samples {@code from} to {@code to}, range by range. */
    List<Plan<Sums>> ranges(List<Parameters> points, Noise noise, int from, int to, boolean blocked) {
        List<Plan<Sums>> ranges = new ArrayList<>();
        for (int first = from; first < to; first += RANGE) {
            ranges.add(sample(points, new SampleRange(noise, first, Math.min(RANGE, to - first)), blocked));
        }
        return ranges;
    }

    List<Likelihood> likelihoods(List<Parameters> points, Sums sums) {
        List<Likelihood> likelihoods = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            likelihoods.add(Likelihood.of(
                    Pointing.of(points.get(point), observer.responses()), targets, sums.byPoint.get(point)));
        }
        return likelihoods;
    }

    private Plan<Sums> sample(List<Parameters> points, SampleRange samples, boolean blocked) {
        long rows = Target.rows(targets);
        boolean small = proposedAt == null && rows * points.size() < WORTH_SPLITTING && rows * cells <= MOST_ENTRIES;
        int parts = small ? 1 : even(rows * cells, MOST_ENTRIES);
        List<List<Target>> groups = split(parts, true);
        long workEach = Math.max(1, rows * cells * samples.count() / groups.size());
        int pointsEach = (int) Math.max(1, Math.min(points.size(), MOST_WORK / workEach));
        List<List<Parameters>> batches = new ArrayList<>();
        for (int from = 0; from < points.size(); from += pointsEach) {
            batches.add(points.subList(from, Math.min(points.size(), from + pointsEach)));
        }
        List<Integer> places = IntStream.range(0, groups.size()).boxed().toList();
        return Plan.each(
                        batches,
                        batch -> Plan.each(
                                places,
                                place -> Plan.run(new SampleTargets(
                                        observer, groups.get(place), batch, forGroup(samples, place), blocked))))
                .map(Sums::of);
    }

    /**
     * Much of the variance comes from targets erring together. Each group projects its noise anyway, so noise of its own
     * costs nothing. Plain sampling stays plain.
     */
    private SampleRange forGroup(SampleRange samples, int group) {
        return proposedAt == null
                ? samples
                : new SampleRange(samples.noise().and(group).inPairs(), samples.first(), samples.count());
    }

    /** An even number of parts, so that a lone listener keeps two workers busy to the end. */
    private static int even(long size, long most) {
        return (int) (2 * ((size + 2 * most - 1) / (2 * most)));
    }

    /** Runs of consecutive targets with about the same number of rows, or of trials. */
    private List<List<Target>> split(int parts, boolean byRows) {
        int[] sizes = targets.stream()
                .mapToInt(target -> byRows ? target.rows() : target.trials().length)
                .toArray();
        double each = Arrays.stream(sizes).sum() / (double) parts;
        List<List<Target>> groups = new ArrayList<>();
        int from = 0;
        double filled = 0;
        for (int i = 0; i < sizes.length; i++) {
            filled += sizes[i];
            if (i + 1 == sizes.length || filled + sizes[i + 1] / 2.0 > each * (groups.size() + 1)) {
                groups.add(targets.subList(from, i + 1));
                from = i + 1;
            }
        }
        return groups;
    }

    private static boolean isNear(Parameters a, Parameters b) {
        for (Parameter parameter : Parameter.values()) {
            SearchScale axis = SearchScale.of(parameter);
            if (Math.abs(axis.place(a.get(parameter)) - axis.place(b.get(parameter))) > PROPOSAL_REACH) {
                return false;
            }
        }
        return true;
    }

    /** Partial likelihoods by point, then by target. */
    record Sums(List<List<PartialLikelihood>> byPoint) {
        static final Sums NONE = new Sums(List.of());

        /** @param results by batch of points, then by group of targets */
        static Sums of(List<List<SampleTargets.Result>> results) {
            List<List<PartialLikelihood>> byPoint = new ArrayList<>();
            for (List<SampleTargets.Result> batch : results) {
                for (int point = 0; point < batch.get(0).partials().length; point++) {
                    List<PartialLikelihood> partials = new ArrayList<>();
                    for (SampleTargets.Result group : batch) {
                        partials.addAll(List.of(group.partials()[point]));
                    }
                    byPoint.add(partials);
                }
            }
            return new Sums(byPoint);
        }

        Sums plus(Sums next) {
            if (byPoint.isEmpty()) {
                return next;
            }
            List<List<PartialLikelihood>> totals = new ArrayList<>();
            for (int point = 0; point < byPoint.size(); point++) {
                List<PartialLikelihood> partials = new ArrayList<>(byPoint.get(point));
                for (int target = 0; target < partials.size(); target++) {
                    partials.set(
                            target,
                            partials.get(target).plus(next.byPoint.get(point).get(target)));
                }
                totals.add(partials);
            }
            return new Sums(totals);
        }
    }
}
