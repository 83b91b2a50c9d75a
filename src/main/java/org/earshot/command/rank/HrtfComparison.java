package org.earshot.command.rank;

import java.util.List;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.model.Parameters;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.statistics.RankingPlace;
import org.earshot.study.Appraisal;
import org.earshot.study.Appraise;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A simulated experiment in which one listener hears several HRTFs, all with the same targets and the same noise.
 *
 * @param baseline how they do through their own
 */
record HrtfComparison(Design design, NamedFile own, Parameters parameters, Directions targets, Appraisal baseline) {
    /** What does not depend on the listener. */
    record Design(ModelOptions model, Interpolation interpolation, TargetOptions targets, Cutoffs cutoffs, long seed) {
        static Design of(Arguments arguments, ModelOptions model, TargetOptions targets) {
            if (targets.repetitions() < 2) {
                throw TargetOptions.REPETITIONS.refuse("must be at least 2 here, to give a Monte Carlo error");
            }
            return new Design(
                    model,
                    model.templates().onlyInterpolation(),
                    targets,
                    MetricOptions.cutoffs(arguments),
                    arguments.get(SamplingOptions.SEED));
        }

        /** Fails if the listener's own HRTF is unusable. */
        Plan<HrtfComparison> open(NamedFile own, Parameters parameters) {
            return targets.directions(model.stimulus(own, own))
                    .then(directions -> play(own, own, parameters, directions)
                            .map(baseline -> new HrtfComparison(this, own, parameters, directions, baseline)));
        }

        /** @param parameters null if the listeners differ */
        String methods(@Nullable Parameters parameters) {
            return model.methods() + " Each target was played " + targets.repetitions() + " times (seed " + seed
                    + ") to a listener with "
                    + (parameters == null ? "their fitted parameters" : model.describe(parameters))
                    + ". Every HRTF was heard with the same noise, and Monte Carlo errors come from batches of"
                    + " repetitions; differences within " + RankingPlace.TIE + " standard errors count as undecided.";
        }

        private Plan<Appraisal> play(NamedFile own, NamedFile played, Parameters parameters, Directions directions) {
            Simulation simulation = new Simulation(
                    own.name(),
                    model.observer(own, interpolation, directions),
                    model.stimulus(own, played),
                    parameters,
                    directions,
                    targets.repetitions(),
                    Noise.of(seed, "audition"));
            return Plan.child(new Appraise(own.name(), simulation, cutoffs));
        }
    }

    Plan<Appraisal> play(NamedFile played) {
        return design.play(own, played, parameters, targets);
    }

    /** Those that the listener's own HRTF did not already have. */
    List<String> newWarnings(Appraisal appraisal) {
        return appraisal.warnings().stream()
                .filter(warning -> !baseline.warnings().contains(warning))
                .toList();
    }
}
