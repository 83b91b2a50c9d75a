package org.earshot.inference.posterior;

import java.util.Arrays;
import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.summaries.Jackknife;
import org.earshot.model.Parameters;
import org.earshot.work.Plan;

/** A log evidence, or a term of one, with its numerical error. */
record Evidence(double log, double error) {
    private static final int FIRST_SAMPLES = 16_384;
    private static final int BLOCKS = 64;
    private static final int GROWTH = 4;

    /** The log-likelihood at one point, to the precision that was asked for or as near as the budget allows. */
    static Plan<Evidence> atPoint(LatticeSampler sampler, Parameters point) {
        return atPoint(sampler, new Lattice(point, List.of(), List.of()), FIRST_SAMPLES);
    }

    private static Plan<Evidence> atPoint(LatticeSampler sampler, Lattice point, int wanted) {
        Accuracy accuracy = sampler.settings().accuracy();
        int samples = Math.min(wanted, accuracy.samples());
        return sampler.sample(point, samples, BLOCKS).then(sampled -> {
            double error = Jackknife.standardError(Arrays.stream(sampled.changes())
                    .mapToDouble(change -> change[0])
                    .toArray());
            return error <= accuracy.precision() || samples == accuracy.samples()
                    ? Plan.done(new Evidence(sampled.values()[0], error))
                    : atPoint(sampler, point, GROWTH * samples);
        });
    }

    Evidence plus(Evidence other) {
        return new Evidence(log + other.log, StrictMath.hypot(error, other.error));
    }
}
