package org.earshot.model.estimates;

import java.util.List;
import java.util.function.BiConsumer;
import org.earshot.model.BayesianObserver;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.work.Batches;
import org.earshot.work.Workspace;

/** Where an {@link Observer}'s estimates of some targets fall. It belongs to one thread. */
public sealed interface Estimates permits BayesianEstimates, MixtureEstimates {
    static Estimates of(Observer observer, List<Target> targets, Workspace workspace) {
        return observer instanceof BayesianObserver bayesian
                ? new BayesianEstimates(workspace.get(bayesian), targets)
                : new MixtureEstimates(workspace.get((MixtureObserver) observer), targets);
    }

    /** Hands over the shares of each of a listener's targets, from plain samples, and keeps only a few at a time. */
    static void forEach(
            Subject subject,
            Parameters parameters,
            int samples,
            Workspace workspace,
            BiConsumer<Target, EstimateShares> visitor) {
        for (List<Target> some : Batches.of(subject.run(workspace).targets(), 64)) {
            List<EstimateShares> shares = of(subject.observer(), some, workspace)
                    .shares(List.of(parameters), Noise.of(0, "density"), samples)
                    .get(0);
            for (int target = 0; target < some.size(); target++) {
                visitor.accept(some.get(target), shares.get(target));
            }
        }
    }

    Directions grid();

    /**
     * P(cell | target), by point and then by target. Where it has no closed form, it rests on this many samples, which all
     * points share.
     */
    List<List<EstimateShares>> shares(List<Parameters> points, Noise noise, int samples);

    /**
     * The estimates in repetitions {@code from} to {@code to} of one target. Each repetition has noise of its own, which
     * the parameters do not change.
     *
     * @param from a multiple of {@link Kernel#SWEEP}
     */
    int[] draw(int target, Parameters parameters, Noise noise, int from, int to);
}
