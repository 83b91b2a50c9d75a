package org.earshot.inference.live;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.Stimulus;
import org.earshot.model.simulation.Simulation;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment is to do. It is fixed at the start.
 *
 * @param hrtfName the file that the listener's template is made from
 * @param stimuli the HRTFs that are played, each a condition
 * @param lapse the share of responses that the posterior allows to fall anywhere
 * @param noise names the order of the targets, and a simulated participant's responses
 * @param rehearsal null where the participant is a person
 */
public record Protocol(
        String participant,
        String hrtfName,
        BayesianObserver observer,
        List<Stimulus> stimuli,
        ExperimentDesign design,
        double lapse,
        Noise noise,
        @Nullable Rehearsal rehearsal) {
    /** A model listener who plays the participant, and takes {@code pace} over each response. */
    public record Rehearsal(Parameters parameters, Duration pace) {}

    /** Where a model listener points in a trial. The same trial always gets the same response. */
    public Direction simulate(Parameters listener, Step.Offered offer, Workspace workspace) {
        Sound sound = offer.sound();
        Directions target = Directions.of(List.of(sound.direction()));
        Noise own = noise.and("participant").and(offer.trial());
        return new Simulation(hrtfName, observer, stimuli.get(sound.stimulus()), listener, target, 1, own)
                .run(workspace)
                .responses()
                .get(0);
    }

    /** @throws InputException if the listener chooses among a set, and this is none of it */
    public Direction checked(Direction response) {
        ResponseSet set = observer.responses();
        if (set != null && set.far(Directions.of(List.of(response))).length > 0) {
            throw new InputException("the response is over " + Numbers.brief(ResponseSet.FAR)
                    + "° from each of the experiment's " + set.size()
                    + " possible responses; send the direction that was chosen, in the experiment's coordinates");
        }
        return response;
    }

    /** Whether anything but the listener's own HRTF is played, so that each trial must name its stimulus. */
    public boolean hasConditions() {
        String own = observer.template().cues().hrtfHash();
        return stimuli.stream()
                .anyMatch(stimulus ->
                        !Objects.requireNonNull(stimulus.cues()).stimulusHash().equals(own));
    }
}
