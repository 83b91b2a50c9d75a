package org.earshot.server.runs;

import java.util.List;
import org.earshot.server.results.FinishedFits;
import org.earshot.server.results.TableView;
import org.jspecify.annotations.Nullable;

/**
 * What is stored beside an outcome.
 *
 * @param onDemand absent if the outcome holds all its tables
 */
record OutcomeNotes(
        List<String> warnings,
        List<String> failures,
        @Nullable OnDemand onDemand) {
    /** The tables that the outcome lacks, and what to make them from. */
    record OnDemand(List<TableView> tables, FinishedFits source) {}
}
