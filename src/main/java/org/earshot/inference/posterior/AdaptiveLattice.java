package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.inference.Accuracy;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.problem.Numbers;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;

/**
 * Moves a lattice onto a posterior, and refines it there. It scans the whole of the priors with plain samples, closes in
 * with small lattices that are each aimed at the last one's medians, and then adds places and samples until the
 * summaries' errors are within the tolerance.
 */
final class AdaptiveLattice {
    private static final double SCAN_STEP = 0.7;
    private static final int SCAN_SAMPLES = 256;
    private static final int SEARCH_SIZE = 7;
    private static final int SEARCH_SAMPLES = 384;
    private static final int MOST_SEARCHES = 12;

    /** The sizes that an axis goes through. They are odd, so that every other place makes a ladder too. */
    private static final List<Integer> SIZES = List.of(9, 13, 17, 25, 33, 49);

    /** Motor noise and lapse rate take no samples of their own, so they start finer. */
    private static final int FIRST_FREE_SIZE = 13;

    /** In nats; more than a small lattice has around a round peak. */
    private static final double RIDGE_OVERSHOOT = 3;

    private static final int FIRST_SAMPLES = 3072;
    private static final int MOST_GROWTH = 4;
    private static final int MOST_REFINEMENTS = 10;
    private static final int BLOCKS = 8;

    /** The shares of the tolerance for sampling and for each axis. With four axes they add up to just under 1. */
    private static final double NOISE_SHARE = 0.75;

    private static final double AXIS_SHARE = 0.33;

    /** Shares of a lattice's width: less than the first is wasteful, and more than the second is no closer. */
    private static final double FILLED = 0.35;

    private static final double UNCHANGED = 0.85;

    private record Round(Surface likelihood, int samples, Assess.Result found) {
        List<Summary> summaries() {
            return found.axes().stream().map(Assess.Axis::summary).toList();
        }

        double worst(ToDoubleFunction<Assess.Axis> error) {
            return found.axes().stream().mapToDouble(error).max().orElseThrow();
        }

        boolean cut() {
            return found.axes().stream().anyMatch(Assess.Axis::cut);
        }

        /** Whether the posterior fills the lattice without spilling over. */
        boolean fits() {
            return !cut() && fills(FILLED);
        }

        boolean resolves() {
            return found.overshoot() <= 0;
        }

        /** Whether the next lattice would keep more than this share of every axis. */
        boolean fills(double share) {
            return IntStream.range(0, found.axes().size())
                    .allMatch(i -> found.axes().get(i).next().width()
                            > share * likelihood.axes().get(i).width());
        }
    }

    private final Subject.Prepared prepared;
    private final PosteriorSettings settings;
    private final Accuracy accuracy;
    private LatticeSampler sampler;
    private int rounds;

    AdaptiveLattice(BayesianObserver observer, Subject.Prepared prepared, PosteriorSettings settings) {
        this.prepared = prepared;
        this.settings = settings;
        this.accuracy = settings.accuracy();
        this.sampler = LatticeSampler.of(observer, prepared, settings);
    }

    Plan<PosteriorResult> run() {
        List<LatticeAxis> whole = settings.priors().stream()
                .map(prior -> LatticeAxis.over(prior, SCAN_STEP))
                .toList();
        return round(whole, SCAN_SAMPLES, 1, "scanning the priors")
                .then(scan -> search(scan, SEARCH_SIZE, MOST_SEARCHES));
    }

    /** A thin ridge runs across the axes, so it takes many nodes, which are cheap while they have few samples. */
    private Plan<PosteriorResult> search(Round last, int size, int left) {
        return aim(last)
                .then(unused ->
                        round(ladders(last, size, Math.min(size, FIRST_FREE_SIZE)), SEARCH_SAMPLES, 1, "searching"))
                .then(round -> {
                    boolean ridge = round.found.overshoot() > RIDGE_OVERSHOOT && size < grown(size, 2);
                    if (left > 1 && (ridge || !round.fits())) {
                        return search(round, ridge && round.fills(FILLED) ? grown(size, 2) : size, left - 1);
                    }
                    return refine(
                            round,
                            ladders(round, Math.max(size, SIZES.get(0)), FIRST_FREE_SIZE),
                            accuracy.plain() ? accuracy.samples() : FIRST_SAMPLES,
                            MOST_REFINEMENTS);
                });
    }

    private static List<LatticeAxis> ladders(Round last, int sampledSize, int freeSize) {
        return last.found.axes().stream()
                .map(axis -> axis.next().withSize(isSampled(axis) ? sampledSize : freeSize))
                .toList();
    }

    private static int grown(int size, int steps) {
        return SIZES.get(Math.min(SIZES.size() - 1, SIZES.indexOf(size) + steps));
    }

    private Plan<PosteriorResult> refine(Round last, List<LatticeAxis> ladders, int samples, int left) {
        return aim(last)
                .then(unused -> round(ladders, samples, BLOCKS, "refining"))
                .then(round -> {
                    if (isSettled(round)) {
                        return finish(round);
                    }
                    int more = nextSamples(round);
                    List<LatticeAxis> finer = nextLadders(round);
                    boolean stuck = more == round.samples
                            && !round.cut()
                            && round.fills(UNCHANGED)
                            && sizes(finer).equals(sizes(ladders));
                    return left == 1 || stuck ? finish(round) : refine(round, finer, more, left - 1);
                });
    }

