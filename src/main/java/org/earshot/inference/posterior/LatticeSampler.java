package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.inference.Evaluator;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.sampling.SampleLattice;
import org.earshot.inference.posterior.sampling.TargetGroups;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Noise;
import org.earshot.work.Batches;
import org.earshot.work.Plan;

/**
 * Cuts one listener's lattices into tasks. All points share their noise and their aim, so the likelihood is smooth. Each
 * group of targets has noise of its own, which costs nothing and keeps their errors from adding up.
 */
record LatticeSampler(BayesianObserver observer, Evaluator evaluator, int cells, PosteriorSettings settings) {
    /** Points times responses times kappas times blocks in a task, which bounds its memory. */
    private static final int MOST_SUMS = 2_000_000;

    /** One task holds all points of a trial, so its samples are bounded. */
    private static final int MOST_SCORING_SAMPLES = 8192;

    private record Part(int offset, SampleLattice.Result result) {}

    /** Starts with plain sampling. */
    static LatticeSampler of(BayesianObserver observer, Subject.Prepared prepared, PosteriorSettings settings) {
        return new LatticeSampler(observer, new Evaluator(observer, prepared), prepared.cells(), settings);
    }

    /** Aims at the medians, but at a low lapse rate, since a high one excuses sampling from the far-off responses. */
    Plan<LatticeSampler> proposingFor(List<Summary> summaries) {
        if (settings.accuracy().plain()) {
            return Plan.done(this);
        }
        Parameters point = settings.medians(summaries);
        for (Summary summary : summaries) {
            if (summary.quantity().equals(Quantity.LAPSE)) {
                point = point.with(Parameter.LAPSE, summary.interval().lower());
            }
        }
        return evaluator.proposingFor(point).map(aimed -> new LatticeSampler(observer, aimed, cells, settings));
    }

    Plan<SampleLattice.Result> sample(Lattice lattice, int samples, int blocks) {
        List<Parameters> points = lattice.points();
        double[] kappas = lattice.kappas();
        double[] lapses = lattice.lapses();
        int perPoint = kappas.length * lapses.length;
        List<Plan<Part>> parts = new ArrayList<>();
        for (List<Target> group : TargetGroups.of(evaluator.targets(), cells, Long.MAX_VALUE)) {
            Noise noise = noise(group);
            long byTime = TargetGroups.MOST_WORK / ((long) Target.rows(group) * cells * samples);
            long byMemory = MOST_SUMS / (Math.max(TargetGroups.MOST_RESPONSES, lapses.length) * kappas.length * blocks);
            int done = 0;
            for (List<Parameters> batch : Batches.of(points, Math.min(byTime, byMemory))) {
                int offset = done * perPoint;
                parts.add(Plan.run(new SampleLattice(observer, group, batch, kappas, lapses, noise, samples, blocks))
                        .map(result -> new Part(offset, result)));
                done += batch.size();
            }
        }
        return Plan.fold(parts, () -> SampleLattice.Result.zeros(points.size() * perPoint, blocks), (total, part) -> {
            total.add(part.result, part.offset);
            return Plan.done(total);
        });
    }

    /** The log density of each response under each draw, by trial. */
    Plan<float[][]> score(Lattice lattice, int wanted, Draws draws) {
        int samples = Math.min(wanted, MOST_SCORING_SAMPLES);
        long mostRows = TargetGroups.MOST_WORK / ((long) lattice.points().size() * cells * samples);
        List<List<Target>> groups = TargetGroups.of(evaluator.targets(), cells, mostRows);
        int[] trials = groups.stream()
                .flatMap(List::stream)
                .flatMapToInt(target -> Arrays.stream(target.trials()))
                .toArray();
        return Plan.each(
                        groups,
                        group -> Plan.run(new ScoreDraws(observer, group, lattice, noise(group), samples, draws)))
                .map(parts -> {
                    List<float[]> scores =
                            parts.stream().flatMap(Arrays::stream).toList();
                    float[][] byTrial = new float[trials.length][];
                    for (int i = 0; i < trials.length; i++) {
                        byTrial[trials[i]] = scores.get(i);
                    }
                    return byTrial;
                });
    }

    private Noise noise(List<Target> group) {
        Noise own = Noise.of(settings.seed(), "posterior").and(group.get(0).trials()[0]);
        return settings.accuracy().plain() ? own : own.inPairs();
    }
}
