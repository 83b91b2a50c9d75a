package org.earshot.inference.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.earshot.cues.CueSet;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.sphere.Direction;

/** Passes through all targets in all conditions, each pass in an order of its own. */
final class FixedList {
    private final List<Sound> sounds = new ArrayList<>();

    FixedList(Protocol protocol, List<CueSet> measured) {
        ExperimentDesign design = protocol.design();
        List<Sound> all = new ArrayList<>();
        for (int stimulus = 0; stimulus < measured.size(); stimulus++) {
            for (Direction direction : Objects.requireNonNullElse(
                            design.listed(), measured.get(stimulus).directions())
                    .toList()) {
                all.add(new Sound(stimulus, direction));
            }
        }
        UniformRandomProvider random = protocol.noise().and("list").generator();
        while (sounds.size() < design.trials()) {
            ListSampler.shuffle(random, all);
            sounds.addAll(all.subList(0, Math.min(all.size(), design.trials() - sounds.size())));
        }
    }

    List<Sound> sounds() {
        return sounds;
    }

    /** The next of the list. After its end, or once forced targets have filled the count, excluded ones are played again. */
    Sound next(ExperimentState course) {
        int reached = reached(course);
        return reached < sounds.size() && course.counted().size() < sounds.size()
                ? sounds.get(reached)
                : owed(course).get(0);
    }

    boolean owesReplay(ExperimentState course) {
        return !owed(course).isEmpty();
    }

    /** The targets that have had their turn, and have no trial that counts. */
    private List<Sound> owed(ExperimentState course) {
        List<Sound> owed = new ArrayList<>(sounds.subList(0, reached(course)));
        course.counted().forEach(trial -> owed.remove(trial.offer().sound()));
        return owed;
    }

    /** How many of the list have had their turn. Its other trials were replays. */
    private int reached(ExperimentState course) {
        int reached = 0;
        for (LiveTrial trial : course.trials()) {
            if (trial.offer().origin() == Step.Origin.LIST
                    && reached < sounds.size()
                    && trial.offer().sound().equals(sounds.get(reached))) {
                reached++;
            }
        }
        return reached;
    }
}
