package org.earshot.inference.live.history;

import java.util.List;
import java.util.Map;
import org.earshot.model.Quantity;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** Something that happens in an experiment. Steps are stored by their names and fields, so those never change. */
public sealed interface Step {
    /** How a target was chosen. */
    enum Origin {
        LIST,
        ADAPTIVE,
        RANDOM,
        FORCED
    }

    /** Why an experiment ended. */
    enum Reason {
        TRIALS,
        PRECISION,
        STOPPED
    }

    /** A trial is open from now until it is answered. Trials are numbered from 1, practice included. */
    record Offered(int trial, Sound sound, Origin origin, boolean practice) implements Step {}

    /**
     * @param played the direction really played, if the lab reported one
     * @param extras the lab's own columns
     */
    record Answered(int trial, Direction response, @Nullable Direction played, Map<String, String> extras)
            implements Step {}

    /** The posterior once {@code trial} was answered, from {@code counted} trials. */
    record Estimated(int trial, int counted, List<LiveEstimate> intervals) implements Step {
        public LiveEstimate of(Quantity parameter) {
            return intervals.get(LiveEstimate.PARAMETERS.indexOf(parameter));
        }
    }

    record Paused() implements Step {}

    record Resumed() implements Step {}

    /** The experimenter has named the next target. */
    record Forced(Sound sound) implements Step {}

    record Excluded(int trial) implements Step {}

    record Restored(int trial) implements Step {}

    record Ended(Reason reason) implements Step {}
}
