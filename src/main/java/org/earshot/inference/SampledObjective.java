package org.earshot.inference;

import java.util.List;
import org.earshot.inference.search.Objective;
import org.earshot.inference.search.SampleBudget;
import org.earshot.model.Parameters;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;

/** The nll at exactly the points that a search names. */
final class SampledObjective implements Objective {
    private final Accuracy accuracy;
    private final Noise noise;
    private final SearchHistory history;
    private Evaluator evaluator;

    SampledObjective(Evaluator evaluator, FitSettings settings, SearchHistory history) {
        this.evaluator = evaluator;
        this.accuracy = settings.accuracy();
        this.noise = Noise.of(settings.seed(), "search");
        this.history = history;
    }

    /** With its latest proposal. */
    Evaluator evaluator() {
        return evaluator;
    }

    @Override
    public Plan<double[]> round(Parameters centre, List<Parameters> points, SampleBudget budget) {
        return evaluate(centre, points, budget).reporting(nlls -> history.note(budget, points, nlls));
    }

    /** The same, without a trace in the history. */
    Plan<double[]> evaluate(Parameters centre, List<Parameters> points, SampleBudget budget) {
        Plan<Evaluator> ready =
                accuracy.plain() || budget == SampleBudget.SCAN ? Plan.done(evaluator) : evaluator.proposingFor(centre);
        return ready.then(proposing -> {
                    evaluator = proposing;
                    return proposing.at(points, noise, accuracy.samples(budget));
                })
                .map(likelihoods ->
                        likelihoods.stream().mapToDouble(Likelihood::nll).toArray());
    }
}
