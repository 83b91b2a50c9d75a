package org.earshot.command;

import java.util.List;
import org.earshot.table.Table;
import org.earshot.work.Plan;

/**
 * A run that is ready to start.
 *
 * @param overview what the user should see first, such as which participant got which HRTF; it may have no columns
 * @param warnings what reading the inputs found
 * @param plan the work; a {@link Plan.Done} needs no actors
 * @param work a sentence on what will be computed; empty if the command's summary says it
 * @param variants the models that will be set side by side, by name
 */
public record Job(Table overview, List<String> warnings, Plan<Outcome> plan, String work, List<String> variants) {
    public Job(Table overview, List<String> warnings, Plan<Outcome> plan) {
        this(overview, warnings, plan, "", List.of());
    }

    public static Job of(List<String> warnings, Plan<Outcome> plan) {
        return new Job(new Table("overview", List.of()), warnings, plan);
    }

    public Job doing(String sentence) {
        return new Job(overview, warnings, plan, sentence, variants);
    }

    public Job withVariants(List<String> names) {
        return new Job(overview, warnings, plan, work, names);
    }
}
