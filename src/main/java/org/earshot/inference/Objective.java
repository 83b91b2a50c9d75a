package org.earshot.inference;

import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.Plan;

/** The nll as a search sees it: all points of a round share their samples, so their differences are sharp. */
final class Objective {
    /** How much care a round takes. */
    enum Care {
        /** Plain samples, since no one aim suits the whole of the bounds. */
        SCAN(256, "scanning the bounds", 0.25),
        ROUGH(512, "searching", 0.4),
        CLOSE(1024, "refining", 0.55),
        FINE(4096, "refining", 0.7);

        private final int samples;
        private final String stage;
        private final double fraction;

        Care(int samples, String stage, double fraction) {
            this.samples = samples;
            this.stage = stage;
            this.fraction = fraction;
        }
    }

    private static final int MOST_SAMPLES = 16_384;

    private final Accuracy accuracy;
    private final Noise noise;
    private final SearchHistory trail;
    private Evaluator evaluator;

    Objective(Evaluator evaluator, FitSettings settings, SearchHistory trail) {
        this.evaluator = evaluator;
        this.accuracy = settings.accuracy();
        this.noise = Noise.of(settings.seed(), "search");
        this.trail = trail;
    }

    /** As it was last aimed. */
    Evaluator evaluator() {
        return evaluator;
    }

    /** The nll at each of some points around a centre, noted on the trail and reported. */
    Plan<double[]> round(Parameters centre, List<Parameters> points, Care care) {
        return evaluate(centre, points, care).reporting(nlls -> {
            for (int i = 0; i < nlls.length; i++) {
                trail.add(points.get(i), nlls[i]);
            }
            int best = LineSearch.lowest(nlls);
            return trail.searching(care.stage, care.fraction, points.get(best), nlls[best]);
        });
    }

    Plan<double[]> evaluate(Parameters centre, List<Parameters> points, Care care) {
        Plan<Evaluator> ready =
                accuracy.plain() || care == Care.SCAN ? Plan.done(evaluator) : evaluator.aimedAt(centre);
        return ready.then(aimed -> {
                    evaluator = aimed;
                    return aimed.at(points, noise, samples(care));
                })
                .map(likelihoods ->
                        likelihoods.stream().mapToDouble(Likelihood::nll).toArray());
    }

    private int samples(Care care) {
        if (accuracy.plain()) {
            return care == Care.FINE ? accuracy.searchSamples() : Math.min(accuracy.searchSamples(), care.samples);
        }
        if (care != Care.FINE) {
            return Math.min(care.samples, accuracy.samples());
        }
        double finer = Accuracy.DEFAULT.precision() / accuracy.precision();
        double wanted = Math.max(Care.CLOSE.samples, Math.min(MOST_SAMPLES, care.samples * finer * finer));
        return (int) Math.min(wanted, accuracy.samples());
    }
}
