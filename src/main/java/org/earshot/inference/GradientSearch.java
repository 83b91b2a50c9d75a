package org.earshot.inference;

import java.util.List;
import org.earshot.inference.search.Refinement;
import org.earshot.inference.search.SampleBudget;
import org.earshot.inference.search.Scan;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The search of a joint fit that goes beyond the paper's model, where there are too many parameters to try them one
 * against another. Those that need no sampling follow their gradients, inside a search over the few that do.
 */
final class GradientSearch {
    /** Trials times cells times steps in one task of the mixture's search: under a second. */
    private static final long MOST_WORK = 100_000_000;

    private static final int MOST_STEPS = 400;

    /** @param evaluator with a proposal for the fitted point; null where nothing is sampled */
    record Found(
            Parameters fitted, boolean settled, @Nullable Evaluator evaluator) {}

    private final Observer observer;
    private final Subject.Prepared prepared;
    private final FitSettings settings;
    private final SearchHistory history;
    private final Noise noise;

    GradientSearch(Observer observer, Subject.Prepared prepared, FitSettings settings, SearchHistory history) {
        this.observer = observer;
        this.prepared = prepared;
        this.settings = settings;
        this.history = history;
        this.noise = Noise.of(settings.seed(), "uncertainty").inPairs();
    }

    /** Whether a fit is searched this way. One that release 0.1.0 could make keeps its own search, and so its digits. */
    static boolean serves(Observer observer, FitSettings settings) {
        if (!(observer instanceof BayesianObserver bayesian)) {
            return true;
        }
        boolean beyondThePaper = bayesian.sampledDecision()
                || bayesian.responses() != null
                || settings.leastLapse() > 0
                || settings.fixed().hasPulls()
                || settings.free().stream().anyMatch(FitSettings::needsJointFit);
        return beyondThePaper && !settings.hasTwoStages();
    }

    Plan<Found> run() {
        Parameters start = settings.fixed();
        for (Parameter parameter : settings.free()) {
            start = new Quantity(parameter).set(start, parameter.usual().at(0.5));
        }
        return observer instanceof BayesianObserver bayesian
                ? profile(bayesian, start)
                : descend(start, new double[0], 0);
    }

    private Plan<Found> profile(BayesianObserver bayesian, Parameters start) {
        List<Parameter> sampled = settings.free().stream()
                .filter(parameter -> !parameter.actsAfterEstimate())
                .toList();
        ProfileObjective objective = new ProfileObjective(bayesian, prepared, settings, start, history);
        return new Scan(objective, sampled)
                .from(start)
                .then(basin -> new Refinement(objective, sampled).from(basin))
                .then(end -> objective
                        .finish(end)
                        .map(best -> new Found(best.point(), end.settled() && best.settled(), objective.evaluator())));
    }

    private Plan<Found> descend(Parameters from, double[] curvature, int stepsDone) {
        long trials = Target.trialCount(prepared.targets());
        int steps = (int) Math.max(2, MOST_WORK / (trials * prepared.cells()));
        return Plan.run(new OptimiseSmooth(
                        observer, prepared.targets(), List.of(from), settings.scales(), curvature, steps, noise, 0))
                .map(result -> result.optima().get(0))
                .reporting(best -> history.note(SampleBudget.CLOSE, List.of(best.point()), new double[] {best.nll()}))
                .then(best -> best.settled() || stepsDone + steps >= MOST_STEPS
                        ? Plan.done(new Found(best.point(), best.settled(), null))
                        : descend(best.point(), best.curvature(), stepsDone + steps));
    }

    Plan<Diagnosis> diagnose(Found found) {
        Parameters fitted = found.fitted;
        Evaluator evaluator = found.evaluator;
        List<Target> targets = evaluator == null ? prepared.targets() : evaluator.targets();
        int samples = settings.accuracy().samples(SampleBudget.CLOSE);
        return Plan.run(new MeasureUncertainty(observer, targets, fitted, settings.scales(), noise, samples))
                .map(uncertainty -> Diagnosis.of(settings, fitted, found.settled, uncertainty));
    }
}
