package org.earshot.command;

import java.util.List;
import org.earshot.table.Table;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A run that is ready to start.
 *
 * @param overview what the user should see first, such as which participant got which HRTF; it may have no columns
 * @param warnings what reading the inputs found
 * @param plan the work; a {@link Plan.Done} needs no actors
 * @param deferred the same plan short of the details, if the command can make those later. A server walks it again
 *     whenever they are asked for, and answers its children with stored fits. So it keeps no state between walks, and
 *     no two of its children have the same participant and variant.
 * @param work a sentence on what will be computed; empty if the command's summary says it
 * @param variants the models that will be set side by side, by name
 */
public record Job(
        Table overview,
        List<String> warnings,
        Plan<Outcome> plan,
        @Nullable Plan<DeferredOutcome> deferred,
        String work,
        List<String> variants) {
    public Job(Table overview, List<String> warnings, Plan<Outcome> plan) {
        this(overview, warnings, plan, null, "", List.of());
    }

    public static Job of(List<String> warnings, Plan<Outcome> plan) {
        return new Job(noOverview(), warnings, plan);
    }

    /** @param detailed as for {@link Command#prepare} */
    public static Job deferring(Table overview, List<String> warnings, Plan<DeferredOutcome> plan, boolean detailed) {
        return new Job(
                overview,
                warnings,
                detailed ? plan.then(DeferredOutcome::whole) : plan.map(DeferredOutcome::brief),
                plan,
                "",
                List.of());
    }

    public static Table noOverview() {
        return new Table("overview", List.of());
    }

    public Job doing(String sentence) {
        return new Job(overview, warnings, plan, deferred, sentence, variants);
    }

    public Job withVariants(List<String> names) {
        return new Job(overview, warnings, plan, deferred, work, names);
    }
}
