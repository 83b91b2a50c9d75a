package org.earshot.inference.posterior.importance;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.Draws;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;

/**
 * A listener's posterior as weighted draws.
 *
 * @param likelihood what a group takes for this listener's
 * @param samples per target at each draw
 */
public record ImportanceResult(
        List<Summary> summaries,
        Parameters medians,
        double logEvidence,
        double logEvidenceError,
        WeightedDraws weighted,
        ApproximateLikelihood likelihood,
        int samples,
        boolean converged,
        List<String> warnings)
        implements ListenerPosterior {

    /** Heavy draws appear several times. */
    @Override
    public Plan<Draws> draw(PosteriorSettings settings, int each, Noise noise) {
        List<double[]> chosen =
                weighted.resample(Draws.CHAINS * each, noise.generator().nextDouble());
        List<Quantity> free = settings.free();
        return Plan.done(new Draws(IntStream.range(0, free.size())
                .mapToObj(axis -> chosen.stream()
                        .mapToDouble(places -> free.get(axis).value(places[axis]))
                        .toArray())
                .toArray(double[][]::new)));
    }

    @Override
    public Plan<float[][]> logLikelihoods(Subject subject, PosteriorSettings settings, Draws draws) {
        return DrawEvaluator.around(subject, medians, settings, samples)
                .then(evaluator -> new PointwiseLikelihoods(evaluator, draws).run());
    }
}
