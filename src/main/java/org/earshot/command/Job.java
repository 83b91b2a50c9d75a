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
 */
public record Job(Table overview, List<String> warnings, Plan<Outcome> plan) {
    public static Job of(List<String> warnings, Plan<Outcome> plan) {
        return new Job(new Table("overview", List.of()), warnings, plan);
    }
}
