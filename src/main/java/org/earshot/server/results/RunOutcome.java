package org.earshot.server.results;

import java.util.List;
import org.earshot.command.DeferredOutcome;
import org.earshot.command.Details;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.work.Plan;

/**
 * What a run's plan ends with on a server.
 *
 * @param outcome with all figures, but without the tables that are made on demand
 * @param onDemand those tables
 */
public record RunOutcome(Outcome outcome, List<TableView> onDemand) {
    public static Plan<RunOutcome> of(Job job) {
        Plan<DeferredOutcome> deferred = job.deferred();
        return deferred == null
                ? job.plan().map(whole -> new RunOutcome(whole, List.of()))
                : deferred.map(RunOutcome::outline);
    }

    private static RunOutcome outline(DeferredOutcome deferred) {
        Details details = deferred.details().get();
        return new RunOutcome(
                deferred.brief().plus(List.of(), details.figures()),
                details.tables().stream()
                        .map(table -> TableView.of(table.heading(), table.rows()))
                        .toList());
    }
}
