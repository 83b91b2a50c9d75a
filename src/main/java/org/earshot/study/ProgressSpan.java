package org.earshot.study;

import java.util.ArrayList;
import java.util.List;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;

/** A stretch of a study's progress, between two shares of the whole. */
public record ProgressSpan(String name, double from, double to) {
    /** All parts at once, with their results in list order, and a report of progress after each. */
    public <P> Plan<List<P>> all(List<Plan<P>> parts) {
        return Plan.report(PlanProgress.of(name, from))
                .then(started -> Plan.<P, List<P>>fold(parts, ArrayList::new, (results, result) -> {
                    results.add(result);
                    return Plan.done(results)
                            .reporting(done -> PlanProgress.of(name, from + (to - from) * done.size() / parts.size()));
                }));
    }
}