    private boolean isSettled(Round round) {
        return round.fits() && round.resolves() && round.worst(Assess.Axis::error) <= settings.tolerance();
    }

    private int nextSamples(Round round) {
        if (accuracy.plain() || !round.fits() || !round.resolves()) {
            return round.samples;
        }
        double excess = round.worst(Assess.Axis::noise) / (NOISE_SHARE * settings.tolerance());
        double growth = excess <= 1 ? 1 : Math.min(MOST_GROWTH, Math.ceil(excess * excess));
        return (int) Math.min(accuracy.samples(), growth * round.samples);
    }

    /** Noise makes a lattice look coarse too, so an axis is refined only for an error that noise does not explain. */
    private List<LatticeAxis> nextLadders(Round round) {
        double noise = round.worst(Assess.Axis::noise);
        double allowed = noise > NOISE_SHARE * settings.tolerance() ? noise : AXIS_SHARE * settings.tolerance();
        List<LatticeAxis> ladders = new ArrayList<>();
        for (Assess.Axis axis : round.found.axes()) {

            int steps = axis.coarseness() > 4 * allowed ? 2 : axis.coarseness() > allowed ? 1 : 0;
            int least = isSampled(axis) && !round.resolves() ? 1 : 0;
            ladders.add(axis.next().withSize(grown(axis.next().size(), Math.max(least, steps))));
        }
        return ladders;
    }

    private Plan<LatticeSampler> aim(Round last) {
        return sampler.proposingFor(last.summaries()).map(aimed -> sampler = aimed);
    }

    private Plan<Round> round(List<LatticeAxis> ladders, int wanted, int blocks, String stage) {
        int samples = Math.min(wanted, accuracy.samples());
        return sampler.sample(new Lattice(settings.fixed(), settings.free(), ladders), samples, blocks)
                .then(sampled -> {
                    Surface likelihood = new Surface(ladders, sampled.values());
                    return Plan.run(new Assess(likelihood, sampled.changes(), settings.priors()))
                            .map(found -> new Round(likelihood, samples, found));
                })
                .reporting(round -> progress(round, stage));
    }

    private PlanProgress progress(Round round, String stage) {
        Map<String, Double> values = new LinkedHashMap<>();
        round.summaries()
                .forEach(s -> values.put(s.quantity().word(), s.interval().median()));
        values.put("samples", (double) round.samples);
        rounds++;
        return new PlanProgress(stage, rounds / (rounds + 3.0), values, List.of());
    }

    /** The level of the likelihood takes more samples than its shape, so it is found at the medians alone. */
    private Plan<PosteriorResult> finish(Round round) {
        Parameters medians = LatticeSampler.medians(settings.fixed(), round.summaries());
        if (accuracy.plain()) {
            return Plan.done(result(round, medians, round.found.evidence(), true));
        }
        return Evidence.atPoint(sampler, medians)
                .map(level ->
                        result(round, medians, level.plus(round.found.occam()), level.error() <= accuracy.precision()));
    }

    private PosteriorResult result(Round round, Parameters medians, Evidence evidence, boolean precise) {
        List<String> warnings = new ArrayList<>(prepared.warnings());
        if (!isSettled(round)) {
            warnings.add(whyUnsettled(round));
        }
        if (!precise) {
            warnings.add("the log evidence did not reach --precision; raise --max-samples");
        }
        round.summaries().forEach(summary -> summary.warning().ifPresent(warnings::add));
        if (medians.sigmaMotor() < prepared.spacing()) {
            warnings.add("motor noise (" + Numbers.fixed(medians.sigmaMotor(), 1) + "°) is finer than the grid ("
                    + Numbers.fixed(prepared.spacing(), 1) + "°); try a larger --grid");
        }
        return new PosteriorResult(
                round.summaries(),
                medians,
                evidence.log(),
                evidence.error(),
                round.likelihood,
                round.samples,
                isSettled(round) && precise,
                warnings);
    }

    private String whyUnsettled(Round round) {
        if (!round.fits() || !round.resolves()) {
            return "the lattice could not resolve the posterior, so the intervals may be wrong; try narrower"
                    + " --priors";
        }
        String remedy = accuracy.plain()
                ? "raise --samples, or leave it out"
                : round.samples == accuracy.samples() ? "raise --max-samples" : "try narrower --priors";
        return "after " + round.samples + " samples the numerical error is still "
                + Numbers.fixed(100 * round.worst(Assess.Axis::error), 1) + "% of an interval's width; " + remedy;
    }

    private static boolean isSampled(Assess.Axis axis) {
        Quantity quantity = axis.summary().quantity();
        return quantity.equals(Quantity.SIGMA_SPECTRAL) || quantity.equals(Quantity.SIGMA_PRIOR);
    }

    private static List<Integer> sizes(List<LatticeAxis> ladders) {
        return ladders.stream().map(LatticeAxis::size).toList();
    }
}
