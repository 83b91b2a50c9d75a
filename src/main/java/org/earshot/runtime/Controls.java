package org.earshot.runtime;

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
}
