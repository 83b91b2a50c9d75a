package org.earshot.server.runs;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.option.Option;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.RunState;

/** What the user has asked of a run beside its state, which a restart must not forget. */
public record RunControls(Priority priority, List<String> pausedParticipants, List<String> cancelledParticipants) {
    public static final Option<Priority> PRIORITY = Option.choice(
                    "priority",
                    List.of(Priority.LOW, Priority.NORMAL, Priority.HIGH),
                    priority -> priority.name().toLowerCase(Locale.ROOT),
                    "the run's share of the workers: each step up is worth four times as much")
            .byDefault("normal");

    static final RunControls NONE = new RunControls(Priority.NORMAL, List.of(), List.of());

    RunControls with(Priority changed) {
        return new RunControls(changed, pausedParticipants, cancelledParticipants);
    }

    RunControls after(Control control, String participant) {
        List<String> unpaused = without(pausedParticipants, List.of(participant));
        return switch (control) {
            case PAUSE -> new RunControls(priority, plus(pausedParticipants, participant), cancelledParticipants);
            case RESUME -> new RunControls(priority, unpaused, cancelledParticipants);
            case CANCEL -> new RunControls(priority, unpaused, plus(cancelledParticipants, participant));
        };
    }

    /** Adding a participant again takes back their cancellation. */
    RunControls readmitting(Collection<String> participants) {
        return new RunControls(priority, pausedParticipants, without(cancelledParticipants, participants));
    }

    /** Without the controls that came too late for a finished run, so that they do not strike when it is amended. */
    RunControls settled(Collection<FitterView> fitters) {
        Map<String, Boolean> allDone = fitters.stream()
                .collect(Collectors.toMap(
                        FitterView::participant, fitter -> fitter.state() == RunState.DONE, Boolean::logicalAnd));
        return new RunControls(
                priority,
                List.of(),
                cancelledParticipants.stream()
                        .filter(name -> !allDone.getOrDefault(name, false))
                        .toList());
    }

    Controls forEngine(boolean paused) {
        return new Controls(priority, paused, Set.copyOf(pausedParticipants), Set.copyOf(cancelledParticipants));
    }

    private static List<String> plus(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> without(List<String> names, Collection<String> dropped) {
        return names.stream().filter(name -> !dropped.contains(name)).toList();
    }
}
