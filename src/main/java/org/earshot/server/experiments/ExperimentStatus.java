package org.earshot.server.experiments;

import java.time.Instant;
import java.util.List;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Step;
import org.earshot.runtime.live.ExperimentSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows of an experiment.
 *
 * @param progress the share of its preparation that is done
 * @param counted the trials that count so far, of at most {@code trials}
 */
record ExperimentStatus(
        String id,
        String participant,
        String design,
        boolean simulated,
        State state,
        Step.@Nullable Reason reason,
        @Nullable String error,
        double progress,
        int counted,
        int trials,
        String created,
        List<String> warnings) {
    enum State {
        PREPARING,
        RUNNING,
        PAUSED,
        DONE,
        FAILED
    }

    static ExperimentStatus of(String id, String created, Protocol protocol, ExperimentSnapshot snapshot) {
        return new ExperimentStatus(
                id,
                protocol.participant(),
                protocol.design().adaptation() == null ? "fixed" : "adaptive",
                protocol.rehearsal() != null,
                state(snapshot),
                snapshot.course().ending().orElse(null),
                snapshot.error(),
                snapshot.progress(),
                snapshot.course().counted().size(),
                protocol.design().trials(),
                created,
                snapshot.warnings());
    }

    /** Stands in for a damaged status until the experiment is opened, which makes it again from the record. */
    static ExperimentStatus damaged(String id) {
        String why = "its entry in this list is damaged; opening the experiment makes it again";
        return new ExperimentStatus(
                id, "", "", false, State.FAILED, null, why, 0, 0, 0, Instant.EPOCH.toString(), List.of());
    }

    static State state(ExperimentSnapshot snapshot) {
        ExperimentState course = snapshot.course();
        if (course.ending().isPresent()) {
            return State.DONE;
        }
        if (snapshot.error() != null) {
            return State.FAILED;
        }
        if (course.paused()) {
            return State.PAUSED;
        }
        return course.open().isPresent() ? State.RUNNING : State.PREPARING;
    }
}
