package org.earshot.inference.live.history;

import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;

/** A trial that has been answered, and when. */
public record LiveTrial(Step.Offered offer, Step.Answered answer, String time, boolean excluded) {
    public int number() {
        return offer.trial();
    }

    public boolean counts() {
        return !offer.practice() && !excluded;
    }

    /** What was really played. */
    public Sound sound() {
        Direction played = answer.played();
        return played == null ? offer.sound() : new Sound(offer.sound().stimulus(), played);
    }

    public TargetAndResponse pointing() {
        return new TargetAndResponse(sound().direction(), answer.response());
    }

    LiveTrial withExcluded(boolean changed) {
        return new LiveTrial(offer, answer, time, changed);
    }
}
