package org.earshot.command.listeners;

import java.util.List;
import java.util.Map;
import org.earshot.formats.trials.Trial;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.work.NamedFile;
import org.jspecify.annotations.Nullable;

/**
 * The trials that one set of parameters is to explain, and the ears through which they were heard.
 *
 * @param group its value in each column of {@code --by}
 * @param hrtf the listener's own; null where there is a problem, or no HRTFs were given
 * @param stimuli for each trial the HRTF that was played, which is {@code hrtf} unless the user says otherwise; empty
 *     without {@code hrtf}, or where there is a problem
 * @param sources the sound of each trial for which {@code --source-column} names one that is not flat
 * @param problem why nothing can be computed for this listener, without the participant's id
 */
public record Listener(
        String participant,
        List<String> group,
        List<Trial> trials,
        @Nullable NamedFile hrtf,
        List<NamedFile> stimuli,
        Map<Trial, NamedFile> sources,
        @Nullable String problem) {
    /** One who hears the same sound in every trial. */
    public Listener(
            String participant,
            List<String> group,
            List<Trial> trials,
            @Nullable NamedFile hrtf,
            List<NamedFile> stimuli,
            @Nullable String problem) {
        this(participant, group, trials, hrtf, stimuli, Map.of(), problem);
    }

    public List<TargetAndResponse> pointings() {
        return trials.stream().map(Trial::pointing).toList();
    }

    /** For messages and progress: "P1", or "P1 (quiet)". */
    public String label() {
        return group.isEmpty() ? participant : participant + " (" + String.join(", ", group) + ")";
    }
}
