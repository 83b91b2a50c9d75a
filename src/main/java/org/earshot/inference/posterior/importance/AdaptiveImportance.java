package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.model.Parameters;
import org.earshot.problem.Numbers;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Finds a posterior by importance sampling, with a proposal that learns from its own draws.
 *
 * <ol>
 *   <li>{@link #guess} an {@link ApproximateLikelihood} from the slopes at the <em>anchor</em>, a fitted point.
 *   <li>In each {@link #round}, draw from the posterior that it gives, and weigh each draw by the true likelihood.
 *   <li>{@link #refit} the approximation to those likelihoods, and go on until the intervals are within the tolerance.
 * </ol>
 *
 * The approximation decides how many draws that takes, and not what comes out. Each batch of draws has sampling noise of
 * its own. Its likelihoods are taken over the anchor's on the same noise, which cancels most of it.
 */
final class AdaptiveImportance {
    /** The draws that share their noise. */
    static final int BATCH = 16 * ProposeDraws.SHARING;

    /** About twice the coefficients of the full model's approximation. No round has fewer draws. */
    private static final int SMALLEST_ROUND = 4 * BATCH;

    /** It keeps the tasks that propose and refit short. */
    private static final int LARGEST_ROUND = 32 * BATCH;

    /** Bounds the work where the tolerance is out of reach. The result then has a warning. */
    private static final int MOST_DRAWS = 256 * BATCH;

    /** With fewer effective draws, the ends of an interval rest on too few to tell their own error. */
    private static final int FEWEST_EFFECTIVE = 200;

    /** With fewer effective draws, it is too early to say where the ends of the intervals are. */
    private static final int FEWEST_FOR_ENDS = 50;

    /** The largest of many rough errors is too large, so a round takes only this share of the draws that it calls for. */
    private static final double SURELY_NEEDED = 0.5;

    /** A round that is this much less efficient than the best has found a part of the posterior that the others missed. */
    private static final double SETBACK = 0.3;

    /** Either way along an axis: long enough to show above the sampling noise. */
    private static final double SLOPE_STEP = 0.1;

    /** The number of rounds is not known beforehand, so progress shows a half after this many, and never all. */
    private static final double ROUNDS_TO_HALFWAY = 2;

    private final DrawEvaluator evaluator;
    private final PosteriorSettings settings;
    private final List<ParameterPrior> priors;
    private final double[] anchor;
    private final ReportedLikelihood level;
    private final Noise noise;
    private final List<ImportanceRound> rounds = new ArrayList<>();

    /** @param level the likelihood at the anchor */
    AdaptiveImportance(DrawEvaluator evaluator, double[] anchor, ReportedLikelihood level) {
        this.evaluator = evaluator;
        this.settings = evaluator.settings();
        this.priors = settings.priors();
        this.anchor = anchor;
        this.level = level;
        this.noise = Noise.of(settings.seed(), "importance");
    }

    Plan<ImportanceResult> run() {
        return guess().then(first -> goOn(DrawProposal.first(first), SMALLEST_ROUND));
    }

    private Plan<ApproximateLikelihood> guess() {
        List<Parameters> points = new ArrayList<>();
        double[] lengths = new double[anchor.length];
        for (int axis = 0; axis < anchor.length; axis++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] places = anchor.clone();
                places[axis] = priors.get(axis).clamp(anchor[axis] + sign * SLOPE_STEP);
                lengths[axis] += sign * places[axis];
                points.add(settings.at(places));
            }
        }
        return evaluator.logDensities(points, noise.and("guess")).then(logs -> {
            double[][] slopes = new double[anchor.length][];
            Arrays.setAll(
                    slopes,
                    axis -> MathArrays.scale(
                            1 / lengths[axis], MathArrays.ebeSubtract(logs[2 * axis + 1], logs[2 * axis])));
            return Plan.run(new GuessLikelihood(priors, anchor, slopes));
        });
    }

    private Plan<ImportanceResult> goOn(DrawProposal proposal, int count) {
        return round(proposal, count).then(round -> {
            rounds.add(round);
            WeightedDraws draws = WeightedDraws.of(rounds);
            return Plan.run(new SummariseDraws(draws, priors))
                    .reporting(this::progress)
                    .then(found -> refit(proposal.likelihood())
                            .then(better -> isEnough(found, draws) || draws.weights().length >= MOST_DRAWS
                                    ? finish(found, draws, better)
                                    : goOn(
                                            DrawProposal.of(
                                                    better,
                                                    found.summaries(),
                                                    draws.effective() < FEWEST_FOR_ENDS
                                                            ? new int[0]
                                                            : evaluator.sampledAxes()),
                                            nextCount(found, draws))));
        });
    }

    private Plan<ImportanceRound> round(DrawProposal proposal, int count) {
        Noise own = noise.and(rounds.size());
        return Plan.run(new ProposeDraws(proposal, priors, evaluator.sampledAxes(), count, own.and("places")))
                .map(List::of)
                .then(draws -> Plan.each(
                                IntStream.range(0, count / BATCH).boxed().toList(),
                                batch -> overAnchor(draws.subList(batch * BATCH, (batch + 1) * BATCH), own.and(batch)))
                        .map(batches -> new ImportanceRound(
                                proposal,
                                draws,
                                batches.stream().flatMapToDouble(Arrays::stream).toArray())));
    }

    private Plan<double[]> overAnchor(List<double[]> batch, Noise own) {
        List<Parameters> points = Stream.concat(Stream.of(anchor), batch.stream())
                .map(settings::at)
                .toList();
        return evaluator
                .logLikelihoods(points, own)
                .map(logs ->
                        Arrays.stream(logs).skip(1).map(log -> log - logs[0]).toArray());
    }

    /** To the latest draws. The first round's may be far off, so they go as soon as there are enough others. */
    private Plan<ApproximateLikelihood> refit(ApproximateLikelihood approximation) {
        List<ImportanceRound> useful = rounds.subList(rounds.size() > 2 ? 1 : 0, rounds.size());
        List<double[]> draws =
                useful.stream().flatMap(round -> round.draws().stream()).toList();
        int skipped = Math.max(0, draws.size() - LARGEST_ROUND);
        return Plan.run(new RefitLikelihood(
                approximation,
                priors,
                draws.subList(skipped, draws.size()),
                useful.stream()
                        .flatMapToDouble(round -> Arrays.stream(round.logLikelihoods()))
                        .skip(skipped)
                        .toArray()));
    }

    private boolean isEnough(SummariseDraws.Result found, WeightedDraws draws) {
        double best =
                rounds.stream().mapToDouble(ImportanceRound::efficiency).max().orElseThrow();
        return rounds.size() > 1
                && found.error() <= settings.tolerance()
                && draws.effective() >= FEWEST_EFFECTIVE
                && latest().efficiency() > SETBACK * best;
    }

    /** Errors fall with the root of the draws. Early ones are themselves rough, so the draws at most double. */
    private int nextCount(SummariseDraws.Result found, WeightedDraws draws) {
        double excess = found.error() / settings.tolerance();
        int done = draws.weights().length;
        double wanted = Math.min(
                Math.min(done, LARGEST_ROUND),
                SURELY_NEEDED * draws.effective() * (excess * excess - 1) / latest().efficiency());
        return Math.max(SMALLEST_ROUND, BATCH * (int) Math.ceil(wanted / BATCH));
    }

    private ImportanceRound latest() {
        return rounds.get(rounds.size() - 1);
    }

    private PlanProgress progress(SummariseDraws.Result found) {
        Map<String, Double> values = new LinkedHashMap<>();
        found.summaries()
                .forEach(summary ->
                        values.put(summary.quantity().word(), summary.interval().median()));

        return new PlanProgress("drawing", rounds.size() / (rounds.size() + ROUNDS_TO_HALFWAY), values, List.of());
    }

    private Plan<ImportanceResult> finish(
            SummariseDraws.Result found, WeightedDraws draws, ApproximateLikelihood approximation) {
        boolean enough = isEnough(found, draws);
        Parameters medians = settings.medians(found.summaries());
        List<String> warnings = new ArrayList<>(evaluator.prepared().warnings());
        if (!enough) {
            warnings.add("after " + draws.weights().length + " draws, worth " + Numbers.fixed(draws.effective(), 0)
                    + " of equal weight, the numerical error is still " + Numbers.fixed(100 * found.error(), 1)
                    + "% of an interval's width; try narrower --priors, fewer free parameters or a larger --tolerance");
        }
        warnings.addAll(ListenerPosterior.warningsOn(
                found.summaries(),
                medians,
                level.converged(),
                evaluator.prepared().spacing()));
        ImportanceRound best =
                Collections.max(rounds, Comparator.comparingDouble(round -> StatUtils.sum(round.weights())));
        return Plan.run(new FindEvidence(best, priors, noise.and("evidence")))
                .map(evidence -> new ImportanceResult(
                        found.summaries(),
                        medians,
                        evidence.log() - level.nll(),
                        StrictMath.hypot(evidence.error(), level.standardError()),
                        draws,
                        approximation,
                        evaluator.samples(),
                        enough && level.converged(),
                        warnings));
    }
}
