package org.earshot.runtime;

import java.util.HashSet;
import java.util.Set;

/** How a run's controls stand when it starts, so that it can go on after a restart as its user left it. */
public record Controls(
        Priority priority, boolean paused, Set<String> pausedParticipants, Set<String> cancelledParticipants) {
    public static final Controls NORMAL = of(Priority.NORMAL);

    public Controls {
        pausedParticipants = Set.copyOf(pausedParticipants);
        cancelledParticipants = Set.copyOf(cancelledParticipants);
    }

    public static Controls of(Priority priority) {
        return new Controls(priority, false, Set.of(), Set.of());
    }

    public Controls withPriority(Priority changed) {
        return new Controls(changed, paused, pausedParticipants, cancelledParticipants);
    }

    public Controls withPaused(boolean changed) {
        return new Controls(priority, changed, pausedParticipants, cancelledParticipants);
    }

    public Controls withPaused(String participant, boolean changed) {
        return new Controls(priority, paused, with(pausedParticipants, participant, changed), cancelledParticipants);
    }

    public Controls withCancelled(String participant) {
        return new Controls(priority, paused, pausedParticipants, with(cancelledParticipants, participant, true));
    }

    private static Set<String> with(Set<String> participants, String participant, boolean included) {
        Set<String> changed = new HashSet<>(participants);
        if (included) {
            changed.add(participant);
        } else {
            changed.remove(participant);
        }
        return changed;
    }
}
