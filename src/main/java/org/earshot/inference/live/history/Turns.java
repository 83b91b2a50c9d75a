package org.earshot.inference.live.history;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;

/** What the lab and the experimenter may do at each point of an experiment. Every request is safe to repeat. */
public final class Turns {
    /** The export has a column for each. */
    private static final int MOST_EXTRAS = 64;

    /** In degrees. Wider than the rounding of single precision, and far narrower than any pointing device. */
    private static final double SAME = 1e-4;

    private Turns() {}

    /**
     * Whether the request changes anything, as opposed to repeating what has been done.
     *
     * @throws OutOfTurnException if it cannot be done now
     */
    public static boolean isNew(Step request, ExperimentState course) {
        if (request instanceof Step.Answered answer) {
            return isNewAnswer(answer, course);
        }
        if (request instanceof Step.Excluded exclusion) {
            return !excludable(exclusion.trial(), course).excluded();
        }
        if (request instanceof Step.Restored restoration) {
            return excludable(restoration.trial(), course).excluded();
        }
        if (request instanceof Step.Ended) {
            return course.ending().isEmpty();
        }
        refuseIfEnded(course);
        if (request instanceof Step.Forced force) {
            return !course.forced().equals(Optional.of(force.sound()));
        }
        return course.paused() != (request instanceof Step.Paused);
    }

    private static boolean isNewAnswer(Step.Answered answer, ExperimentState course) {
        int trial = answer.trial();
        if (trial <= course.trials().size()) {
            if (!repeats(answer, course.trials().get(trial - 1))) {
                throw new OutOfTurnException("trial " + trial
                        + " already has a different response, which stays; exclude the trial if that one is wrong");
            }
            return false;
        }
        if (course.answerable().filter(offer -> offer.trial() == trial).isEmpty()) {
            refuseIfEnded(course);
            throw new OutOfTurnException("trial " + trial + " has not been given out; ask for the next target first");
        }
        checkColumns(answer, course);
        return true;
    }

    private static boolean repeats(Step.Answered answer, LiveTrial known) {
        Direction played = Objects.requireNonNullElse(
                answer.played(), known.offer().sound().direction());
        return answer.response().angleTo(known.answer().response()) < SAME
                && played.angleTo(known.sound().direction()) < SAME
                && answer.extras().equals(known.answer().extras());
    }

    private static void checkColumns(Step.Answered answer, ExperimentState course) {
        Set<String> names = new HashSet<>(answer.extras().keySet());
        course.trials().forEach(trial -> names.addAll(trial.answer().extras().keySet()));
        if (names.size() > MOST_EXTRAS) {
            throw new InputException("the experiment would have " + names.size() + " extra columns, and the limit is "
                    + MOST_EXTRAS + "; use the same names in every trial");
        }
    }

    private static LiveTrial excludable(int trial, ExperimentState course) {
        if (trial > course.trials().size()) {
            throw new OutOfTurnException("trial " + trial + " has no response yet");
        }
        LiveTrial found = course.trials().get(trial - 1);
        if (found.offer().practice()) {
            throw new OutOfTurnException("trial " + trial + " is practice, and never counts");
        }
        return found;
    }

    private static void refuseIfEnded(ExperimentState course) {
        if (course.ending().isPresent()) {
            throw new OutOfTurnException("the experiment has finished; start a new one for more trials");
        }
    }
}
