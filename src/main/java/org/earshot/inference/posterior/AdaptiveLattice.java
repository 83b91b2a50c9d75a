package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.inference.Accuracy;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;

/**
 * Moves a lattice of parameter values onto a posterior, and refines it there.
 *
 * <ol>
 *   <li>{@link #scan} the whole of the priors coarsely, with plain samples.
 *   <li>{@link #locate} the posterior with small lattices, each over the range where the last one found it.
 *   <li>{@link #refine} with more points and samples, until the {@link LatticeTolerance} is met.
 *   <li>{@link #finish} with the evidence, and a warning if the refinement stopped short.
 * </ol>
 */
final class AdaptiveLattice {
    /** The widest spacing of the scan, in natural logarithms: about a doubling from one point to the next. */
    private static final double SCAN_STEP = 0.7;

    /** Per target. The scan only has to tell which region is best. */
    private static final int SCAN_SAMPLES = 256;

    /** Points on each axis while locating: few, since most of these lattices are thrown away. */
    private static final int LOCATING_SIZE = 7;

    /** Per target. They follow a proposal, so a few more than the scan's show the posterior's shape. */
    private static final int LOCATING_SAMPLES = 384;

    /** Bounds the work where the lattice never comes to fit. Refining then starts from wherever it is. */
    private static final int MOST_LOCATING_ROUNDS = 12;

    /** In nats; more than a small lattice overshoots a round peak by, so it is the sign of a thin ridge. */
    private static final double RIDGE_OVERSHOOT = 3;

    /** How many of the {@link LatticeTolerance#SIZES} a lattice goes up by on a ridge, to halve its spacing. */
    private static final int RIDGE_STEPS = 2;

    /** Motor noise and lapse rate take no samples of their own, so their axes start with this many points. */
    private static final int UNSAMPLED_SIZE = 13;

    /** Per target, in the first round of refining. Later rounds take what its measured noise calls for. */
    private static final int FIRST_REFINING_SAMPLES = 3072;

    /** Bounds the work where the tolerance is out of reach. The result then has a warning. */
    private static final int MOST_REFINING_ROUNDS = 10;

    /** Refining keeps its samples in this many blocks, and leaves out one at a time to measure their noise. */
    private static final int JACKKNIFE_BLOCKS = 8;

    /** The earlier steps need no errors. */
    private static final int ONE_BLOCK = 1;

    /** The number of rounds is not known beforehand, so progress shows a half after this many, and never all. */
    private static final double ROUNDS_TO_HALFWAY = 3;

    private final Subject.Prepared prepared;
    private final PosteriorSettings settings;
    private final Accuracy accuracy;
    private final LatticeTolerance tolerance;
    private LatticeSampler sampler;
    private int rounds;

    AdaptiveLattice(BayesianObserver observer, Subject.Prepared prepared, PosteriorSettings settings) {
        this.prepared = prepared;
        this.settings = settings;
        this.accuracy = settings.accuracy();
        this.tolerance = new LatticeTolerance(settings.tolerance(), accuracy);
        this.sampler = LatticeSampler.of(observer, prepared, settings);
    }

    Plan<PosteriorResult> run() {
        return scan().then(scanned -> locate(scanned, LOCATING_SIZE, MOST_LOCATING_ROUNDS))
                .then(this::refine)
                .then(this::finish);
    }

    private Plan<LatticeRound> scan() {
        List<LatticeAxis> whole = settings.priors().stream()
                .map(prior -> LatticeAxis.over(prior, SCAN_STEP))
                .toList();
        return sample(whole, SCAN_SAMPLES, ONE_BLOCK, "scanning the priors");
    }

    /** @param size the points that its sampled axes came to have */
    private record Located(LatticeRound round, int size) {}

