package org.earshot.inference.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.model.Parameter;
import org.earshot.work.Workspace;

/** Says what follows from an experiment's record: a new estimate, the end, or the next target. One thread uses it. */
public final class ExperimentRules {
    private static final int WARM_UP = 24;

    private final ExperimentDesign design;
    private final List<Sound> pool;
    private final List<Parameter> uninformed;
    private final Tallies tallies;
    private final RunningPosterior posterior;
    private final Chooser chooser;

    public ExperimentRules(Protocol protocol, Preparation.Prepared prepared, Workspace workspace) {
        this.design = protocol.design();
        this.pool = prepared.repertoire().pool();
        this.uninformed = prepared.uninformed();
        this.tallies = new Tallies(protocol, prepared, workspace);
        this.posterior = new RunningPosterior(protocol, tallies);
        this.chooser = new Chooser(protocol, prepared.repertoire());
    }

    /** The steps that are due. They depend on this course alone, so steps that could not be stored do no harm. */
    public List<Step> advance(ExperimentState course) {
        if (!course.waitsForConductor()) {
            return List.of();
        }
        List<LiveTrial> counted = course.counted();
        Belief belief = posterior.given(counted);
        Step.Estimated estimate = new Step.Estimated(course.trials().size(), counted.size(), belief.intervals());
        List<Step> steps = new ArrayList<>();
        if (!course.estimated()) {
            steps.add(estimate);
        }
        if (course.ending().isPresent() || course.open().isPresent()) {
            return steps;
        }
        Optional<Step.Reason> ending = ending(course, estimate);
        if (ending.isPresent()) {
            steps.add(new Step.Ended(ending.get()));
        } else if (!course.paused()) {
            steps.add(chooser.next(course, belief));
        }
        return steps;
    }

    /** A forced target is played in any case, and the last trial waits for the replays of excluded ones. */
    private Optional<Step.Reason> ending(ExperimentState course, Step.Estimated estimate) {
        if (course.forced().isPresent()) {
            return Optional.empty();
        }
        if (estimate.counted() >= design.trials() && !chooser.owesReplay(course)) {
            return Optional.of(Step.Reason.TRIALS);
        }
        return Optional.ofNullable(design.precision())
                .filter(precision -> precision.metBy(estimate, uninformed))
                .map(met -> Step.Reason.PRECISION);
    }

    /**
     * Takes in the trials so far, and tries some made-up responses, which leave no trace. Otherwise the first real ones
     * would wait for both that and the JIT compiler.
     */
    public void warmUp(ExperimentState course) {
        for (int i = 0; i < WARM_UP && course.ending().isEmpty(); i++) {
            Sound sound = pool.get(i % pool.size());
            List<LiveTrial> trials = new ArrayList<>(course.counted());
            trials.add(new LiveTrial(
                    new Step.Offered(0, sound, Step.Origin.RANDOM, false),
                    new Step.Answered(0, sound.direction(), null, Map.of()),
                    "",
                    false));
            chooser.next(ExperimentState.START, posterior.given(trials));
        }
    }

    /** Samples the open trial's target if it was not prepared, while the listener is still busy with it. */
    public void anticipate(ExperimentState course) {
        course.open().filter(offer -> !offer.practice()).ifPresent(offer -> tallies.of(offer.sound()));
    }
}
