package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import java.util.HashSet;
import java.util.Set;
import org.earshot.work.Task;

/** A task that a fitter has asked for, from then until it is answered. Only the work queue touches it. */
final class PendingTask {
    /**
     * The fitter that an order comes from.
     *
     * @param age its place among the run's fitters by when they started; the run's own plan is 0
     */
    record Origin(long run, long age, String participant, ActorRef<Fitter.Answered> fitter) {}

    final Origin origin;
    final long id;
    final Task<?> task;

    final Set<String> crashedOn = new HashSet<>();

    int crashes;
    int losses;
    /** How many workers are expected to answer it. */
    int copies;

    boolean answered;

    PendingTask(Origin origin, long id, Task<?> task) {
        this.origin = origin;
        this.id = id;
        this.task = task;
    }

    /** Only the first answer counts. */
    void answer(Answer answer) {
        if (!answered) {
            answered = true;
            origin.fitter.tell(new Fitter.Answered(id, answer));
        }
    }
}
