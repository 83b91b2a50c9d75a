package org.earshot.runtime.supervision;

import java.util.ArrayList;
import java.util.List;
import org.earshot.runtime.Controls;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunEvent.FitterId;
import org.earshot.runtime.RunState;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Fitter;
import org.earshot.work.Algorithm;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/** One algorithm of a run, from when the run's plan names it until the run ends. */
final class FitterRecord {
    enum Phase {
        LOOKING_UP,
        WAITING,
        STARTED,
        SAVING,
        ENDED
    }

    final FitterId id;
    final Algorithm<?> algorithm;

    /** The plan's first request for it, which is also its id in the work queue. */
    final long request;

    /** The requests that wait for its end. */
    final List<Long> askers = new ArrayList<>(1);

    Phase phase = Phase.LOOKING_UP;

    @Nullable
    Answer answer;

    @Nullable
    RunState announced;

    double fraction;
    long samples;

    FitterRecord(Fitter.Named named) {
        this.algorithm = named.algorithm();
        this.id = new FitterId(named.key(), algorithm.participant(), algorithm.variant());
        this.request = named.id();
    }

    /** Whether the work queue has it. One that is being looked up or saved may be finished already. */
    boolean isSubmitted() {
        return phase == Phase.WAITING || phase == Phase.STARTED;
    }

    boolean isCancelledBy(Controls controls) {
        return controls.cancelledParticipants().contains(id.participant());
    }

    RunEvent.FitterChanged describe(Controls controls) {
        if (answer instanceof Answer.Success success) {
            return new RunEvent.FitterChanged(id, RunState.DONE, success.result(), null);
        }
        if (answer instanceof Answer.Failed failed) {
            boolean cancelled = failed.failure().kind() == Failure.Kind.CANCELLED;
            return new RunEvent.FitterChanged(
                    id, cancelled ? RunState.CANCELLED : RunState.FAILED, null, failed.failure());
        }
        boolean begun = phase == Phase.STARTED || phase == Phase.SAVING;
        if (controls.pausedParticipants().contains(id.participant()) || (begun && controls.paused())) {
            return new RunEvent.FitterChanged(id, RunState.PAUSED, null, null);
        }
        return new RunEvent.FitterChanged(id, begun ? RunState.RUNNING : RunState.QUEUED, null, null);
    }
}