    /** A thin ridge runs across the axes, so it takes many points, which are cheap while they have few samples. */
    private Plan<Located> locate(LatticeRound last, int size, int roundsLeft) {
        List<LatticeAxis> axes = last.nextAxes(size, Math.min(size, UNSAMPLED_SIZE));
        int finer = LatticeTolerance.grown(size, RIDGE_STEPS);
        return sampleAfter(last, axes, LOCATING_SAMPLES, ONE_BLOCK, "searching").then(round -> {
            boolean ridge = round.found().overshoot() > RIDGE_OVERSHOOT && size < finer;
            if (roundsLeft == 1 || (round.fits() && !ridge)) {
                return Plan.done(new Located(round, size));
            }
            return locate(round, ridge && round.isFilled() ? finer : size, roundsLeft - 1);
        });
    }

    private Plan<LatticeRound> refine(Located located) {
        int size = Math.max(located.size, LatticeTolerance.SIZES.get(0));
        int samples = accuracy.plain() ? accuracy.samples() : FIRST_REFINING_SAMPLES;
        return refine(located.round, located.round.nextAxes(size, UNSAMPLED_SIZE), samples, MOST_REFINING_ROUNDS);
    }

    private Plan<LatticeRound> refine(LatticeRound last, List<LatticeAxis> axes, int samples, int roundsLeft) {
        return sampleAfter(last, axes, samples, JACKKNIFE_BLOCKS, "refining").then(round -> {
            if (tolerance.isMetBy(round) || roundsLeft == 1) {
                return Plan.done(round);
            }
            int more = tolerance.nextSamples(round);
            List<LatticeAxis> finer = tolerance.nextAxes(round);
            boolean stuck = more == round.samples() && round.wouldRepeatWith(finer);
            return stuck ? Plan.done(round) : refine(round, finer, more, roundsLeft - 1);
        });
    }

    /** The level of the likelihood takes more samples than its shape, so it is found at the medians alone. */
    private Plan<PosteriorResult> finish(LatticeRound round) {
        Parameters medians = settings.medians(round.summaries());
        if (accuracy.plain()) {
            return Plan.done(result(round, medians, round.found().evidence(), true));
        }
        return Evidence.atPoint(sampler, medians)
                .map(level -> result(
                        round, medians, level.plus(round.found().occam()), level.error() <= accuracy.precision()));
    }

    /** With a proposal for the last round's medians. */
    private Plan<LatticeRound> sampleAfter(
            LatticeRound last, List<LatticeAxis> axes, int samples, int blocks, String stage) {
        return sampler.proposingFor(last.summaries()).then(proposing -> {
            sampler = proposing;
            return sample(axes, samples, blocks, stage);
        });
    }

    private Plan<LatticeRound> sample(List<LatticeAxis> axes, int wanted, int blocks, String stage) {
        int samples = Math.min(wanted, accuracy.samples());
        return sampler.sample(new Lattice(settings.fixed(), settings.free(), axes), samples, blocks)
                .then(sampled -> {
                    Surface likelihood = new Surface(axes, sampled.values());
                    return Plan.run(new Assess(likelihood, sampled.changes(), settings.priors()))
                            .map(found -> new LatticeRound(likelihood, samples, found));
                })
                .reporting(round -> progress(round, stage));
    }

    private PlanProgress progress(LatticeRound round, String stage) {
        Map<String, Double> values = new LinkedHashMap<>();
        round.summaries()
                .forEach(s -> values.put(s.quantity().word(), s.interval().median()));
        values.put("samples", (double) round.samples());
        rounds++;
        return new PlanProgress(stage, rounds / (rounds + ROUNDS_TO_HALFWAY), values, List.of());
    }

    private PosteriorResult result(LatticeRound round, Parameters medians, Evidence evidence, boolean precise) {
        boolean settled = tolerance.isMetBy(round);
        List<String> warnings = new ArrayList<>(prepared.warnings());
        if (!settled) {
            warnings.add(tolerance.whyNotMet(round));
        }
        warnings.addAll(ListenerPosterior.warningsOn(round.summaries(), medians, precise, prepared.spacing()));
        return new PosteriorResult(
                round.summaries(),
                medians,
                evidence.log(),
                evidence.error(),
                round.likelihood(),
                round.samples(),
                settled && precise,
                warnings);
    }
}
