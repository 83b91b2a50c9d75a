package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.earshot.runtime.RunEvent.FitterId;
import org.earshot.work.Algorithm;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/** One algorithm of a run, from when a plan names it, through any number of fitters, until the run ends. */
final class FitterRecord {
    enum Phase {
        LOOKING_UP,
        WAITING,
        STARTED,
        SAVING,
        ENDED
    }

    /** @param parent null for the run's own plan */
    record Asker(@Nullable FitterRecord parent, ActorRef<Fitter.Answered> fitter, long id) {}

    final FitterId id;
    final Algorithm<?> algorithm;
    final List<Asker> askers = new ArrayList<>();
    final Set<FitterRecord> openChildren = new LinkedHashSet<>();

    Phase phase = Phase.LOOKING_UP;
    /** Absent during a back-off. */
    @Nullable
    ActorRef<Fitter.Answered> fitter;

    @Nullable
    Answer answer;

    @Nullable
    RunState announced;
    /** Whether the run's own plan named it. Only such members count towards the run's progress. */
    boolean topLevel;
    /** Whether it ended without taking any time, and so says nothing about the time left. */
    boolean skipped;

    int restarts;
    double fraction;
    long samples;

    FitterRecord(String key, Algorithm<?> algorithm) {
        this.id = new FitterId(key, algorithm.participant(), algorithm.variant());
        this.algorithm = algorithm;
    }

    boolean isPausedBy(Controls controls) {
        return controls.pausedParticipants().contains(id.participant());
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
        if (isPausedBy(controls) || (begun && controls.paused())) {
            return new RunEvent.FitterChanged(id, RunState.PAUSED, null, null);
        }
        return new RunEvent.FitterChanged(id, begun ? RunState.RUNNING : RunState.QUEUED, null, null);
    }
}
